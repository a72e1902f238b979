package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import lipsam.Fixtures;
import lipsam.SimulatedTake;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.WavWriter;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Lag;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sweep} and {@code room}, on takes of a room that is known. */
class MeasureCommandsTest {
    @TempDir
    static Path shared;

    private static Path sweep;
    private static double[] wet;

    @TempDir
    Path folder;

    @BeforeAll
    static void playTheSweep() {
        Path full = shared.resolve("full.wav");
        JsonNode written = CommandRun.of("sweep", "-o", full, "--json").json();
        Audio played = read(full);
        assertThat(written.get("rate").asInt()).isEqualTo(played.rate());
        assertThat(written.get("frames").asInt()).isEqualTo(played.frames());
        // Most tests take a copy at the paper's rate, which is quicker to read.
        sweep = Fixtures.wav(shared.resolve("sweep.wav"), Fixtures.read(full));
        wet = SimulatedTake.of(played, 1.4);
    }

    @Test
    void findsTheRoomInALateDistortedNoisyTake() {
        JsonNode report = measure(
                        shared.resolve("full.wav"),
                        Fixtures.wav(folder.resolve("take.wav"), SimulatedTake.recorded(wet, -40)))
                .json();
        assertThat(report.get("warnings")).isEmpty();
        assertThat(report.get("rate").asInt()).isEqualTo(Signals.RATE);
        assertThat(report.get("frames").asInt()).isEqualTo(read(room()).frames());
        assertThat(report.get("rt60").asDouble()).isCloseTo(SimulatedTake.RT60, within(0.02));
        assertThat(errorDb(read(room()).read(0))).isLessThan(-35);
    }

    @ParameterizedTest
    @ValueSource(ints = {-250, 60})
    void correctsTheRecordersClock(int partsPerMillion) {
        double[] drifted = Resampler.convert(Audio.mono(1_000_000, wet), 1_000_000 + partsPerMillion)
                .read(0);
        JsonNode report = measure(SimulatedTake.recorded(drifted, -40)).json();
        assertThat(report.get("clock_ppm").asDouble()).isCloseTo(partsPerMillion, within(0.5));
        assertThat(report.get("warnings")).isEmpty();
        assertThat(errorDb(read(room()).read(0))).isLessThan(-30);
    }

    @Test
    void keepsTheDelayBetweenChannelsAndDropsADeadOne() {
        double[] later = new double[wet.length];
        System.arraycopy(wet, 0, later, 7, wet.length - 7);
        Path take = folder.resolve("take.wav");
        float[][] channels = {
            Signals.narrow(later),
            Signals.narrow(Signals.scaled(Fixtures.noise(wet.length, 1), 0.1)),
            Signals.narrow(wet)
        };
        WavWriter.write(take, new Audio(Signals.RATE, channels), 1);
        assertThat(measure(sweep, take).json().get("warnings").toString()).contains("channel 1 and 3 of 3");
        Audio response = read(room());
        assertThat(Lag.between(response.read(1), response.read(0))).isEqualTo(7);
    }

    @Test
    void takesAnotherProgramsSweep() {
        double[] linear = new double[3 * Signals.RATE];
        Arrays.setAll(linear, i -> 0.1 * Math.sin(Math.PI * i * i / (2.0 * linear.length)));
        double[] heard = Arrays.copyOf(Convolution.linear(linear, SimulatedTake.ROOM), 5 * Signals.RATE);
        JsonNode report = measure(
                        Fixtures.wav(folder.resolve("linear.wav"), linear),
                        Fixtures.wav(folder.resolve("take.wav"), SimulatedTake.recorded(heard, -50)))
                .json();
        assertThat(report.get("clock_ppm").isNull()).isTrue();
        assertThat(errorDb(read(room()).read(0))).isLessThan(-30);
    }

