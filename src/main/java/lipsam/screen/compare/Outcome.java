package lipsam.screen.compare;

import lipsam.restore.Damages;
import lipsam.restore.Run;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Status;
import lipsam.scene.InputSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.setting.Settings;

/**
 * One method on one scene.
 *
 * @param settings opens the same run on Restore
 * @param decibels the {@link Score} of the last finite iterate
 * @param steps Δx from iteration 1 on
 */
public record Outcome(
        Method method,
        int pair,
        Settings settings,
        Guarantee.Kind guarantee,
        Status status,
        double decibels,
        double[] steps) {
    static Outcome of(Method method, int pair, Settings scene) {
        Settings settings = scene.withFrom(method.settings(), RestoreSettings.METHOD);
        Run run = RestoreStudy.of(settings).restoration().start().finish();
        return new Outcome(
                method,
                pair,
                settings,
                run.guarantee().kind(),
                run.status(),
                run.last().score(),
                run.trace().stream().skip(1).mapToDouble(TracePoint::step).toArray());
    }

    public String speech() {
        return settings.get(InputSettings.SPEECH).label();
    }

    /** For other damage, its name. */
    public String room() {
        DamageKind damage = settings.get(Damages.KIND);
        return damage.usesRoom() ? settings.get(InputSettings.ROOM).label() : damage.label();
    }

    /** NaN for the ridge filter, which does not iterate. */
    public double lastStep() {
        return steps.length == 0 || !method.hasPrior() ? Double.NaN : steps[steps.length - 1];
    }
}
