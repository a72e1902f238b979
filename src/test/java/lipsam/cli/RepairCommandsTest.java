package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.io.audio.WavWriter;
import lipsam.io.model.ModelFile;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.signal.Audio;
import lipsam.signal.NoiseColour;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code declip}, {@code fill} and {@code denoise}, on files as people have them. */
class RepairCommandsTest {
    private static final int RATE = 16_000;
    private static final double[] CLEAN =
            peaking(AudioFile.read(Samples.SPEECH.get(5).source()).audio().read(0, 30_000, 46_000), 0.8);

    @TempDir
    Path folder;

    static Stream<Arguments> clippings() {
        SplittableRandom dither = new SplittableRandom(1);
        return Stream.of(
                Arguments.of("both sides", 1, (DoubleUnaryOperator) x -> clip(x, 0.25)),
                Arguments.of("one side", 1, (DoubleUnaryOperator) x -> Math.min(x, 0.2)),
                Arguments.of("a large offset", 1, (DoubleUnaryOperator) x -> clip(x, 0.25) + 0.5),
                Arguments.of("80 dB too quiet", 1e-4, (DoubleUnaryOperator) x -> 1e-4 * clip(x, 0.25)),
                Arguments.of("turned down, with dither", 0.3, (DoubleUnaryOperator) x ->
                        Math.rint(0.3 * clip(x, 0.25) * 32768 + dither.nextDouble() - dither.nextDouble()) / 32768));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clippings")
    void clippingIsFoundAndOnlyItsSamplesChange(String name, double gain, DoubleUnaryOperator damage) {
        double[] clipped = Signals.widen(Signals.narrow(Signals.map(CLEAN, damage)));
        double offset = damage.applyAsDouble(0);
        double[] truth = Signals.map(CLEAN, x -> gain * x + offset);
        JsonNode result = repair("declip", Audio.mono(RATE, clipped));
        double[] output = output().read(0);
        long cut = IntStream.range(0, CLEAN.length)
                .filter(i -> Math.abs(truth[i] - clipped[i]) > 1e-3 * gain)
                .count();
        assertThat(result.get("damaged_share").asDouble() * CLEAN.length).isCloseTo((double) cut, withinPercentage(5));
        assertThat(IntStream.range(0, CLEAN.length).filter(i -> Math.abs(CLEAN[i]) < 0.19))
                .allMatch(i -> output[i] == clipped[i]);
        assertThat(Signals.distance(output, truth)).isLessThan(0.5 * Signals.distance(clipped, truth));
        assertThat(result.get("guarantee").asText()).isEqualTo("descent");
    }

    @Test
    void theGainIsThatOnTheDamagedSamplesOfTheOneClippedChannel() {
        float[] good = Signals.narrow(CLEAN);
        double[] clipped = Signals.map(CLEAN, x -> clip(x, 0.3));
        JsonNode result = repair(
                "declip", new Audio(RATE, new float[][] {good, Signals.narrow(clipped)}), "--reference", reference());
        assertThat(output().channels()[0]).isEqualTo(good);
        assertThat(result.get("sdr_gain").asDouble())
                .isCloseTo(
                        2
                                * Signals.decibels(
                                        Signals.distance(clipped, CLEAN) / Signals.distance(output().read(1), CLEAN)),
                        within(1e-3));
    }

    @Test
    void peaksAboveFullScaleAreNamedAndCanBeScaled() {
        Audio loud = Audio.mono(RATE, Signals.map(CLEAN, x -> clip(3 * x, 1)));
        assertThat(repair("declip", loud).get("warnings").toString()).contains("above full scale", "--scale");
        assertThat(output().peak()).isGreaterThan(1.5);
        assertThat(repair("declip", loud, "--scale").get("warnings")).isEmpty();
        assertThat(output().peak()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aBlurredPlateauIsFoundOrItsLevelCanBeStated() {
        Audio blurred = Audio.mono(
                RATE, Signals.withNoise(Signals.map(CLEAN, x -> clip(x, 0.25)), -26, new SplittableRandom(1)));
        assertThat(repair("declip", blurred, "--reference", reference())
                        .get("sdr_gain")
                        .asDouble())
                .isGreaterThan(5);
        assertThat(repair("declip", blurred, "--level", 0.235, "--reference", reference())
                        .get("sdr_gain")
                        .asDouble())
                .isGreaterThan(5);
    }

    static Stream<Arguments> undamaged() {
        double[] tone = IntStream.range(0, RATE)
                .mapToDouble(i -> Math.sin(2 * Math.PI * i / 16))
                .toArray();
        double[] hum = IntStream.range(0, RATE)
                .mapToDouble(i -> Math.rint(100 * Math.sin(0.0107 * i)) / 128)
                .toArray();
        double[] coarse = Signals.map(CLEAN, x -> Math.rint(40 * x) / 128);
        double[] gated = CLEAN.clone();
        Arrays.setAll(
                gated,
                i -> CLEAN[i]
                        * Math.max(
                                0, Math.min(1, (Math.min(Math.abs(i - 8000), Math.min(i, RATE - i)) - 1000) / 800.0)));
        return Stream.of("declip", "fill")
                .flatMap(command ->
                        Stream.of(CLEAN, tone, hum, coarse, gated).map(sound -> Arguments.of(command, sound)));
    }

    @ParameterizedTest
    @MethodSource("undamaged")
    void anUndamagedFileComesOutUnchangedWithANote(String command, double[] sound) {
        JsonNode result = repair(command, Audio.mono(RATE, sound));
        assertThat(output().channels()[0]).isEqualTo(Signals.narrow(sound));
        assertThat(result.get("notes").toString()).contains("unchanged");
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void dropoutsAreFoundAndFilled() {
        JsonNode result = repair("fill", withGaps(0, 80, 3000, 6500, 11_000), "--reference", reference());
        assertThat(result.get("damaged_share").asDouble() * CLEAN.length).isCloseTo(240, within(2.0));
        assertThat(result.get("sdr_gain").asDouble()).isGreaterThan(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5000\t0.5050\tclick\r\n\\\t100.0\t900.0\r\n", "\ufeff0,500\t0,505\n\n", "0.500,0.505,é"})
    void labelsMarkGapsThatAreNotSilent(String labels) throws IOException {
        Path file = Files.writeString(folder.resolve("labels.txt"), labels);
        repair("fill", withGaps(0.7, 80, 8000), "--gaps", file);
        assertThat(Signals.distance(output().read(0), CLEAN))
                .isLessThan(0.5 * Signals.norm(Arrays.copyOfRange(CLEAN, 8000, 8080)));
    }

    @Test
    void aPointLabelIsSkippedWithANote() throws IOException {
        Path file = Files.writeString(folder.resolve("labels.txt"), "0.1\t0.11\n0.5\t0.5\tpoint\n");
        assertThat(repair("fill", Audio.mono(RATE, CLEAN), "--gaps", file)
                        .get("notes")
                        .toString())
                .contains("skipped line 2", "one gap");
    }

    @Test
    void aBadLabelIsNamedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("labels.txt"), "0.1\t0.2\n0.5\t0.4\tbackwards\n");
        CommandRun.of("fill", reference(), "--gaps", file, "-o", folder.resolve("out.wav"))
                .assertRefused("labels.txt", "line 2");
    }

    @Test
    void aGapThatIsTooLongIsNamed() {
        assertThat(repair(
                                "fill",
                                Audio.mono(
                                        RATE,
                                        IntStream.range(0, RATE)
                                                .mapToDouble(i -> i >= 6000 && i < 10_800 ? 0 : Math.sin(0.3 * i))
                                                .toArray()))
                        .get("warnings")
                        .toString())
                .contains("too long", "300 ms");
    }

    @ParameterizedTest
    @EnumSource(NoiseColour.class)
    void steadyNoiseIsEstimatedAndRemoved(NoiseColour colour) {
        double[] speech = AudioFile.read(Samples.SPEECH.get(4).source()).audio().read(0);
        Path clean = Fixtures.wav(folder.resolve("clean.wav"), speech);
        JsonNode result = repair(
                "denoise",
                Audio.mono(8000, colour.addTo(speech, 8000, -10, new SplittableRandom(1))),
                "--reference",
                clean);
        assertThat(result.get("noise_db").asDouble()).isCloseTo(-10.4, within(2.0));
        assertThat(result.get("si_snr").asDouble()).isGreaterThan(13);
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void aNetworkSaysThatItRunsAtThePapersRate() {
        JsonNode result = repair(
                "declip",
                Audio.mono(RATE, Signals.map(CLEAN, x -> clip(x, 0.2))),
                "--denoiser",
                "corem-lipsam-e",
                "--reference",
                reference());
        assertThat(result.get("notes").toString()).contains("8 kHz");
        assertThat(result.get("guarantee").asText()).isEqualTo("none");
        assertThat(result.get("sdr_gain").asDouble()).isGreaterThan(4);
        assertThat(output().rate()).isEqualTo(RATE);
    }

    /** Ridge denoising has the closed form y/(1 + γ), so any seam between pieces or batches would show. */
    @Test
    void aRecordingTooLongForOneBatchIsJoinedWithoutSeams() {
        float[] noise = Signals.narrow(Signals.withoutMean(Fixtures.noise(1_900_000, 1)));
        JsonNode result = repair(
                "denoise",
                new Audio(RATE, new float[][] {noise, noise}),
                "--solver",
                "ridge",
                "--gamma",
                1,
                "--noise-db",
                -3,
                "--scale");
        assertThat(result.get("iterations").asInt()).isEqualTo(1);
        assertThat(SiSnr.of(output().read(1), Signals.widen(noise))).isGreaterThan(120);
        assertThat(Arrays.mismatch(output().channels()[0], output().channels()[1]))
                .isNegative();
    }

    @Test
    void theTrainingSnrSetsTheStrengthAndANoteSaysSo() {
        Path model = folder.resolve("relabelled.safetensors");
        ModelFile.write(model, Fixtures.shipped(ModelKind.SOFT_THRESHOLD).withNotes(Map.of(Model.TRAINING_SNR, "30")));
        JsonNode result = repair("denoise", Audio.mono(RATE, CLEAN), "--denoiser", model, "--noise-db", -10);
        assertThat(result.get("notes").toString()).contains("s = 10 ", "30 dB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"declip", "fill"})
    void aStatedToleranceEndsTheRunAndTheVerdictClaimsNoLimit(String command) {
        Audio damaged = command.equals("fill")
                ? withGaps(0, 80, 4000)
                : Audio.mono(RATE, Signals.map(CLEAN, x -> clip(x, 0.5)));
        JsonNode usual = repair(command, damaged);
        JsonNode early = repair(command, damaged, "--tolerance", 0.01);
        assertThat(early.get("iterations").asInt())
                .isLessThan(usual.get("iterations").asInt() / 2);
        assertThat(early.get("status").asText()).isEqualTo("settled");
        assertThat(early.get("reason").asText()).contains("ends before").doesNotContain("stationary");
        assertThat(usual.get("reason").asText())
                .contains("never rises", "ends as")
                .doesNotContain("stationary");
        assertThat(repair(command, damaged, "--iterations", 130).get("reason").asText())
                .contains("head for a stationary point");
    }

    @Test
    void theDistanceBoundInTheFilesUnitsHoldsForALoudFile() {
        Audio loud = Audio.mono(RATE, Signals.scaled(Signals.withNoise(CLEAN, -10, new SplittableRandom(1)), 30_000));
        repair("denoise", loud, "--denoiser", "corem-lipsam-e", "-C", 0.5, "--alpha", 3);
        double[] limit = output().read(0);
        JsonNode early =
                repair("denoise", loud, "--denoiser", "corem-lipsam-e", "-C", 0.5, "--alpha", 3, "--iterations", 2);
        double distance = Signals.distance(output().read(0), limit);
        assertThat(early.get("distance_bound").asDouble()).isLessThan(distance);
        assertThat(early.get("file_distance_bound").asDouble()).isBetween(distance, 20 * distance);
    }

    private static double clip(double sample, double level) {
        return Math.max(-level, Math.min(level, sample));
    }

    private static double[] peaking(double[] signal, double peak) {
        double[] centred = Signals.withoutMean(signal);
        return Signals.scaled(centred, peak / Signals.peak(centred));
    }

    private static Audio withGaps(double value, int length, int... starts) {
        double[] cut = CLEAN.clone();
        Arrays.stream(starts).forEach(start -> Arrays.fill(cut, start, start + length, value));
        return Audio.mono(RATE, cut);
    }

    private Path reference() {
        WavWriter.write(folder.resolve("clean.wav"), Audio.mono(RATE, CLEAN), 1);
        return folder.resolve("clean.wav");
    }

    private JsonNode repair(String command, Audio input, Object... options) {
        WavWriter.write(folder.resolve("in.wav"), input, 1);
        Stream<Object> files = Stream.of(command, folder.resolve("in.wav"), "-o", folder.resolve("out.wav"), "--json");
        return CommandRun.of(Stream.concat(files, Arrays.stream(options)).toArray())
                .json();
    }

    private Audio output() {
        return AudioFile.read(new Source.UserFile(folder.resolve("out.wav"))).audio();
    }
}
