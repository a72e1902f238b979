package lipsam.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.io.audio.WavWriter;
import lipsam.prior.trial.Budget;
import lipsam.prior.trial.Ceiling;
import lipsam.prior.trial.Climb;
import lipsam.prior.trial.Defendant;
import lipsam.screen.SpeechExcerpt;
import lipsam.screen.continuity.Contestant;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialWords;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stress}: the steepest pair that a search finds for a model's residual. */
@Command(name = "stress", description = "Searches for the small change to some speech that a denoiser magnifies most.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class StressCommand implements Runnable {
    /** Beyond these the change is lost in the rounding of the network's biases, or the other way round. */
    private static final NumberParameter GAIN = TrialSettings.LOUDNESS.allowing(-180, 100);

    private static final NumberParameter LENGTH = TrialSettings.LENGTH.allowing(0.1, 60);

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, or a shipped model such as rem-am-e.")
    private String model;

    @Parameters(index = "1", paramLabel = "SPEECH", description = "The sound to search near. It is used at 8 kHz.")
    private Path speech;

    @Option(names = "--gain-db", paramLabel = "DB", description = "Its level above the training level (default: 0).")
    private double gainDb;

    @Option(names = "--free", description = "Let the speech move too.")
    private boolean free;

    @Option(names = "--repair", description = "Add the paper's repair layer to an ordinary model.")
    private boolean repair;

    @Option(
            names = "-a",
            paramLabel = "A",
            description = "The slope of the line that repairs a mask (default: ${DEFAULT-VALUE}).")
    private double a = TrialSettings.A.initial();

    @Option(names = "-b", paramLabel = "B", description = "Its offset (default: ${DEFAULT-VALUE}).")
    private double b = TrialSettings.B.initial();

    @Option(names = "--parts", description = "Also search each layer, the network and the modifier.")
    private boolean parts;

    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = "First add white noise of this power, relative to the speech.")
    private @Nullable Double noiseDb;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Of a longer file, use the loudest stretch this long (default: ${DEFAULT-VALUE}).")
    private double seconds = 10;

    @Option(names = "--channel", paramLabel = "N", description = "The channel to use (default: ${DEFAULT-VALUE}).")
    private int channel = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the first change (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PAIR.wav",
            description = "Float WAV. Its two channels, times the reported scale, are the pair.")
    private @Nullable Path output;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Source source = Choices.model("MODEL", model);
        if (output != null) {
            if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".wav")) {
                throw new InputException(
                        "-o: " + output + " must end in .wav, since only float samples keep so small a change.");
            }
            Outputs.require(output, speech, source instanceof Source.UserFile file ? file.path() : null);
        }
        SpeechExcerpt excerpt = excerpt();
        Contestant trained = Contestant.of(source);
        trained.defendant().warnings().forEach(report::warn);
        if (repair && !trained.defendant().isOrdinary()) {
            report.warn("--repair has no effect, since this model is Lipschitz continuous already.");
        }
        Contestant tried = repair ? trained.repaired(a, b) : trained;
        Defendant defendant = tried.defendant();
        Ticker clock = new Ticker(report);
        Climb climb = defendant.climb(excerpt.noisy(), free, seed);
        while (!climb.isFinished()) {
            climb.advance();
            clock.tick(
                    () -> "Observed so far: " + Numbers.brief(climb.progress().observed()));
        }
        Climb.Progress found = climb.progress();
        // A power of two changes no digit, and the ratio is that of the samples as the file holds them.
        double[] changed = found.best().changed();
        double scale = Math.scalb(
                2.0,
                Math.getExponent(Math.max(
                        Signals.peak(changed), Signals.peak(found.best().point()))));
        Audio pair = new Audio(Signals.RATE, new float[][] {
            Signals.narrow(Signals.scaled(found.best().point(), 1 / scale)),
            Signals.narrow(Signals.scaled(changed, 1 / scale))
        });
        double observed = defendant.ratio(Signals.scaled(pair.read(0), scale), Signals.scaled(pair.read(1), scale));
        Ceiling ceiling = defendant.ceiling();
        TrialWords.breach(tried.name(), ceiling, observed).ifPresent(report::warn);
        report.put("observed", observed)
                .put("proven", ceiling.provenValue())
                .put("scale", scale)
                .put("random", found.highest()[0])
                .put("steps", found.steps())
                .put("seconds", clock.seconds());
        if (noiseDb != null) {
            report.put("denoising_gain_db", tried.denoisingGain(excerpt));
        }
        if (parts) {
            report.put(
                    "parts",
                    Budget.of(defendant, found.best(), seed).parts().stream()
                            .map(this::describe)
                            .toList());
        }
        if (output != null) {
            WavWriter.write(output, pair, 1);
        }
        report.putRemarks().print();
    }

    private SpeechExcerpt excerpt() {
        require("--gain-db", GAIN, gainDb);
        require("--seconds", LENGTH, seconds);
        if (noiseDb != null) {
            require("--noise-db", TrialSettings.NOISE, noiseDb);
        }
        Clip clip = Clip.speech(new Source.UserFile(speech), channel);
        clip.warnings().forEach(report::warn);
        if (!clip.conversion().isEmpty()) {
            report.remark(speech.getFileName() + ": " + clip.conversion() + ".");
        }
        SpeechExcerpt excerpt = SpeechExcerpt.of(clip, seconds, noiseDb == null ? Double.NEGATIVE_INFINITY : noiseDb);
        if (excerpt.noisy().length < clip.samples().length) {
            report.remark(Numbers.format(
                    "The loudest %s s are used, from %.2f s.",
                    Numbers.brief(seconds), Signals.seconds(excerpt.start())));
        }
        return excerpt.louderBy(gainDb);
    }

    private Map<String, Object> describe(Budget.Part part) {
        TrialWords.breach(part.name(), part.ceiling(), part.observed()).ifPresent(report::warn);
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("part", part.name());
        row.put("observed", part.observed());
        row.put("proven", part.ceiling().provenValue());
        return row;
    }

    private static void require(String option, NumberParameter parameter, double value) {
        Choices.with(Settings.INITIAL, option, parameter, value);
    }
}
