package lipsam.restore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.core.Numbers;
import lipsam.restore.damage.Piece;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Measures;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.Status;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * A restoration under way. Its pieces advance in step, as many at a time as the memory holds. Most recordings fit in one
 * such batch, and then each iteration has an output and a score. A longer one has them only at its end.
 */
public final class Run {
    /** A solver needs up to 200 bytes for each sample that it hears. */
    private static final int MOST_SAMPLES_AT_ONCE = 3_600_000;
    /** A recording that needs several batches fills much of the memory itself, so they are smaller. */
    private static final int MOST_SAMPLES_PER_BATCH = 2_600_000;

    private final Restoration restoration;
    private final Scene scene;
    private final List<Piece> pieces;
    private final List<PieceRun.Snapshot> warmStates;
    private final Audio output;
    private final List<TracePoint> trace = new ArrayList<>();
    /** The measures of the batches that have ended, combined. */
    private List<Measures> earlier = List.of();

    private Optional<Reference> reference;
    private Optional<String> brokenPromise = Optional.empty();
    private Status status = Status.SETTLED;
    private List<PieceRun> batch = List.of();
    private int batchStart;
    private boolean ended;

    /** Of the pieces that have stopped. What is said of the run must be true of each. */
    private int fewestIterations = Integer.MAX_VALUE;
    /** Whether the output lags behind the batch. It is brought up to date only when it is asked for. */
    private boolean stale;

    Run(Restoration restoration, List<PieceRun.Snapshot> warmStates) {
        this.restoration = restoration;
        scene = restoration.scene();
        pieces = scene.damage().pieces();
        this.warmStates = warmStates.size() == pieces.size() ? warmStates : List.of();
        reference = scene.reference();
        output = scene.observed().copy();
        startBatch();
        if (isInStep()) {
            stale = true;
            trace.add(new TracePoint(0, measuresAt(0, List.of()), score()));
        } else {
            trace.add(new TracePoint(0, Measures.NONE, Double.NaN));
        }
        ended = pieces.isEmpty();
    }

    public Restoration restoration() {
        return restoration;
    }

    /** Whether all pieces are in one batch. */
    public boolean isInStep() {
        return batch.size() == pieces.size();
    }

    /** One iteration of every piece of the batch that has not stopped. */
    public void advance() {
        Cancellation.check();
        advancePieces();
        Status ofBatch = batch.stream()
                .map(PieceRun::status)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (isInStep() && ofBatch != Status.DIVERGED) {
            stale = true;
            trace.add(new TracePoint(trace.size(), measuresAt(trace.size(), List.of()), score()));
        }
        if (ofBatch != Status.RUNNING) {
            endBatch(ofBatch);
        }
    }

    public Run finish() {
        while (!ended) {
            advance();
        }
        return this;
    }

    public Status status() {
        return ended ? status : Status.RUNNING;
    }

    /** From 0 to 1, if no piece settles early. */
    public double progress() {
        int iterations =
                batch.stream().mapToInt(piece -> piece.trace().size() - 1).max().orElse(0);
        double withinBatch =
                iterations / (double) restoration.solver().stopping().iterations();
        return ended
                ? 1
                : (heard(0, batchStart) + withinBatch * heard(batchStart, batchStart + batch.size()))
                        / heard(0, pieces.size());
    }

    /** The solver's, unless this run has broken it. */
    public Guarantee guarantee() {
        Solver solver = restoration.solver();
        return brokenPromise
                .map(Guarantee::none)
                .orElseGet(() ->
                        ended && !pieces.isEmpty() ? solver.guaranteeAfter(fewestIterations) : solver.guarantee());
    }

    /** The last result that was finite, at the recording's own level and length. A later call overwrites it. */
    public Audio output() {
        if (stale) {
            stale = false;
            writeBatch();
        }
        return output;
    }

    /** The solver's own signals for each piece of the batch. */
    public List<PieceRun.Snapshot> snapshots() {
        return batch.stream().map(PieceRun::snapshot).toList();
    }

    /** With the lag that the score uses. For SI-SNR, it is searched for again when the run ends. */
    public Optional<Reference> reference() {
        return reference;
    }

    public TracePoint last() {
        return trace.get(trace.size() - 1);
    }

    /** From iteration 0, which has no step. */
    public List<TracePoint> trace() {
        return List.copyOf(trace);
    }