    @Test
    void warnsOfATakeOfAnotherSweep() {
        double[] shorter = new double[5 * Signals.RATE];
        // From 20 Hz to 4 kHz, at a pace of its own.
        double growth = shorter.length / Math.log(200);
        Arrays.setAll(shorter, i -> 0.1 * Math.sin(2 * Math.PI * 20 / Signals.RATE * growth * Math.expm1(i / growth)));
        double[] take = Signals.scaled(SimulatedTake.of(Audio.mono(Signals.RATE, shorter), 4), 0.5);
        CommandRun run = measure(SimulatedTake.recorded(Arrays.copyOf(take, 2 * take.length), -40));
        assertThat(run.err()).contains("another sweep");
    }

    @Test
    void warnsOfATakeThatIsTooQuietOrClipped() {
        assertWarned(SimulatedTake.recorded(wet, -5), "too quiet against the noise");
        assertWarned(SimulatedTake.recorded(Signals.scaled(wet, 0.005), -40), "too quiet: its peak");
        assertWarned(SimulatedTake.recorded(Signals.scaled(wet, 5), -40), "clipped");
    }

    @Test
    void warnsOfATakeThatIsCutShortOrLostSamples() {
        double[] take = SimulatedTake.recorded(wet, -40);
        // The sweep starts 1.65 s into the take, and reaches 4 kHz 6.2 s later.
        assertWarned(Arrays.copyOf(take, Signals.samples(7)), "cut short", "last 0.8 s");
        assertWarned(Arrays.copyOfRange(take, Signals.samples(4), take.length), "cut short", "first 2.");
        System.arraycopy(take, Signals.samples(10.1), take, Signals.samples(10), Signals.samples(4));
        assertWarned(take, "samples were lost");
    }

    @Test
    void refusesATakeWithoutTheSweep() {
        measure(Fixtures.noise(wet.length, 2)).assertRefused("take.wav", "cannot be heard");
        measure(Fixtures.speech(0, 3 * Signals.RATE)).assertRefused("take.wav", "cannot be heard");
        measure(new double[100]).assertRefused("take.wav", "silent");
        assertThat(room()).doesNotExist();
    }

    @Test
    void refusesSwappedFilesAndMixedOptions() throws Exception {
        Path take = Fixtures.wav(folder.resolve("take.wav"), SimulatedTake.recorded(wet, -40));
        measure(take, sweep).assertRefused("swapped");
        measure(take, take).assertRefused("not a clean sweep");
        CommandRun.of("room", "--sweep", sweep, "-o", room()).assertRefused("--recorded");
        CommandRun.of("room", "--rt60", 1, "--sweep", sweep, "--recorded", take, "-o", room())
                .assertRefused("either");
        byte[] before = Files.readAllBytes(take);
        CommandRun.of("room", "--sweep", sweep, "--recorded", take, "-o", take).assertRefused("named twice");
        assertThat(take).hasBinaryContent(before);
        assertThat(room()).doesNotExist();
    }

    private void assertWarned(double[] take, String... phrases) {
        assertThat(measure(take).json().get("warnings").toString()).contains(phrases);
    }

    private CommandRun measure(double[] take) {
        return measure(sweep, Fixtures.wav(folder.resolve("take.wav"), take));
    }

    private CommandRun measure(Path played, Path take) {
        return CommandRun.of("room", "--sweep", played, "--recorded", take, "-o", room(), "--json");
    }

    private Path room() {
        return folder.resolve("room.wav");
    }

    private static Audio read(Path file) {
        return AudioFile.read(new Source.UserFile(file)).audio();
    }

    /** How far speech through the response lies from speech through the true room, at the best delay and gain. */
    private static double errorDb(double[] response) {
        // Above 3.6 kHz the response rightly includes the filter of the simulated recorder.
        double[] speech = Fourier.of(2 * Signals.RATE)
                .equalise(Fixtures.speech(0, 2 * Signals.RATE), cycles -> cycles < 0.45 ? 1 : 0);
        double[] truth = Convolution.linear(speech, SimulatedTake.ROOM);
        int lag = Lag.between(SimulatedTake.ROOM, response);
        double[] found =
                Audio.mono(Signals.RATE, Convolution.linear(speech, response)).read(0, lag, lag + truth.length);
        double cosine = Signals.dot(truth, found) / Signals.norm(truth) / Signals.norm(found);
        assertThat(cosine).isPositive();
        return Signals.decibels(1 - cosine * cosine);
    }
}
