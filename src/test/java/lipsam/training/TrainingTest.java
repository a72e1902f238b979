package lipsam.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.core.Cores;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.Samples;
import lipsam.prior.ModelKind;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = "ENERGY_PRIOR", mode = EnumSource.Mode.EXCLUDE)
    void eachKindLearns(ModelKind kind) {
        Training.Progress progress = training(kind, kind == ModelKind.REM_AM_M ? 200 : 60, 1)
                .finish()
                .progress();
        assertThat(progress.best().gainDb())
                .isGreaterThan(progress.checkpoints().get(0).gainDb() + (kind.hasNetwork() ? 0.1 : 0));
    }

    @Test
    void aSeedReproducesARunOnAnyNumberOfCores() {
        double[] losses =
                training(ModelKind.COREM_LIPSAM_M, 5, 1).finish().progress().losses();
        assertThat(Cores.alone(() -> training(ModelKind.COREM_LIPSAM_M, 5, 1)
                        .finish()
                        .progress()
                        .losses()))
                .containsExactly(losses);
        assertThat(training(ModelKind.COREM_LIPSAM_M, 5, 2).finish().progress().losses())
                .isNotEqualTo(losses);
    }

    @Test
    void theBestModelIsKeptWhenLaterOnesAreWorse() {
        Training training = new Training(new Recipe(ModelKind.REM_AM_M, 10, 10, 2, 0.1, 1, false), samples()).finish();
        assertThat(training.progress().checkpoints().get(1).gainDb())
                .isLessThan(training.progress().best().gainDb());
        assertThat(training.best().notes()).containsEntry("kept_step", "0");
    }

    @Test
    void unusableFilesAreListedAndSkipped() throws IOException {
        Path nested = Files.createDirectories(folder.resolve("19/198"));
        Fixtures.wav(nested.resolve("a.wav"), Fixtures.speech(0, 9000));
        Fixtures.wav(nested.resolve("short.WAV"), Fixtures.speech(1, 2000));
        Fixtures.wav(nested.resolve("silent.wav"), new double[9000]);
        Files.writeString(nested.resolve("broken.wav"), "not audio");
        Files.writeString(nested.resolve("a.normalized.txt"), "a transcript");
        List<String> skipped = new ArrayList<>();
        Corpus corpus = new Corpus(AudioFolder.list(folder, skipped::add), skipped::add);
        assertThat(skipped)
                .hasSize(2)
                .anyMatch(line -> line.contains("broken.wav"))
                .anyMatch(line -> line.contains("silent"));
        assertThat(Signals.rms(corpus.draw(Corpus.CROP, new SplittableRandom(1))))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void aCorpusLargerThanTheRingStreamsThroughItAndNeverShowsValidation() {
        // Each file is a tone of its own, so a crop tells where it came from.
        IntStream.range(0, 8)
                .forEach(file -> Fixtures.wav(
                        folder.resolve(file + ".wav"),
                        IntStream.range(0, 9000)
                                .mapToDouble(n -> Math.sin(2 * Math.PI * (file + 1) * n / 32))
                                .toArray()));
        Corpus corpus = new Corpus(AudioFolder.list(folder, line -> {}), line -> {}, 18_000);
        SplittableRandom random = new SplittableRandom(1);
        Set<Integer> seen = new HashSet<>();
        IntStream.range(0, 600).forEach(draw -> seen.add(tone(corpus.draw(512, random))));
        assertThat(seen).hasSize(7).doesNotContain(tone(corpus.validation().get(0)));
    }

    private static int tone(double[] crop) {
        double[] z = new Stft(Framing.PAPER, crop.length).analyse(crop);
        return (IntStream.range(0, 129)
                                .boxed()
                                .max(Comparator.comparingDouble(bin -> Stft.power(z, bin)))
                                .orElseThrow()
                        + 4)
                / 8;
    }

    private static Training training(ModelKind kind, int steps, long seed) {
        return new Training(new Recipe(kind, 10, steps, 6, 0.001, seed, true), samples());
    }

    private static Corpus samples() {
        return new Corpus(Samples.sources(Samples.SPEECH), line -> {});
    }
}
