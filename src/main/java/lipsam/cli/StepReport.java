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
import lipsam.restore.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a command reports of one repair. It holds no sound, so a step's memory is free for the next.
 *
 * @param values under their JSON keys
 * @param changed whether there was anything to repair
 */
record StepReport(
        DamageKind damage,
        Map<String, @Nullable Object> values,
        Remarks remarks,
        List<TracePoint> trace,
        boolean changed) {
    private static final String FILE_DISTANCE = "file_distance_bound";

    static StepReport of(Run run, Remarks remarks, double seconds) {
        Scene scene = run.restoration().scene();
        Solver solver = run.restoration().solver();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put(scene.score().key(), run.last().score());
        if (scene.score() == Score.SI_SNR) {
            values.put("observed_si_snr", scene.observedScore());
        }
        values.put("lag", run.reference().map(Reference::lag).orElse(null));
        values.putAll(new TreeMap<>(scene.damage().facts().get()));
        values.put("iterations", run.last().iteration());
        values.put("last_step", run.last().step());
        values.put("guarantee", run.guarantee().kind().id());
        values.put("reason", run.guarantee().reason());
        values.put("seconds", seconds);
        values.put("status", run.status().id());
        values.put("solver", solver.kind().id());
        values.put("denoiser", solver.prior().map(Prior::id).orElse(null));
        values.put("distance_bound", run.last().measures().distanceBound());
        values.put(FILE_DISTANCE, run.last().measures().outputDistanceBound());
        values.put("rate", run.output().rate());
        values.put("channels", run.output().channelCount());
        return new StepReport(
                scene.kind(),
                values,
                remarks,
                run.trace(),
                !scene.damage().pieces().isEmpty());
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
