package lipsam.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lipsam.io.Table;
import lipsam.prior.Prior;
import lipsam.restore.Reference;
import lipsam.restore.Run;
import lipsam.restore.Scene;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Remarks;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a command reports of one repair. It holds no sound, so a step's memory is free for the next.
 *
 * @param values under their JSON keys
 * @param facts those of them that describe the damage
 * @param changed whether there was anything to repair
 */
record StepReport(
        DamageKind damage,
        Map<String, @Nullable Object> values,
        Map<String, Number> facts,
        Guarantee guarantee,
        Status status,
        Remarks remarks,
        List<TracePoint> trace,
        boolean changed) {
    private static final String FILE_DISTANCE = "file_distance_bound";

    /** Its time is still to be set. */
    static StepReport of(Run run, Remarks remarks) {
        Scene scene = run.restoration().scene();
        Solver solver = run.restoration().solver();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Map<String, Number> facts = new TreeMap<>(scene.damage().facts().get());
        // Scripts may count on this order. The values that are null here follow from the trace, or are set later.
        values.put(scene.score().key(), null);
        if (scene.score() == Score.SI_SNR) {
            values.put("observed_si_snr", scene.observedScore());
        }
        values.put("lag", run.reference().map(Reference::lag).orElse(null));
        values.putAll(facts);
        values.put("iterations", null);
        values.put("last_step", null);
        values.put("guarantee", run.guarantee().kind().id());
        values.put("reason", run.guarantee().reason());
        values.put("seconds", null);
        values.put("status", run.status().id());
        values.put("solver", solver.kind().id());
        values.put("denoiser", solver.prior().map(Prior::id).orElse(null));
        values.putAll(endOf(run.trace(), scene.score()));
        values.put("rate", run.output().rate());
        values.put("channels", run.output().channelCount());
        return new StepReport(
                scene.kind(),
                values,
                facts,
                run.guarantee(),
                run.status(),
                remarks,
                run.trace(),
                !scene.damage().pieces().isEmpty());
    }

    /** The values that the last iteration gives. */
    static Map<String, Number> endOf(List<TracePoint> trace, Score score) {
        TracePoint last = trace.get(trace.size() - 1);
        Map<String, Number> values = new LinkedHashMap<>();
        values.put(score.key(), last.score());
        values.put("iterations", last.iteration());
        values.put("last_step", last.step());
        values.put("distance_bound", last.measures().distanceBound());
        values.put(FILE_DISTANCE, last.measures().outputDistanceBound());
        return values;
    }

    /** The values for a result that was written with this gain. */
    Map<String, @Nullable Object> writtenWith(double gain) {
        Map<String, @Nullable Object> scaled = new LinkedHashMap<>(values);
        scaled.computeIfPresent(FILE_DISTANCE, (key, bound) -> gain * (Double) bound);
        return scaled;
    }

    /** A row for each iteration. */
    Table traceTable() {
        int columns = Double.isNaN(trace.get(trace.size() - 1).energy()) ? 3 : 4;
        Table table = new Table(Arrays.copyOf(
                new String[] {"iteration", "step", Score.of(damage).key(), "energy"}, columns));
        trace.stream()
                .skip(1)
                .forEach(point -> table.add(Arrays.copyOf(
                        new Object[] {point.iteration(), point.step(), point.score(), point.energy()}, columns)));
        return table;
    }
}
