package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.WavWriter;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Lag;
import lipsam.signal.NoiseColour;
import lipsam.signal.Resampler;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code restore} with no options, on recordings and responses that break the paper's assumptions. */
class RealRecordingsTest {
    private static final int LENGTH = 16_000;
    private static final double[] SPEECH = Signals.scaled(Fixtures.speech(5, LENGTH + 4000), 0.005);
    private static final double[] CLEAN = Arrays.copyOfRange(SPEECH, 4000, SPEECH.length);
    /** A small loudspeaker passes next to no bass, which is where noise does its harm. */
    private static final double[] ROOM = Fourier.of(3072)
            .equalise(
                    Arrays.copyOf(delayed(RoomSimulator.simulate(0.3, 2).taps(), 200), 3072),
                    cycles -> 1 / (1 + Math.pow(0.012 / (cycles + 1e-9), 3)));

    private static final double[] WET = Arrays.copyOfRange(Convolution.linear(SPEECH, ROOM), 4000, SPEECH.length);
    private static final double[] QUIET = noisy(NoiseColour.WHITE, -40);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"WHITE, -30", "WHITE, -20", "WHITE, -12", "PINK, -20", "RUMBLE, -20"})
    void noiseIsEstimatedAndRaisesNoAlarm(NoiseColour colour, double noiseDb) {
        JsonNode result = restore(noisy(colour, noiseDb), ROOM, CLEAN);
        assertThat(result.get("unexplained_db").asDouble()).isCloseTo(noiseDb, within(3.0));
        assertThat(gain(result)).isGreaterThan(8);
        assertThat(result.get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ridge", "contraction", "descent"})
    void aSolverThatTrustsTheStatedLevelIsRuinedByRumbleAndWarns(String solver) {
        double[] rumbling = noisy(NoiseColour.RUMBLE, -10);
        JsonNode stated = restore(rumbling, ROOM, CLEAN, "--solver", solver, "--iterations", 20, "--noise-db", -40);
        JsonNode estimated =
                restore(rumbling, ROOM, CLEAN, "--solver", solver, "--iterations", 20, "--noise-db", "auto");
        assertThat(stated.get("warnings").toString()).contains("far more noise");
        assertThat(estimated.get("si_snr").asDouble())
                .isGreaterThan(stated.get("si_snr").asDouble() + 5);
        assertThat(gain(estimated)).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--noise-db=-40", "--gamma=0.001", "--alpha=500", "--solver=admm", "--boundary=circular"})
    void aRunThatStatesItsModelKeepsIt(String option) {
        assertThat(restore(QUIET, ROOM, CLEAN, option, "--iterations", 2)
                        .get("noise_db")
                        .asDouble())
                .isEqualTo(-40);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 22_050})
    void clippingIsNamedAtAnyRate(int rate) {
        double[] loud = Resampler.convert(Audio.mono(Signals.RATE, QUIET), rate).read(0);
        double level = Signals.quantile(Signals.map(loud, Math::abs), 0.98);
        WavWriter.write(
                folder.resolve("clipped.wav"),
                Audio.mono(rate, Signals.map(loud, sample -> Math.max(-level, Math.min(level, sample)))),
                1);
        JsonNode result = restore(folder.resolve("clipped.wav"), ROOM, CLEAN);
        assertThat(result.get("warnings").toString()).contains("2 % of the samples are clipped", "restored first");
        assertThat(gain(result)).isGreaterThan(12);
    }

    @Test
    void aResponseMeasuredInWarmerAirIsStretched() {
        double[] warmer =
                Resampler.convert(Audio.mono(8024, ROOM), Signals.RATE).read(0);
        JsonNode result = restore(QUIET, warmer, CLEAN);
        assertThat(result.get("notes").toString()).contains("0.30 % later");
        assertThat(gain(result)).isGreaterThan(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--noise-db=-40", "--gamma=0.001", "--solver=admm"})
    void aRunThatStatesItsModelStaysInStepWithTheCleanSound(String option) {
        JsonNode result = restore(delayed(QUIET, 800), delayed(ROOM, 800), CLEAN, option, "--iterations", 10);
        assertThat(Lag.between(CLEAN, Fixtures.read(folder.resolve("out.wav")))).isZero();
        assertThat(result.get("shift").asInt()).isZero();
    }

    @Test
    void withNoOptionsTheShiftThatTrimmingCausesIsReported() {
        JsonNode result = restore(delayed(QUIET, 800), delayed(ROOM, 800), CLEAN, "--iterations", 10);
        int late = Lag.between(CLEAN, Fixtures.read(folder.resolve("out.wav")));
        assertThat(result.get("shift").asInt()).isEqualTo(late).isGreaterThan(800);
        assertThat(result.get("notes").toString()).contains(late + " samples later");
    }

    @ParameterizedTest
    @CsvSource({"white, -60", "white, -40", "rumble, -20"})
    void theReportedNoiseIsTheNoiseItself(String colour, double noiseDb) {
        Path room = Path.of("sample-audio/rooms/simulated-office.wav");
        Path wet = folder.resolve("simulated.wav");
        CommandRun.of(
                        "simulate",
                        "sample-audio/speech/french-june.wav",
                        "--rir",
                        room,
                        "--noise-db",
                        noiseDb,
                        "--noise-colour",
                        colour,
                        "-o",
                        wet,
                        "--json")
                .json();
        JsonNode result = restore(wet, Fixtures.read(room), CLEAN, "--noise-db", "auto", "--iterations", 1);
        assertThat(result.get("noise_db").asDouble()).isCloseTo(noiseDb, within(4.0));
    }

    @Test
    void aSecondOfSilenceBeforeTheDirectSoundLosesNoSpeech() {
        JsonNode result = restore(QUIET, delayed(ROOM, 8000), CLEAN);
        assertThat(result.get("notes").toString()).contains("1.03 s of silence");
        assertThat(result.get("si_snr").asDouble())
                .isCloseTo(restore(QUIET, ROOM, CLEAN).get("si_snr").asDouble(), within(3.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void aTailThatIsMereFloorIsFadedOut(int seconds) {
        double[] measured = Arrays.copyOf(ROOM, seconds * Signals.RATE);
        Signals.addScaled(measured, 0.002 * Signals.peak(ROOM), Fixtures.noise(measured.length, 3));
        JsonNode result = restore(QUIET, measured, CLEAN);
        assertThat(result.get("notes").toString()).contains("noise floor");
        assertThat(result.get("warnings")).isEmpty();
        assertThat(gain(result)).isGreaterThan(12);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, -300, 5000})
    void aShiftedReferenceScoresAlikeAndItsLagIsReported(int lag) {
        JsonNode aligned = restore(QUIET, ROOM, CLEAN, "--iterations", 5);
        JsonNode shifted = restore(
                QUIET,
                ROOM,
                lag > 0 ? delayed(CLEAN, lag) : Arrays.copyOfRange(CLEAN, -lag, LENGTH),
                "--iterations",
                5);
        assertThat(List.of(aligned.get("lag").asInt(), shifted.get("lag").asInt()))
                .containsExactly(0, lag);
        int common = Math.max(0, -lag);
        assertThat(shifted.get("si_snr").asDouble())
                .isCloseTo(
                        SiSnr.of(
                                Arrays.copyOfRange(Fixtures.read(folder.resolve("out.wav")), common, LENGTH),
                                Arrays.copyOfRange(CLEAN, common, LENGTH)),
                        within(1e-4));
        assertThat(shifted.get("observed_si_snr").asDouble()).isBetween(-10.0, 5.0);
    }

    @Test
    void aReferenceThatEndsEarlyScoresTheCommonPart() {
        double[] early = Arrays.copyOf(CLEAN, 9000);
        assertThat(restore(QUIET, ROOM, early, "--iterations", 5).get("si_snr").asDouble())
                .isCloseTo(SiSnr.of(Fixtures.read(folder.resolve("out.wav")), early), within(1e-4));
    }

    static Stream<Arguments> mistakes() {
        double[] sweep = IntStream.range(0, 16_000)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 0.005 * 3500 * (Math.exp(i / 3500.0) - 1)))
                .toArray();
        return Stream.of(
                Arguments.of(QUIET, RoomSimulator.simulate(0.4, 9).taps(), "does not explain"),
                Arguments.of(QUIET, Fixtures.speech(2, 20_000), "looks like speech"),
                Arguments.of(QUIET, sweep, "looks like a sweep"),
                Arguments.of(ROOM, QUIET, "swapped"),
                Arguments.of(Signals.scaled(QUIET, 2 / Signals.peak(QUIET)), ROOM, "above full scale"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aLikelyMistakeIsNamed(double[] recording, double[] room, String warning) {
        assertThat(restore(recording, room, CLEAN, "--iterations", 3)
                        .get("warnings")
                        .toString())
                .contains(warning);
    }

    @Test
    void theNativeRateKeepsEveryChannel() {
        Audio mono = Resampler.convert(Audio.mono(Signals.RATE, QUIET), 11_025);
        float[] left = Signals.narrow(Signals.withNoise(mono.read(0), -40, new SplittableRandom(2)));
        WavWriter.write(
                folder.resolve("stereo.wav"), new Audio(11_025, new float[][] {left, new float[left.length], left}), 1);
        JsonNode result = restore(folder.resolve("stereo.wav"), ROOM, CLEAN, "--rate", "native", "--iterations", 10);
        Audio output =
                AudioFile.read(new Source.UserFile(folder.resolve("out.wav"))).audio();
        assertThat(List.of(output.rate(), output.channelCount(), output.frames()))
                .containsExactly(11_025, 3, left.length);
        assertThat(output.channel(1).peak()).isZero();
        assertThat(result.get("lag").asInt()).isZero();
        assertThat(SiSnr.of(Resampler.convert(output.channel(2), Signals.RATE).read(0), CLEAN))
                .isGreaterThan(12);
    }

    @Test
    void aResponseWithNoRateTakesItFromTheOption() throws IOException {
        Path text = Files.write(
                folder.resolve("room.txt"),
                Arrays.stream(ROOM).mapToObj(Double::toString).toList());
        Path wet = Fixtures.wav(folder.resolve("wet.wav"), QUIET);
        Path out = folder.resolve("out.wav");
        CommandRun.of("restore", wet, "--rir", text, "-o", out).assertRefused("room.txt", "--rir-rate");
        CommandRun.of("restore", wet, "--rir", text, "--rir-rate", 8000, "-o", out, "--iterations", 5, "--json")
                .json();
        assertThat(SiSnr.of(Fixtures.read(out), CLEAN)).isGreaterThan(12);
    }

    private static double gain(JsonNode result) {
        return result.get("si_snr").asDouble() - result.get("observed_si_snr").asDouble();
    }

    private static double[] noisy(NoiseColour colour, double noiseDb) {
        return colour.addTo(WET, Signals.RATE, noiseDb, new SplittableRandom(1));
    }

    private static double[] delayed(double[] signal, int samples) {
        double[] later = new double[samples + signal.length];
        System.arraycopy(signal, 0, later, samples, signal.length);
        return later;
    }

    private JsonNode restore(double[] recording, double[] room, double[] reference, Object... options) {
        return restore(Fixtures.wav(folder.resolve("wet.wav"), recording), room, reference, options);
    }

    private JsonNode restore(Path recording, double[] room, double[] reference, Object... options) {
        Stream<Object> files = Stream.of(
                "restore",
                recording,
                "--rir",
                Fixtures.wav(folder.resolve("room.wav"), room),
                "--reference",
                Fixtures.wav(folder.resolve("clean.wav"), reference),
                "-o",
                folder.resolve("out.wav"),
                "--json");
        return CommandRun.of(Stream.concat(files, Arrays.stream(options)).toArray())
                .json();
    }
}
