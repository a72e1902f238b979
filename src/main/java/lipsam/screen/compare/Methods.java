package lipsam.screen.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.model.ModelFile;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** The methods that each experiment tries. */
final class Methods {
    /** What is tried with γ = 0: α times the noise power ratio, or α itself under an exact fit, and the strengths. */
    private static final double[] ALPHA_GRID = {0.125, 0.5, 2};

    private static final double[] STRENGTH_GRID = {1, 2, 4};
    private static final double[] EXACT_STRENGTH_GRID = {0.3, 1, 3};
    private static final int GRID_ITERATIONS = 200;

    private record Entry(Pick pick, Model model, double snrDb) {}

    private final Settings compare;
    /** Restore's settings with the experiment's damage, from which the solvers take their recommended values. */
    private final Settings base;

    private final Conditions.Fit fit;
    private final List<Entry> models;

    private Methods(Settings compare, Consumer<String> skipped) {
        this.compare = compare;
        base = Settings.INITIAL
                .with(Damages.KIND, compare.get(CompareSettings.DAMAGE))
                .with(SceneSettings.NOISE, compare.get(CompareSettings.NOISE));
        fit = compare.get(CompareSettings.DAMAGE).fit();
        models = models(compare, skipped);
    }

    static List<Method> of(Settings compare, Consumer<String> skipped) {
        Methods methods = new Methods(compare, skipped);
        return compare.get(CompareSettings.QUESTION) == CompareSettings.Question.PAPER
                ? methods.paper()
                : methods.cost();
    }

    private List<Method> paper() {
        List<Method> methods = new ArrayList<>();
        methods.add(ridge(fit == Conditions.Fit.FILTERED ? Admm.PAPER_GAMMA : recommendedRidge()));
        models.forEach(entry -> methods.add(paperAdmm(entry.model.kind().label(), entry)));
        return methods;
    }

    /** Each kind of denoiser is represented by its model with the lowest training SNR, which denoises most. */
    private List<Method> cost() {
        List<Method> methods = new ArrayList<>(List.of(ridge(recommendedRidge())));
        for (SolverKind solver : Solvers.ALL) {
            if (solver.prior() == SolverKind.Prior.ENERGY) {
                methods.add(new Method(
                        solver.shortLabel() + ", energy prior",
                        "",
                        solver,
                        ModelKind.ENERGY_PRIOR,
                        Double.NaN,
                        base.with(RestoreSettings.SOLVER, solver)));
            }
        }
        for (ModelKind kind : ModelKind.DENOISERS) {
            models.stream()
                    .filter(entry -> entry.model.kind() == kind)
                    .findFirst()
                    .ifPresent(entry -> methods.addAll(contenders(entry)));
        }
        return methods;
    }

    private List<Method> contenders(Entry entry) {
        ModelKind kind = entry.model.kind();
        List<Method> methods = new ArrayList<>();
        if (kind == ModelKind.COREM_LIPSAM_E && fit == Conditions.Fit.FILTERED) {
            methods.add(paperAdmm("Paper's ADMM, " + kind.label(), entry));
        }
        for (SolverKind solver : Solvers.ALL) {
            // ADMM enters with its grid, and every other solver with its recommended values.
            if (kind.isControlled() && solver.usesDenoiser() && !solver.equals(Admm.KIND)) {
                methods.add(new Method(
                        solver.shortLabel() + ", " + kind.label(), "", solver, kind, entry.snrDb, with(entry, solver)));
            }
        }
        if (kind != ModelKind.COREM_LIPSAM_M) {
            methods.addAll(grid(entry));
        }
        return methods;
    }

    /** A box looks the same for every α, so there only the strength is varied. */
    private List<Method> grid(Entry entry) {
        double noise = SceneSettings.noiseRatio(base);
        double[] alphas = switch (fit) {
            case FILTERED -> Signals.scaled(ALPHA_GRID, 1 / noise);
            case DIRECT -> Signals.scaled(ALPHA_GRID, 2);
            case EXACT -> new double[] {1};
        };
        double[] strengths = switch (fit) {
            case FILTERED -> STRENGTH_GRID;
            case DIRECT -> Signals.scaled(STRENGTH_GRID, Math.sqrt(noise * Signals.powerRatio(entry.snrDb)) / 2);
            case EXACT -> EXACT_STRENGTH_GRID;
        };
        List<Method> methods = new ArrayList<>();
        double iterations = Math.min(GRID_ITERATIONS, compare.get(CompareSettings.ITERATIONS));
        for (double alpha : alphas) {
            for (double strength : strengths) {
                methods.add(new Method(
                        "γ = 0, " + entry.model.kind().label(),
                        "α = " + Numbers.brief(alpha) + ", s = " + Numbers.brief(strength),
                        Admm.KIND,
                        entry.model.kind(),
                        entry.snrDb,
                        admm(entry, 0, alpha, strength).with(Tuning.ITERATIONS, iterations)));
            }
        }
        return methods;
    }

