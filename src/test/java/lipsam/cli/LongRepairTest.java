package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Recording;
import lipsam.io.audio.Role;
import lipsam.io.audio.ScratchTrack;
import lipsam.io.audio.Track;
import lipsam.restore.Chain;
import lipsam.restore.Reference;
import lipsam.restore.Repair;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.Tuning;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The blocks here are five seconds long, so that a short recording has several. */
class LongRepairTest {
    private static final int RATE = 8000;
    private static final int FRAMES = 15 * RATE;
    private static final Blocks BLOCKS = new Blocks(FRAMES, RATE, 3);
    private static final double[] CLEAN = IntStream.range(0, FRAMES)
            .mapToDouble(n -> 0.3 * Math.sin(0.1713 * n) + 0.2 * Math.sin(0.2931 * n + 1))
            .toArray();

    private final ChainReport done = ChainReport.quiet(share -> {});

    @TempDir
    Path folder;

    @Test
    void blocksThatDifferAreJoinedWithoutAStep() {
        try (Recording recording = onDisk("in.wav", Signals.filled(FRAMES, 1))) {
            ScratchTrack track = (ScratchTrack) recording.track();
            for (int block = 0; block < 3; block++) {
                double value = block;
                BLOCKS.write(
                        track,
                        block,
                        Audio.mono(
                                RATE, Signals.filled(BLOCKS.read(track, block).frames(), value)));
            }
            double[] joined = track.read(0, FRAMES).read(0);
            assertThat(List.of(joined[0], joined[FRAMES / 2], joined[FRAMES - 1]))
                    .containsExactly(0.0, 1.0, 2.0);
            assertThat(IntStream.range(1, FRAMES)
                            .mapToDouble(n -> Math.abs(joined[n] - joined[n - 1]))
                            .max()
                            .orElseThrow())
                    .isLessThan(1.01 / RATE);
        }
    }

    @Test
    void gapsOnAndBesideASeamAreFilledAndNothingElseChanges() {
        double[] cut = CLEAN.clone();
        List<Integer> starts = List.of(5 * RATE - 20, 5 * RATE + RATE / 2 - 20, 9 * RATE);
        starts.forEach(start -> Arrays.fill(cut, start, start + 40, 0));
        double[] result = repaired(cut, Repair.of(GapDamage.GAPS));
        for (int n = 0; n < FRAMES; n++) {
            int at = n;
            boolean near = starts.stream().anyMatch(start -> at >= start - 2 && at < start + 42);
            assertThat(Math.abs(result[n] - (float) CLEAN[n])).isLessThanOrEqualTo(near ? 0.02 : 0);
        }
        double gain = 2
                * Signals.decibels(
                        Signals.distance(cut, CLEAN) / Signals.distance(result, Signals.widen(Signals.narrow(CLEAN))));
        assertThat((Double) done.steps.get(0).values().get("sdr_gain")).isCloseTo(gain, within(0.1));
    }

    @Test
    void marksKeepTheirTimesAndABlockWithNoneIsLeftAlone() {
        double[] spoilt = CLEAN.clone();
        Arrays.fill(spoilt, 1000, 1040, 0);
        Arrays.fill(spoilt, 13 * RATE, 13 * RATE + 40, 0.9);
        Settings marked = SceneSettings.UNAIDED.with(
                GapDamage.MARKED,
                List.of(new IntervalsParameter.Stretch(13, 13.005), new IntervalsParameter.Stretch(20, 21)));
        double[] result = repaired(
                spoilt, new Repair(GapDamage.GAPS, marked, Descent.KIND, Optional::empty, Tuning.RECOMMENDED, false));
        assertThat(result[13 * RATE + 20]).isCloseTo(CLEAN[13 * RATE + 20], within(0.02));
        assertThat(result[1020]).isZero();
        assertThat(done.steps.get(0).remarks().warnings())
                .singleElement()
                .asString()
                .contains("after the end");
    }

    @Test
    void aBlockThatIsClippedOnceGetsTheLevelOfTheOthers() {
        int peak = IntStream.range(13 * RATE, 13 * RATE + 200)
                .boxed()
                .max(Comparator.comparing(n -> CLEAN[n]))
                .orElseThrow();
        // The sound swells until just one sample of the last block reaches the level.
        double swell = 0.375 * 1.001 / CLEAN[peak] - 0.5;
        double[] clipped = IntStream.range(0, FRAMES)
                .mapToDouble(n ->
                        CLEAN[n] * (n < RATE / 4 ? 1 : 0.5 + swell * Math.exp(-Math.pow((n - peak) / 60.0, 2))))
                .map(sample -> Math.max(-0.375, Math.min(0.375, sample)))
                .toArray();
        assertThat(Finding.of(ClippingDamage.CLIPPING, BLOCKS.read(Track.of(Audio.mono(RATE, clipped)), 2)))
                .isEmpty();
        double[] result = repaired(clipped, Repair.of(ClippingDamage.CLIPPING));
        assertThat(result[peak]).isGreaterThanOrEqualTo(0.375);
        assertThat(done.steps.get(0).remarks().notes()).first().isEqualTo("Clipping: found in 2 of the 3 blocks.");
    }

