package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioFormat;
import lipsam.io.audio.AudioSummary;
import lipsam.io.audio.BlockReader;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.lipschitz.bound.Certificate;
import lipsam.prior.Model;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Finding;
import lipsam.signal.Audio;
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
            Optional<List<Map<String, Object>>> damage = damageIn(source, summary);
            report.put("damage", damage.orElse(null));
            damage.ifPresent(found -> {
                report.preferSentences();
                Account.of(file, summary, found).forEach(report::conclude);
            });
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

    /** Empty for what cannot be looked at as a recording: a pipe, a file of numbers, or one that is too long. */
    private Optional<List<Map<String, Object>>> damageIn(Source source, AudioSummary summary) {
        AudioFormat format = summary.format();
        if (!source.canBeReadAgain() || !format.arrays().isEmpty() || !BlockReader.takes(format, summary.frames())) {
            return Optional.empty();
        }
        // A recording that is repaired whole is also looked at whole.
        int blocks = AudioFile.fits(format.rate(), format.channels(), (double) summary.frames())
                ? 1
                : Blocks.of(summary.frames(), format.rate(), format.channels()).count();
        Map<DamageKind, List<Map<String, Object>>> found = new LinkedHashMap<>();
        BlockReader.read(source, new BlockReader.Receiver() {
            private long start;

            @Override
            public int begin(AudioFormat same) {
                return (int) ((summary.frames() + blocks - 1) / blocks);
            }

            @Override
            public void accept(Audio block) {
                for (Finding finding : Damages.findIn(block)) {
                    Map<String, Object> entry = entry(finding);
                    if (blocks > 1) {
                        entry.put("from", start / (double) block.rate());
                    }
                    found.computeIfAbsent(finding.kind(), kind -> new ArrayList<>())
                            .add(entry);
                }
                start += block.frames();
                report.progress().show("Looking for damage", start / (double) summary.frames());
            }
        });
        return Optional.of(found.entrySet().stream()
                .map(entries -> merged(entries.getKey(), entries.getValue(), blocks))
                .toList());
    }

    /** The first block with a damage speaks for the others. */
    private static Map<String, Object> merged(DamageKind kind, List<Map<String, Object>> entries, int blocks) {
        Map<String, Object> first = entries.get(0);
        if (blocks == 1) {
            return first;
        }
        first.put(
                "summary",
                BlockReports.foundIn(kind, entries.size(), blocks) + " In the block from "
                        + Progress.clockTime((Double) Objects.requireNonNull(first.get("from"))) + ": "
                        + first.get("summary"));
        first.put("block_share", entries.size() / (double) blocks);
        return first;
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
