package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.io.Source;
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
    private static final double LARGEST = 1e15;
    private static final int MOST_ITERATIONS = 1_000_000;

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
        return Solvers.bestFor(
                named().map(Model::kind).orElse(tuned ? ModelKind.COREM_LIPSAM_E : ModelKind.ENERGY_PRIOR), fit);
    }

    /** Empty where the solver's own default is meant. */
    Optional<Model> model(SolverKind kind) {
        return named().or(() -> c != null && kind.usesDenoiser()
                        ? Optional.of(ModelFile.load(ShippedModels.source(ModelKind.COREM_LIPSAM_E)))
                        : Optional.empty())
                .map(model -> model instanceof DenoiserModel found ? adjusted(found) : model);
    }

    /** Whether the options fix the weights that would otherwise follow from the noise. */
    boolean statesWeights() {
        return gamma != null || alpha != null;
    }

    Tuning tuning() {
        Map<NumberParameter, Double> stated = new HashMap<>();
        if (gamma != null) {
            stated.put(Tuning.GAMMA, within("--gamma", gamma, 0, LARGEST));
        }
        if (alpha != null) {
            stated.put(Tuning.ALPHA, within("--alpha", alpha, 1 / LARGEST, LARGEST));
        }
        if (strength != null) {
            stated.put(Tuning.STRENGTH, strength);
        }
        if (iterations != null) {
            stated.put(Tuning.ITERATIONS, within("--iterations", iterations, 1, MOST_ITERATIONS));
            stated.put(Tuning.TOLERANCE, 0.0);
        }
        if (tolerance != null) {
            stated.put(Tuning.TOLERANCE, within("--tolerance", tolerance, 0, Double.POSITIVE_INFINITY));
        }
        return new Tuning(Map.copyOf(stated));
    }

    /** A sentence for each option that this solver does not read. */
    List<String> unused(Solver used) {
        List<NumberParameter> read = used.kind().parameters();
        Optional<ModelKind> model = used.denoiser().map(found -> found.model().kind());
        return new TreeMap<>(Map.of(
                        "--gamma", gamma != null && !read.contains(Tuning.GAMMA),
                        "--alpha", alpha != null && !read.contains(Tuning.ALPHA),
                        "--strength", strength != null && !read.contains(Tuning.STRENGTH),
                        "--denoiser", denoiser != null && used.model().isEmpty(),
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
        Source source = ShippedModels.find(denoiser).orElse(new Source.UserFile(Path.of(denoiser)));
        if (source instanceof Source.UserFile file && !Files.exists(file.path())) {
            throw new InputException("--denoiser: '" + denoiser + "' is neither a file nor one of "
                    + ModelKind.ALL.stream().map(Named::id).toList() + ".");
        }
        return Optional.of(ModelFile.load(source));
    }

    private DenoiserModel adjusted(DenoiserModel model) {
        if (tau != null && model.kind() == ModelKind.SOFT_THRESHOLD) {
            return model.withTau(tau);
        }
        return c != null && model.kind().isControlled() ? model.withC(c) : model;
    }

    private static double within(String option, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new InputException(option + " is " + Numbers.significant(value, 8) + ": choose it between "
                    + Numbers.brief(low) + " and " + Numbers.brief(high) + ".");
        }
        return value;
    }
}
