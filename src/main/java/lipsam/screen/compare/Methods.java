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
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Defaults;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** The methods that each experiment tries. */
final class Methods {

    private static final int GRID_ITERATIONS = 200;

    private record Entry(Pick pick, DenoiserModel model, double snrDb) {}

    private final Settings compare;
    /** Restore's settings with the experiment's damage, from which the solvers take their recommended values. */
    private final Settings base;

    private final boolean inRooms;
    private final Defaults defaults;
    private final List<Entry> models;

    private Methods(Settings compare, Consumer<String> skipped) {
        this.compare = compare;
        base = Settings.INITIAL
                .with(Damages.KIND, compare.get(CompareSettings.DAMAGE))
                .with(SceneSettings.NOISE, compare.get(CompareSettings.NOISE));
        inRooms = CompareSettings.usesRooms(compare);
        defaults = Defaults.of(
                Conditions.nominal(compare.get(CompareSettings.DAMAGE).fit(), SceneSettings.noiseRatio(base)));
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
        methods.add(ridge(inRooms ? Admm.PAPER_GAMMA : defaults.ridgeGamma()));
        models.forEach(entry -> methods.add(paperAdmm(entry.model.kind().label(), entry)));
        return methods;
    }

    /** Each kind of denoiser is represented by its model with the lowest training SNR, which denoises most. */
    private List<Method> cost() {
        List<Method> methods = new ArrayList<>(List.of(ridge(defaults.ridgeGamma())));
        for (SolverKind solver : Solvers.ALL) {
            if (solver.prior() == SolverKind.Uses.ENERGY) {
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
        if (kind == ModelKind.COREM_LIPSAM_E && inRooms) {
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

    private List<Method> grid(Entry entry) {

        List<Method> methods = new ArrayList<>();
        double iterations = Math.min(GRID_ITERATIONS, compare.get(CompareSettings.ITERATIONS));
        for (double alpha : defaults.alphasToTry()) {
            for (double strength : defaults.strengthsToTry(entry.snrDb)) {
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
        double alpha = Admm.paperAlpha(entry.model.c(), Admm.PAPER_GAMMA)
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
                inRooms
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
                RestoreStudy.load(pick, compare)
                        .asDenoiser()
                        .ifPresent(model -> entries.add(new Entry(
                                pick,
                                model,
                                model.trainingSnrDb()
                                        .orElseThrow(() -> new InputException(
                                                pick.label() + ": its metadata has no training_snr_db.")))));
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
