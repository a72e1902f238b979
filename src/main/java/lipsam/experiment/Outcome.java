package lipsam.experiment;

import lipsam.recovery.Guarantee;
import lipsam.recovery.Run;
import lipsam.recovery.SolverKind;
import lipsam.recovery.TracePoint;
import lipsam.setting.Settings;
import lipsam.study.Restoration;
import lipsam.study.RestoreSettings;

/**
 * One method on one scene.
 *
 * @param settings opens the same run on Restore
 * @param siSnr of the last finite iterate
 * @param steps Δx from iteration 1 on
 */
public record Outcome(
        Method method,
        int pair,
        Settings settings,
        Guarantee.Kind guarantee,
        Run.Status status,
        double siSnr,
        double[] steps) {
    static Outcome of(Method method, int pair, Settings scene) {
        Settings settings = scene.withFrom(method.settings(), RestoreSettings.METHOD);
        Restoration restoration = Restoration.of(settings);
        Run run = restoration.start(null).finish();
        return new Outcome(
                method,
                pair,
                settings,
                restoration.guarantee().kind(),
                run.status(),
                run.last().siSnr(),
                run.trace().stream().skip(1).mapToDouble(TracePoint::step).toArray());
    }

    public String speech() {
        return settings.get(RestoreSettings.SPEECH).label();
    }

    public String room() {
        return settings.get(RestoreSettings.ROOM).label();
    }

    /** NaN for the ridge filter, which does not iterate. */
    public double lastStep() {
        return steps.length == 0 || method.solver() == SolverKind.RIDGE ? Double.NaN : steps[steps.length - 1];
    }
}
