package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.AudioSummary;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.lipschitz.bound.Certificate;
import lipsam.prior.Model;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.Damages;
import lipsam.restore.damage.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inspect}: describes an audio file or a model. */
@Command(name = "inspect", description = "Describes an audio file and the damage in it, or a model.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class InspectCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "Audio, an impulse response, a model file, or the name of a shipped model.")
    private Path file;

    @Option(
            names = "--rir-rate",
            paramLabel = "HZ",
            description = "The sample rate of an impulse response in a file that states none.")
    private @Nullable Integer rate;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Source own = new Source.UserFile(file);
        Source source =
                Files.exists(file) ? own : ShippedModels.find(file.toString()).orElse(own);
        if (ModelFile.recognises(source) || source.name().endsWith(ModelFile.EXTENSION)) {
            describe(ModelFile.read(source));
        } else {
            AudioSummary summary = AudioSummary.of(source, rate == null ? OptionalInt.empty() : OptionalInt.of(rate));
            describe(summary);
            report.put("damage", damageIn(source, summary));
        }
        report.print();
    }

    private void describe(AudioSummary audio) {
        AudioFormat format = audio.format();
        boolean hasRate = format.rate() != AudioFormat.NO_RATE;
        List<String> warnings = new ArrayList<>(audio.warnings());
        if (!hasRate) {
            warnings.add(file + ": it states no sample rate. To use it as a room, give one, as in --rir-rate 48000.");
        }
        warnings.forEach(report::warn);
        report.put("type", "audio")
                .put("encoding", format.encoding())
                .put("rate", hasRate ? format.rate() : null)
                .put("channels", format.channels())
                .put("frames", audio.frames())
                .put("rms", audio.rms());
        if (!format.arrays().isEmpty()) {
            report.put(
                    "arrays",
                    format.arrays().stream().map(AudioFormat.Array::name).toList());
        }
        report.put("warnings", warnings);
    }

    /** Null for what cannot be looked at as a recording: a pipe, a file of numbers, or one that is too long. */
    private static @Nullable List<Map<String, Object>> damageIn(Source source, AudioSummary summary) {
        AudioFormat format = summary.format();
        if (!source.canBeReadAgain()
                || !format.arrays().isEmpty()
                || format.rate() == AudioFormat.NO_RATE
                || !AudioFile.fits(format.rate(), format.channels(), (double) summary.frames())) {
            return null;
        }
        return summary.frames() == 0
                ? List.of()
                : Damages.findIn(AudioFile.read(source).audio()).stream()
                        .map(InspectCommand::entry)
                        .toList();
    }

    private static Map<String, Object> entry(Finding finding) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("kind", finding.kind().id());
        entry.put("summary", finding.summary());
        entry.put("command", RepairAllCommand.commandFor(finding.kind()));
        entry.putAll(new TreeMap<>(finding.damage().facts().get()));
        return entry;
    }

    private void describe(Model model) {
        report.put("type", "model").put("architecture", model.kind().id()).put("metadata", ModelFile.metadata(model));
        List<String> warnings = new ArrayList<>(model.warnings());
        model.asDenoiser().ifPresent(found -> {
            ModelDenoiser denoiser = Choices.naming(file.toString(), () -> new ModelDenoiser(found, 1));
            report.put("bound", denoiser.bound().map(Certificate::upper).orElse(null))
                    .put("residual_lipschitz", denoiser.residualConstant())
                    .put("proven", denoiser.isProven());
            warnings.addAll(denoiser.warnings());
        });
        warnings.forEach(report::warn);
        report.put("warnings", warnings);
    }
}
