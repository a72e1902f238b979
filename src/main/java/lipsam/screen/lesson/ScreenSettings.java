package lipsam.screen.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.SolverKind;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** The settings that make the screen on show what it is. A step keeps these, and a handout lists those in force. */
public record ScreenSettings(Settings settings) {
    /** When a setting has an effect, where neither its subject nor its damage tells. */
    private static final Map<Parameter<?>, Predicate<Settings>> CONDITIONS = new HashMap<>();

    static {
        when(MaskSettings::showsSpeech, MaskSettings.SPEECH, MaskSettings.NOISE);
        when(now -> !MaskSettings.showsSpeech(now), MaskSettings.NETWORK, MaskSettings.RANGE);
        when(now -> now.get(MaskSettings.CLIPPED), MaskSettings.CLIP_LEVEL);
        when(now -> now.get(BoundSettings.TYPED), BoundSettings.PSI);
        when(now -> !now.get(BoundSettings.TYPED), BoundSettings.ARCHITECTURE);
        when(ContinuitySettings::showsNetworks, TrialSettings.INPUTS.toArray(Parameter<?>[]::new));
        when(now -> !ContinuitySettings.showsNetworks(now), ContinuitySettings.SPECIMEN, ContinuitySettings.REPAIRED);
        when(now -> now.get(TrialSettings.REPAIRED), TrialSettings.A, TrialSettings.B);
        when(SceneSettings::isSimulated, InputSettings.SPEECH);
        when(SceneSettings::isRecording, InputSettings.RECORDING, InputSettings.REFERENCE);
        when(now -> now.get(RestoreSettings.SOLVER).usesDenoiser(), RestoreSettings.DENOISER, RestoreSettings.OWN_MASK);
        when(now -> now.get(RestoreSettings.SOLVER).prior() == SolverKind.Uses.ENERGY, RestoreSettings.PRIOR);
        // Which kind a user's own model is cannot be told without reading it.
        when(
                now -> !(now.get(RestoreSettings.DENOISER) instanceof Pick.BuiltIn shipped)
                        || shipped.id().startsWith(ModelKind.SOFT_THRESHOLD.id()),
                RestoreSettings.TAU);
    }

    public ScreenId screen() {
        return settings.get(ViewSettings.SCREEN);
    }

    /** On Explore, that of the screen whose quantity is mapped. */
    public Subject subject() {
        return Subjects.of(screen()).orElseGet(() -> ExploreSettings.subject(settings));
    }

    /**
     * Other settings, with this screen as it stands. A file that is chosen but not used stays out, since it would be
     * handed out with the lesson.
     */
    public Settings putInto(Settings other) {
        List<Parameter<?>> taken = AllSettings.ALL.stream()
                .filter(each -> isOwn(each) || subject().inputs().contains(each))
                .filter(each -> !(settings.get(each) instanceof Pick.Own) || applies(each))
                .toList();
        return other.withFrom(settings, taken)
                .withFrom(settings, screen() == ScreenId.RESTORE ? List.of(ViewSettings.STAGE) : List.of())
                .with(ViewSettings.SCREEN, screen());
    }

    /** Whether other settings give the same screen. */
    public boolean matches(Settings other) {
        return RestoreEdits.withRecommended(putInto(other)).equals(RestoreEdits.withRecommended(other));
    }

    /** The settings that the screen's results depend on now, in the order of a workspace. */
    public List<Parameter<?>> inForce() {
        return AllSettings.ALL.stream()
                .filter(each -> subject().inputs().contains(each) || (screen() == ScreenId.EXPLORE && isOwn(each)))
                .filter(this::applies)
                .toList();
    }

    /** A setting's value for a reader. A file is named without its folder. */
    public String worded(Parameter<?> parameter) {
        Object value = settings.get(parameter);
        if (parameter instanceof NumberParameter number) {
            return (Numbers.significant(controlScale(number) * settings.get(number), number.isWhole() ? 10 : 4) + " "
                            + number.unit())
                    .strip()
                    .replace('-', '−');
        } else if (value instanceof Named choice) {
            return choice.label();
        } else if (value instanceof Pick pick) {
            return pick.label();
        } else if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        return value instanceof List<?> list ? String.valueOf(list.size()) : value.toString();
    }

    /** What its control multiplies a stored number by. Continuity stores sizes as shares of its plane's radius. */
    double controlScale(NumberParameter number) {
        return List.of(ContinuitySettings.Z_SIZE, ContinuitySettings.W_SIZE).contains(number)
                ? ContinuityStudy.radius(settings.get(ContinuitySettings.SPECIMEN))
                : 1;
    }

    private boolean isOwn(Parameter<?> parameter) {
        return parameter.key().startsWith(screen().id() + ".");
    }

    private boolean applies(Parameter<?> parameter) {
        Settings page = screen() == ScreenId.EXPLORE
                ? subject().turnedTo(settings.get(ExploreSettings.SHOW), settings)
                : settings;
        if (!CONDITIONS.getOrDefault(parameter, now -> true).test(page)) {
            return false;
        }
        // The mask's function counts wherever its line does.
        if ((parameter.equals(MaskSettings.G) ? MaskSettings.A : parameter) instanceof NumberParameter number) {
            return !subject().inputs().contains(number) || subject().applies(page, number);
        }
        boolean ofOneDamage = Scenes.PARAMETERS.contains(parameter)
                && !InputSettings.ALL.contains(parameter)
                && !parameter.equals(Damages.KIND);
        return !ofOneDamage
                || InputSettings.controls(settings.get(Damages.KIND)).stream()
                        .anyMatch(control -> control.parameter().equals(parameter)
                                && control.applies().test(settings));
    }

    private static void when(Predicate<Settings> condition, Parameter<?>... parameters) {
        Stream.of(parameters).forEach(parameter -> CONDITIONS.merge(parameter, condition, Predicate::and));
    }
}