    /** What the result itself gives cause to warn of. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(brokenPromise.stream().toList());
        if (ended && last().score() < scene.observedScore() - 0.5) {
            warnings.add("The result is further from the reference than the input was.");
        }
        return warnings;
    }

    /** A warning if a result peaks above full scale. */
    public static Optional<String> overload(Audio result) {
        double gain = result.gainToFit();
        return gain == 1
                ? Optional.empty()
                : Optional.of(Numbers.format(
                        "The result peaks %.1f dB above full scale. A float WAV file keeps that, but players will clip it.",
                        -2 * Signals.decibels(gain)));
    }

    /** A method of its own, since a local list of the pieces would keep them in memory while the next batch starts. */
    private void advancePieces() {
        List<PieceRun> running =
                batch.stream().filter(piece -> piece.status() == Status.RUNNING).toList();
        Cores.each(running.size(), i -> running.get(i).advance());
        brokenPromise = brokenPromise.or(() -> running.stream()
                .flatMap(piece -> piece.brokenPromise().stream())
                .findFirst());
    }

    private void startBatch() {
        batchStart += batch.size();
        // The batch before is let go first, so that two are never in memory together.
        batch = List.of();
        int most = heard(0, pieces.size()) > MOST_SAMPLES_AT_ONCE ? MOST_SAMPLES_PER_BATCH : MOST_SAMPLES_AT_ONCE;
        int end = Math.min(pieces.size(), batchStart + 1);
        for (double samples = heard(batchStart, end); end < pieces.size(); end++) {
            samples += heard(end, end + 1);
            if (samples > most) {
                break;
            }
        }
        PieceRun[] runs = new PieceRun[end - batchStart];
        Cores.each(
                runs.length,
                i -> runs[i] = new PieceRun(
                        restoration.solver(),
                        pieces.get(batchStart + i).term().get(),
                        restoration.solver().stopping(),
                        warmStates.isEmpty()
                                ? null
                                : Signals.widen(warmStates.get(batchStart + i).state())));
        batch = List.of(runs);
    }

    private void endBatch(Status ofBatch) {
        status = Collections.min(List.of(status, ofBatch));
        batch.forEach(piece ->
                fewestIterations = Math.min(fewestIterations, piece.trace().size() - 1));
        ended = ofBatch == Status.DIVERGED || batchStart + batch.size() == pieces.size();
        if (!isInStep()) {
            writeBatch();
            int longest =
                    batch.stream().mapToInt(piece -> piece.trace().size()).max().orElseThrow();
            List<Measures> before = earlier;
            earlier = IntStream.range(0, Math.max(longest, before.size()))
                    .mapToObj(iteration -> measuresAt(iteration, before))
                    .toList();
        }
        if (!ended) {
            startBatch();
            return;
        }
        if (!isInStep()) {
            trace.clear();
            earlier.forEach(measures -> trace.add(new TracePoint(trace.size(), measures, Double.NaN)));
        }
        reference = reference.map(clean -> scene.score() == Score.SI_SNR ? clean.realignedWith(output()) : clean);
        trace.set(trace.size() - 1, new TracePoint(last().iteration(), last().measures(), score()));
    }

    /** Of the batch, together with an earlier trace. A piece that has stopped stays where it is. */
    private Measures measuresAt(int iteration, List<Measures> before) {
        return Stream.concat(Stream.of(before), batch.stream().map(PieceRun::trace))
                .filter(measures -> !measures.isEmpty())
                .map(measures -> iteration < measures.size()
                        ? measures.get(iteration)
                        : measures.get(measures.size() - 1).atRest())
                .reduce(Measures::and)
                .orElse(Measures.NONE);
    }

    private void writeBatch() {
        for (int i = 0; i < batch.size(); i++) {
            int number = batchStart + i;
            Piece piece = pieces.get(number);
            boolean follows = number > 0 && pieces.get(number - 1).channel() == piece.channel();
            int overlap = follows
                    ? Math.max(
                            0,
                            pieces.get(number - 1).kept().end() - piece.kept().start())
                    : 0;
            double[] result = batch.get(i).data().toOutput(batch.get(i).estimate());
            for (int channel = 0; channel < piece.channels(); channel++) {
                float[] target = output.channels()[piece.channel() + channel];
                int offset = channel * piece.heard().length() - piece.heard().start();
                for (int n = 0, at = piece.kept().start(); at < piece.kept().end(); n++, at++) {
                    double value = result[at + offset];
                    target[at] =
                            (float) (n < overlap ? target[at] + (value - target[at]) * (n + 0.5) / overlap : value);
                }
            }
        }
    }

    private double score() {
        return reference.map(clean -> scene.score(output(), clean)).orElse(Double.NaN);
    }

    private double heard(int from, int to) {
        return pieces.subList(from, to).stream()
                .mapToDouble(piece -> piece.channels() * (double) piece.heard().length())
                .sum();
    }
}