    /** The paper's γ and α are for a room. On other damage, ADMM keeps its recommended values. */
    private Method paperAdmm(String family, Entry entry) {
        double alpha = Admm.paperAlpha(((DenoiserModel) entry.model).c(), Admm.PAPER_GAMMA)
                * compare.get(CompareSettings.ALPHA)
                / CompareSettings.ALPHA.initial();
        return new Method(
                family,
                entry.pick instanceof Pick.Own
                        ? entry.pick.label()
                        : "trained at " + Numbers.brief(entry.snrDb) + " dB",
                Admm.KIND,
                entry.model.kind(),
                entry.snrDb,
                fit == Conditions.Fit.FILTERED
                        ? admm(entry, Admm.PAPER_GAMMA, alpha, 1)
                                .with(Tuning.ITERATIONS, compare.get(CompareSettings.ITERATIONS))
                        : with(entry, Admm.KIND));
    }

    private Settings admm(Entry entry, double gamma, double alpha, double strength) {
        return with(entry, Admm.KIND)
                .with(RestoreSettings.AUTOMATIC, false)
                .with(Tuning.GAMMA, gamma)
                .with(Tuning.ALPHA, alpha)
                .with(Tuning.STRENGTH, strength);
    }

    private Settings with(Entry entry, SolverKind solver) {
        return RestoreEdits.withModel(base, entry.pick, entry.model).with(RestoreSettings.SOLVER, solver);
    }

    private double recommendedRidge() {
        return RidgeFilter.recommendedGamma(Conditions.nominal(fit, SceneSettings.noiseRatio(base)));
    }

    private Method ridge(double gamma) {
        return new Method(
                "Ridge filter",
                "γ = " + Numbers.brief(gamma),
                RidgeFilter.KIND,
                ModelKind.ENERGY_PRIOR,
                Double.NaN,
                base.with(RestoreSettings.SOLVER, RidgeFilter.KIND)
                        .with(RestoreSettings.AUTOMATIC, false)
                        .with(Tuning.GAMMA, gamma));
    }

    private static List<Entry> models(Settings compare, Consumer<String> skipped) {
        List<Entry> entries = new ArrayList<>();
        for (Pick pick : picks(compare.get(CompareSettings.MODELS))) {
            Cancellation.check();
            try {
                Model model = RestoreStudy.load(pick, compare);
                if (model instanceof DenoiserModel) {
                    entries.add(new Entry(
                            pick,
                            model,
                            model.trainingSnrDb()
                                    .orElseThrow(() -> new InputException(
                                            pick.label() + ": its metadata has no training_snr_db."))));
                }
            } catch (InputException fault) {
                skipped.accept(String.valueOf(fault.getMessage()));
            }
        }
        if (entries.isEmpty()) {
            throw new InputException(compare.get(CompareSettings.MODELS).label()
                    + " holds no denoiser models. Choose a folder of .safetensors files.");
        }
        entries.sort(Comparator.comparingDouble(Entry::snrDb).thenComparing(entry -> entry.model.kind()));
        return entries;
    }

    private static List<? extends Pick> picks(Pick folder) {
        if (!(folder instanceof Pick.Own own)) {
            return RestoreSettings.DENOISER.offered().stream()
                    .filter(pick -> !pick.equals(RestoreSettings.HAND_MADE))
                    .toList();
        }
        try (Stream<Path> files = Files.list(own.path())) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ModelFile.EXTENSION))
                    .sorted()
                    .map(Pick.Own::new)
                    .toList();
        } catch (IOException fault) {
            throw new InputException(
                    own.path() + " is not a folder that can be read. Name a folder of model files.", fault);
        }
    }
}
