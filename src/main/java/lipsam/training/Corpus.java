package lipsam.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.signal.Signals;

/**
 * Crops of speech from any number of files, in bounded memory.
 *
 * <p>The files are shuffled and a few are held out for validation. The others stream through a ring of about an hour of
 * audio, from which crops are drawn; a corpus that fits the ring is read once.
 */
public final class Corpus {
    public static final int CROP = Signals.PAPER_LENGTH;

    private static final int RING_SAMPLES = 1 << 25;
    private static final int FRESH_SAMPLES_PER_CROP = 256;
    private static final int VALIDATION_SHARE = 20;
    private static final int MOST_VALIDATION_FILES = 96;
    private static final int VALIDATION_CROPS = 96;
    /** Clips are scaled to RMS 1, so a crop below this is a pause. */
    private static final double PAUSE_RMS = 0.1;

    private static final int TRIES = 50;

    private final List<Source> files;
    private final Consumer<String> skipped;
    private final List<double[]> validation = new ArrayList<>();
    private final int capacity;
    private float[] ring = new float[0];
    private long written;
    private long owed;
    private int nextFile;
    private final boolean streaming;

    /** @param skipped told of each file that cannot be used, when it is first met */
    public Corpus(List<Source> sources, Consumer<String> skipped) {
        this(sources, skipped, RING_SAMPLES);
    }

    Corpus(List<Source> sources, Consumer<String> skipped, int capacity) {
        this.skipped = skipped;
        this.capacity = capacity;
        files = new ArrayList<>(sources);
        // Not the run's seed: models with different seeds are validated on the same speech.
        Collections.shuffle(files, new Random(0));
        double[] lastHeldOut = holdOut();
        while (nextFile < files.size() && written < capacity) {
            readNext();
        }
        streaming = nextFile < files.size() || written > capacity;
        if (written == 0) {
            splitInTime(lastHeldOut);
        }
    }

    /** Crops at the solvers' level that training never sees. */
    public List<double[]> validation() {
        return validation;
    }

    /** A stretch of training speech that is no pause. */
    double[] draw(int length, SplittableRandom random) {
        if (streaming) {
            for (owed += FRESH_SAMPLES_PER_CROP; owed > 0 && !files.isEmpty(); ) {
                nextFile %= files.size();
                owed -= readNext();
            }
        }
        return crop(i -> ring[i], (int) Math.min(written, capacity), length, random);
    }

    private double[] holdOut() {
        int wanted = Math.max(1, Math.min(MOST_VALIDATION_FILES, files.size() / VALIDATION_SHARE));
        double[] last = new double[0];
        for (int held = 0; held < wanted && !files.isEmpty(); ) {
            double[] samples = read(files.remove(0));
            if (samples.length > 0) {
                addValidation(samples, Math.max(1, Math.min(VALIDATION_CROPS / wanted, 2 * samples.length / CROP)));
                last = samples;
                held++;
            }
        }
        return last;
    }

    /** With a single usable file, its last fifth validates and the rest trains. */
    private void splitInTime(double[] samples) {
        if (samples.length < 2 * CROP) {
            throw new InputException(
                    "The corpus has too little usable speech: it needs two readable files, or one of over two seconds.");
        }
        int split = samples.length - Math.max(CROP, samples.length / 5);
        validation.clear();
        addValidation(
                Arrays.copyOfRange(samples, split, samples.length), Math.min(VALIDATION_CROPS, samples.length / CROP));
        append(Arrays.copyOf(samples, split));
    }

    private void addValidation(double[] samples, int crops) {
        SplittableRandom random = new SplittableRandom(validation.size());
        for (int i = 0; i < crops; i++) {
            validation.add(crop(at -> samples[at], samples.length, CROP, random));
        }
    }

    private int readNext() {
        double[] samples = read(files.get(nextFile));
        if (samples.length == 0) {
            files.remove(nextFile);
        } else {
            nextFile++;
            append(samples);
        }
        return samples.length;
    }

    private void append(double[] samples) {
        if (written + samples.length > ring.length && ring.length < capacity) {
            ring = Arrays.copyOf(ring, (int) Math.min(capacity, 2 * (written + samples.length)));
        }
        for (double sample : samples) {
            ring[(int) (written++ % capacity)] = (float) sample;
        }
    }

    /** With no mean and RMS 1, or empty if the file is of no use. */
    private double[] read(Source file) {
        try {
            double[] samples = Clip.forCorpus(file).samples();
            double mean = Signals.mean(samples);
            Arrays.setAll(samples, i -> samples[i] - mean);
            double rms = Signals.rms(samples);
            if (rms > 1e-12 * Math.abs(mean)) {
                return Signals.scaled(samples, 1 / rms);
            }
            skipped.accept(file + ": it is silent.");
        } catch (InputException fault) {
            skipped.accept(String.valueOf(fault.getMessage()));
        }
        return new double[0];
    }

    /** Speech shorter than a crop is repeated. */
    private static double[] crop(IntToDoubleFunction samples, int available, int length, SplittableRandom random) {
        double[] crop = new double[length];
        for (int attempt = 0; attempt < TRIES && Signals.rms(crop) < PAUSE_RMS; attempt++) {
            int start = random.nextInt(Math.max(1, available - length + 1));
            for (int i = 0; i < length; i++) {
                crop[i] = samples.applyAsDouble(available >= length ? start + i : i % available);
            }
        }
        if (Signals.rms(crop) == 0) {
            throw new InputException("The corpus is almost all silence. Trim its files to the speech.");
        }
        return Signals.scaled(crop, Signals.LEVEL / Signals.rms(crop));
    }
}
