package lipsam.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lipsam.core.Named;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.restore.damage.Conditions;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.setting.NumberParameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a solver, its model and its parameters. */
final class SolverOptions {

    /** For the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.ALL.stream().map(Named::id).iterator();
        }
    }

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: descent, or the best for the denoiser).")
    private @Nullable String solver;

    @Option(
            names = "--denoiser",
            paramLabel = "MODEL",
            description = {
                "A model file, or soft-threshold, rem-am-e, rem-am-m, corem-lipsam-e, corem-lipsam-m or energy-prior.",
                "Add -20db or -30db for another training SNR."
            })
    private @Nullable String denoiser;

    @Option(names = "--gamma", description = "The ridge weight.")
    private @Nullable Double gamma;

    @Option(names = "--alpha", description = "The weight of the data term.")
    private @Nullable Double alpha;

    @Option(names = "--strength", description = "s, which replaces the residual R by s R(./s).")
    private @Nullable Double strength;

    @Option(names = "--tau", description = "The threshold of soft-thresholding.")
    private @Nullable Double tau;

    @Option(
            names = {"-C", "--residual-constant"},
            paramLabel = "C",
            description = "The Lipschitz constant of a CoReM model's residual.")
    private @Nullable Double c;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most iterations. Given without --tolerance, exactly so many.")
    private @Nullable Integer iterations;

    @Option(
            names = "--tolerance",
            description = "Stop at a step of at most this share of the estimate's norm; 0 never stops early.")
    private @Nullable Double tolerance;

    SolverKind kind(Conditions.Fit fit) {
        if (solver != null) {
            return Choices.parse("--solver", Solvers.ALL, solver);
        }
        boolean tuned = gamma != null || alpha != null || strength != null || c != null;
        return Solvers.usualFor(fit, named(), tuned);
    }

    /** Empty where the solver's own default is meant. */
    Optional<Model> model(SolverKind kind) {
        return named().or(() -> c != null && kind.usesDenoiser()
                        ? Optional.of(ShippedModels.denoiser(ModelKind.COREM_LIPSAM_E))
                        : Optional.empty())
                .map(model -> model.tuned(this::adjusted));
    }

    Tuning tuning(SolverKind kind) {
        Tuning stated = stating(Tuning.RECOMMENDED, "--gamma", Tuning.GAMMA, gamma);
        stated = stating(stated, "--alpha", Tuning.ALPHA, alpha);
        // A solver that has no denoiser takes any strength, and warns that it has no effect.
        stated = stating(stated, "--strength", Tuning.STRENGTH, kind.usesDenoiser() ? strength : null);
        stated = stating(stated, "--iterations", Tuning.ITERATIONS, iterations);
        return stating(stated, "--tolerance", Tuning.TOLERANCE, tolerance);
    }

    /** A sentence for each option that this solver does not read. */
    List<String> unused(Solver used) {
        List<NumberParameter> read = used.kind().parameters();
        Optional<ModelKind> model =
                used.denoiser().flatMap(any -> used.prior()).flatMap(prior -> Named.find(ModelKind.ALL, prior.id()));
        return new TreeMap<>(Map.of(
                        "--gamma", gamma != null && !read.contains(Tuning.GAMMA),
                        "--alpha", alpha != null && !read.contains(Tuning.ALPHA),
                        "--strength", strength != null && !read.contains(Tuning.STRENGTH),
                        "--denoiser", denoiser != null && used.prior().isEmpty(),
                        "--tau", tau != null && !model.equals(Optional.of(ModelKind.SOFT_THRESHOLD)),
                        "-C", c != null && model.filter(ModelKind::isControlled).isEmpty()))
                .entrySet().stream()
                        .filter(Map.Entry::getValue)
                        .map(option -> option.getKey() + " has no effect with this solver and denoiser.")
                        .toList();
    }

    private Optional<Model> named() {
        if (denoiser == null) {
            return tau == null
                    ? Optional.empty()
                    : Optional.of(ModelFile.load(ShippedModels.source(ModelKind.SOFT_THRESHOLD)));
        }
        return Optional.of(ModelFile.load(Choices.model("--denoiser", denoiser)));
    }

    private DenoiserModel adjusted(DenoiserModel model) {
        if (tau != null && model.kind() == ModelKind.SOFT_THRESHOLD) {
            return model.withTau(tau);
        }
        return c != null && model.kind().isControlled() ? model.withC(c) : model;
    }

    private static Tuning stating(Tuning tuning, String option, NumberParameter parameter, @Nullable Number value) {
        return value == null ? tuning : Choices.naming(option, () -> tuning.stating(parameter, value.doubleValue()));
    }
}
