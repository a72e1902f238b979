package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressCommandTest {
    private static final int LENGTH = 1200;

    @TempDir
    Path folder;

    private Path speech;

    @BeforeEach
    void writeSpeech() {
        speech = Fixtures.wav(folder.resolve("speech.wav"), Signals.scaled(Fixtures.speech(0, LENGTH), 0.01));
    }

    @Test
    void theWrittenPairHasTheReportedRatioAndLevel() {
        Path file = folder.resolve("pair.wav");
        JsonNode json = CommandRun.of("stress", "rem-am-e", speech, "--gain-db", -120, "-o", file, "--json")
                .json();
        Audio pair = AudioFile.read(new Source.UserFile(file)).audio();
        double[] one = Signals.scaled(pair.read(0), json.get("scale").asDouble());
        double[] other = Signals.scaled(pair.read(1), json.get("scale").asDouble());
        double ratio = Signals.distance(residual(one), residual(other)) / Signals.distance(one, other);
        assertThat(json.get("observed").asDouble())
                .isCloseTo(ratio, withinPercentage(1e-6))
                .isGreaterThan(1e6);
        assertThat(json.get("proven").isNull()).isTrue();
        assertThat(Signals.rms(one)).isCloseTo(1e-6 * Signals.LEVEL, withinPercentage(1e-4));
        assertThat(pair.peak()).isBetween(0.5, 1.0);
    }

    @Test
    void eachPartOfACoremStaysUnderItsProof() {
        JsonNode json = CommandRun.of("stress", "corem-lipsam-e", speech, "--noise-db", -10, "--parts", "--json")
                .json();
        assertThat(json.get("proven").asDouble()).isEqualTo(0.99);
        assertThat(json.get("observed").asDouble()).isBetween(0.89, 0.93);
        assertThat(json.get("warnings")).isEmpty();
        assertThat(json.get("parts"))
                .hasSize(8)
                .allSatisfy(part -> assertThat(part.get("observed").asDouble()
                                / part.get("proven").asDouble())
                        .isBetween(0.85, 1.0));
    }

    @Test
    void threeSamplesAreEnough() {
        Path brief = Fixtures.wav(folder.resolve("brief.wav"), new double[] {0.1, -0.2, 0.3});
        assertThat(CommandRun.of("stress", "corem-lipsam-e", brief, "--json")
                        .json()
                        .get("observed")
                        .asDouble())
                .isBetween(0.5, 0.99);
    }

    @Test
    void badInputIsRefusedByName() {
        CommandRun.of("stress", "energy-prior", speech).assertRefused("energy prior", "Choose a denoiser");
        CommandRun.of("stress", "rem-am-x", speech).assertRefused("MODEL", "rem-am-x");
        CommandRun.of("stress", "rem-am-e", speech, "--gain-db", "NaN").assertRefused("--gain-db");
        CommandRun.of("stress", "rem-am-e", speech, "-o", speech).assertRefused("named twice");
        CommandRun.of("stress", "rem-am-e", speech, "-o", folder.resolve("pair.mp3"))
                .assertRefused(".wav");
        CommandRun.of("stress", "rem-am-e", Fixtures.wav(folder.resolve("flat.wav"), Signals.filled(LENGTH, 0.1)))
                .assertRefused("flat.wav", "constant");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("speech.wav", "flat.wav");
    }

    private static double[] residual(double[] signal) {
        double[] residual = new double[signal.length];
        new ModelDenoiser(Fixtures.shipped(ModelKind.REM_AM_E), 1)
                .residualMap(signal.length)
                .apply(signal, residual);
        return residual;
    }
}
