package lipsam.screen.bound;

import java.util.List;
import lipsam.core.Named;
import lipsam.lipschitz.bound.Swarm;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.TypedPsi;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.FormulaParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The Bound screen's parameters. The mask and L come from {@link MaskSettings}. */
public final class BoundSettings {
    /** The two sets of plots. */
    public enum Page implements Named {
        SEARCH("This mask"),
        LANDSCAPE("All L, a and b");

        private final String label;

        Page(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final ChoiceParameter<Architecture> ARCHITECTURE = new ChoiceParameter<>(
            "bound.architecture",
            "Architecture",
            Architecture.LIPSAM_M,
            Architecture.LIPSCHITZ,
            "Which ψ to bound. The masking ones use the shared g, a and b.");
    public static final FlagParameter TYPED = new FlagParameter(
            "bound.typed", "Use my own ψ(u, v)", false, "Bound an architecture of your own by the paper's two steps.");
    public static final FormulaParameter PSI = new FormulaParameter(
            "bound.psi",
            "ψ(u, v)",
            "sigmoid(u)*tanh(v)",
            List.of("u", "v"),
            "The new amplitude, from the network's output u and the old amplitude v. It must be 0 where v is 0.");
    public static final NumberParameter RESTARTS = NumberParameter.of(
                    "bound.restarts",
                    "Restarts",
                    Swarm.PAPER_RESTARTS,
                    1,
                    30,
                    NumberParameter.Scale.WHOLE,
                    "How many swarms to run. The paper takes the best of ten.")
            .allowing(1, 100);
    public static final NumberParameter SEED =
            NumberParameter.seed("bound.seed", "The same seed gives the same search.");
    public static final ChoiceParameter<Page> PAGE = new ChoiceParameter<>(
            "bound.page",
            "Show",
            Page.SEARCH,
            List.of(Page.values()),
            "The search for this mask's bound, or how the bound changes with L, a and b.");

    public static final List<Parameter<?>> ALL = List.of(ARCHITECTURE, TYPED, PSI, RESTARTS, SEED, PAGE);

    /** What the bound itself depends on. */
    public static final List<Parameter<?>> SUBJECT =
            Parameter.join(MaskSettings.SHARED, List.of(ARCHITECTURE, TYPED, PSI));

    private BoundSettings() {}

    public static Psi psi(Settings settings) {
        return settings.get(TYPED)
                ? TypedPsi.parse(settings.get(PSI))
                : settings.get(ARCHITECTURE).psi(MaskSettings.mask(settings));
    }

    public static boolean usesMask(Settings settings) {
        return !settings.get(TYPED) && settings.get(ARCHITECTURE).usesMask();
    }

    /** The architecture and its bound, typeset. */
    public static String latex(Settings settings) {
        String psi =
                settings.get(TYPED) ? "" : "\\psi=" + settings.get(ARCHITECTURE).latex() + ",\\quad ";
        return psi + "B^2=\\textstyle\\min_\\theta\\,\\sup_{(p,q)}\\;L^2p^2/\\theta+q^2/(1-\\theta)";
    }
}
