package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import lipsam.bound.Certificate;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.io.Source;
import lipsam.io.audio.AudioSummary;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code inspect}: describes an audio file or a model. */
@Command(name = "inspect", description = "Describes an audio file as it is stored, or a model.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class InspectCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "An audio file, a model file, or the name of a shipped model.")
    private Path file;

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
            describe(AudioSummary.of(source));
        }
        report.print();
    }

    private void describe(AudioSummary audio) {
        audio.warnings().forEach(warning -> report.note("Warning: " + warning));
        report.put("type", "audio")
                .put("encoding", audio.format().encoding())
                .put("rate", audio.format().rate())
                .put("channels", audio.format().channels())
                .put("frames", audio.frames())
                .put("rms", audio.rms())
                .put("warnings", audio.warnings());
    }

    private void describe(Model model) {
        report.put("type", "model").put("architecture", model.kind().id()).put("metadata", ModelFile.metadata(model));
        if (model instanceof DenoiserModel found) {
            Denoiser denoiser = Choices.naming(file.toString(), () -> new Denoiser(found, 1));
            report.put("bound", denoiser.bound().map(Certificate::upper).orElse(null))
                    .put("residual_lipschitz", denoiser.residualConstant())
                    .put("proven", denoiser.isProven());
        }
    }
}
