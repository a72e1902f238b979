package lipsam.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import lipsam.core.Memo;
import lipsam.core.Named;
import lipsam.io.Picks;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Guarantee;
import lipsam.setting.FlagParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * Every repair that a recording needs, in turn. The damage that the settings choose is the step that is open: its scene is the
 * output of the steps before it, which use the default method.
 */
public final class RepairAll {
    public static final FlagParameter ON = new FlagParameter(
            "restore.repair-all",
            "Repair all",
            false,
            "Finds every kind of damage, and repairs each in the right order.");

    private static final Map<DamageKind, FlagParameter> SWITCHES = Damages.FOUND_UNAIDED.stream()
            .collect(Collectors.toUnmodifiableMap(
                    Function.identity(),
                    kind -> new FlagParameter(
                            "restore.repair-" + kind.id() + "-too",
                            "Repair " + Named.listed(List.of(kind), ""),
                            true,
                            "Switched off, this damage is left in, and the later steps start from the one before.")));

    public static final List<Parameter<?>> PARAMETERS = Parameter.join(
            List.of(ON),
            Damages.FOUND_UNAIDED.stream().map(RepairAll::switchFor).toList());

    /** Each step is kept, so that switching a late one off does not repeat the early ones. */
    private static final Memo<Object, Step> RECENT = new Memo<>(Damages.FOUND_UNAIDED.size() + 1);

    /**
     * One kind of damage, as it was found in the output of the steps before.
     *
     * @param finding empty if it was not evident
     * @param guarantee empty if the step was not taken
     * @param output its input, if it was not taken
     */
    public record Step(
            DamageKind kind,
            Optional<Finding> finding,
            Optional<Guarantee> guarantee,
            List<String> warnings,
            Audio output) {}

    private RepairAll() {}

    public static FlagParameter switchFor(DamageKind kind) {
        return Objects.requireNonNull(SWITCHES.get(kind));
    }

    public static boolean isOn(Settings settings) {
        return settings.get(ON)
                && SceneSettings.isRecording(settings)
                && SWITCHES.containsKey(settings.get(Damages.KIND));
    }

    /** A step for every kind of damage, found or not. */
    public static List<Step> steps(Settings settings, Chain.Listener listener) {
        return take(Damages.FOUND_UNAIDED, Input.of(settings, new Remarks()).excerpt(), settings, listener);
    }

    /** What the open step starts from. */
    static Excerpt beforeOpenStep(Excerpt recording, Settings settings) {
        List<DamageKind> earlier =
                Damages.FOUND_UNAIDED.subList(0, Damages.FOUND_UNAIDED.indexOf(settings.get(Damages.KIND)));
        List<Step> steps = take(earlier, recording, settings, Chain.Listener.NONE);
        return steps.isEmpty() ? recording : recording.mended(steps.get(steps.size() - 1).output);
    }

    private static List<Step> take(
            List<DamageKind> kinds, Excerpt recording, Settings settings, Chain.Listener listener) {
        List<Parameter<?>> read =
                new ArrayList<>(List.of(InputSettings.RECORDING, InputSettings.START, InputSettings.LENGTH));
        List<Step> steps = new ArrayList<>();
        for (DamageKind kind : kinds) {
            Excerpt input = steps.isEmpty() ? recording : recording.mended(steps.get(steps.size() - 1).output);
            read.add(switchFor(kind));
            kind.controls().stream()
                    .filter(control -> control.applies().test(settings))
                    .forEach(control -> read.add(control.parameter()));
            Settings own = SceneSettings.UNAIDED.withFrom(settings, read);
            steps.add(RECENT.get(List.of(kind, Picks.key(settings, read)), () -> take(kind, input, own, listener)));
        }
        return List.copyOf(steps);
    }

    private static Step take(DamageKind kind, Excerpt input, Settings settings, Chain.Listener listener) {
        Restoration restoration = Repair.of(kind).with(settings).on(input, Optional.empty());
        Optional<Finding> finding = Optional.of(restoration.scene().damage())
                .filter(Damage::isEvident)
                .map(damage -> new Finding(kind, damage));
        if (finding.isEmpty() || !settings.get(switchFor(kind))) {
            return new Step(kind, finding, Optional.empty(), List.of(), input.audio());
        }
        Run run = Chain.solve(restoration, listener);
        Remarks remarks = restoration.remarks();
        run.warnings().forEach(remarks::warn);
        return new Step(kind, finding, Optional.of(run.guarantee()), remarks.warnings(), run.output());
    }
}
