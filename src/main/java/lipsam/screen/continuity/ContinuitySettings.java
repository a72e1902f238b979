package lipsam.screen.continuity;

import java.util.List;
import lipsam.core.Named;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The Continuity screen's parameters. The two points are in units of the plane's radius, so they stay in view. */
public final class ContinuitySettings {
    /** What is put to the test. */
    public enum Page implements Named {
        PLANE("One number"),
        NETWORKS("Real networks");

        private final String label;

        Page(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final ChoiceParameter<Page> PAGE = new ChoiceParameter<>(
            "continuity.page",
            "Show",
            Page.PLANE,
            List.of(Page.values()),
            "A modifier of one complex number, or trained networks on real sound.");
    public static final ChoiceParameter<Specimen> SPECIMEN = new ChoiceParameter<>(
            "continuity.specimen",
            "Modifier",
            Specimen.BIAS,
            List.of(Specimen.values()),
            "One of the paper's two counter-examples, or one of the six architectures of its table.");
    public static final FlagParameter REPAIRED = new FlagParameter(
            "continuity.repaired",
            "Repair layer",
            false,
            "Adds the layer that makes the modifier Lipschitz continuous: a minimum for estimators, the line for masks.");
    public static final NumberParameter Z_SIZE = size("continuity.z.size", "z", 0.15);
    public static final NumberParameter Z_ANGLE = angle("continuity.z.angle", "z", 30);
    public static final NumberParameter W_SIZE = size("continuity.w.size", "w", 0.1);
    public static final NumberParameter W_ANGLE = angle("continuity.w.angle", "w", -150);

    /** The first page's own. */
    public static final List<Parameter<?>> PLANE = List.of(SPECIMEN, REPAIRED, Z_SIZE, Z_ANGLE, W_SIZE, W_ANGLE);

    public static final List<Parameter<?>> ALL =
            Parameter.join(Parameter.join(PLANE, TrialSettings.ALL), List.of(PAGE));

    /** All that the first page depends on. */
    public static final List<Parameter<?>> INPUTS = Parameter.join(PLANE, MaskSettings.SHARED);

    private ContinuitySettings() {}

    public static boolean showsNetworks(Settings settings) {
        return settings.get(PAGE) == Page.NETWORKS;
    }

    public static Architecture architecture(Settings settings) {
        return settings.get(SPECIMEN).architecture(settings.get(REPAIRED));
    }

    /** For an architecture the switch and the choice say the same thing, so a change to one carries over to the other. */
    public static Settings reconcile(Settings before, Settings after) {
        Specimen specimen = after.get(SPECIMEN);
        boolean repaired = after.get(REPAIRED);
        boolean lipschitz = Architecture.LIPSCHITZ.contains(architecture(after));
        if (specimen.isExample() || lipschitz == repaired) {
            return after;
        }
        if (specimen != before.get(SPECIMEN) || repaired == before.get(REPAIRED)) {
            return after.with(REPAIRED, lipschitz);
        }
        return after.with(
                SPECIMEN,
                specimen.usesMask()
                        ? (repaired ? Specimen.LIPSAM_M : Specimen.AM_M)
                        : (repaired ? Specimen.LIPSAM_E : Specimen.AM_E));
    }

    /** A size as its control shows it: in the units of a plane with this radius. */
    public static NumberParameter onPlane(NumberParameter share, double radius) {
        return NumberParameter.of(
                        share.key() + ".on-plane",
                        share.label(),
                        radius * share.initial(),
                        0,
                        radius * share.slider().high(),
                        share.scale(),
                        share.help())
                .allowing(0, radius * share.allowed().high());
    }

    private static NumberParameter size(String key, String point, double initial) {
        return NumberParameter.of(
                        key,
                        "Size of " + point,
                        initial,
                        0,
                        1,
                        NumberParameter.Scale.LINEAR,
                        "How far " + point + " is from zero. You can also drag the point.")
                .allowing(0, 1.5);
    }

    private static NumberParameter angle(String key, String point, double initial) {
        return NumberParameter.of(
                        key,
                        "Phase of " + point,
                        initial,
                        -180,
                        180,
                        NumberParameter.Scale.LINEAR,
                        "The angle of " + point + ". An amplitude modifier keeps it.")
                .in("°");
    }
}