    @Test
    void aStepWithNoEvidenceIsLeftOut() {
        assertThat(repaired(CLEAN, Repair.of(GapDamage.GAPS).onlyIfEvident()))
                .containsExactly(Signals.widen(Signals.narrow(CLEAN)));
        assertThat(done.steps).isEmpty();
        assertThat(done.absent).containsExactly(GapDamage.GAPS);
    }

    @Test
    void theScoreIsThatOfTheWhole() {
        Audio clean = Audio.mono(RATE, Fixtures.noise(FRAMES, 1));
        Audio noisy = Audio.mono(RATE, Signals.withNoise(clean.read(0, 30, FRAMES + 30), -12, new SplittableRandom(2)));
        LongScore score = new LongScore(Track.of(clean), Track.of(noisy), BLOCKS);
        assertThat(score.lag()).isEqualTo(30);
        assertThat(score.siSnr(Track.of(noisy), BLOCKS))
                .isCloseTo(Reference.of(clean, noisy).siSnr(noisy), within(1e-6));
    }

    /** Nearly all of it is silent, which is quick. Its scratch files are two, and the gap lies where they meet. */
    @Test
    void aCommandTakesAFileBeyondTheLimitOfTheMemory() throws IOException {
        int frames = (int) Audio.MOST_SAMPLES + 1;
        int gap = 1 << 25;
        Path input = sparseAu("long.au", RATE, frames);
        try (FileChannel file = FileChannel.open(input, StandardOpenOption.WRITE)) {
            ByteBuffer sound = ByteBuffer.allocate(2 * RATE);
            IntStream.range(0, RATE)
                    .forEach(n -> sound.putShort(Math.abs(n - RATE / 2) < 20 ? 0 : (short) (32_768 * CLEAN[n])));
            file.write(sound.flip(), 24 + 2L * (gap - RATE / 2));
        }
        Path labels = Files.writeString(folder.resolve("gaps.txt"), (gap - 20.0) / RATE + " " + (gap + 20.0) / RATE);
        Path output = folder.resolve("out.wav");
        JsonNode json = CommandRun.of("fill", input, "--gaps", labels, "-o", output, "--bits", 16, "--json")
                .json();
        assertThat(json.get("notes").toString()).contains("found in 1 of the 11 blocks");
        try (FileChannel file = FileChannel.open(output)) {
            assertThat(file.size()).isEqualTo(44 + 2L * frames);
            ByteBuffer pair = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            file.read(pair, 44 + 2L * (gap - 1));
            assertThat(pair.getShort(0) / 32_768.0).isCloseTo(CLEAN[RATE / 2 - 1], within(0.02));
            assertThat(pair.getShort(2) / 32_768.0).isCloseTo(CLEAN[RATE / 2], within(0.02));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("long.au", "gaps.txt", "out.wav");
    }

    @Test
    void overFourHoursIsRefused() throws IOException {
        CommandRun.of("denoise", sparseAu("long.au", 100, 100 * 14_402), "-o", folder.resolve("out.wav"))
                .assertRefused("long.au", "4 hours");
    }

    private Path sparseAu(String name, int rate, int frames) throws IOException {
        Path file = folder.resolve(name);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            out.write(ByteBuffer.allocate(24)
                    .putInt(0x2E736E64)
                    .putInt(24)
                    .putInt(2 * frames)
                    .putInt(3)
                    .putInt(rate)
                    .putInt(1)
                    .flip());
            out.write(ByteBuffer.allocate(1), 24 + 2L * frames - 1);
        }
        return file;
    }

    private double[] repaired(double[] samples, Repair repair) {
        try (Recording recording = onDisk("in.wav", samples)) {
            ScratchTrack track = (ScratchTrack) recording.track();
            LongScore score = new LongScore(Track.of(Audio.mono(RATE, CLEAN)), track, BLOCKS);
            new LongRepair(track, BLOCKS, Optional.of(score), done).run(Chain.of(repair));
            return track.read(0, FRAMES).read(0);
        }
    }

    private Recording onDisk(String name, double[] samples) {
        Source source = new Source.UserFile(Fixtures.wav(folder.resolve(name), samples));
        return Recording.read(source, Role.RECORDING, AudioOutput.to(folder.resolve("out.wav")), 0, share -> {});
    }
}
