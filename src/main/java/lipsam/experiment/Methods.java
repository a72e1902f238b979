package lipsam.experiment;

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
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.denoiser.ModelKind;
import lipsam.io.model.ModelFile;
import lipsam.recovery.Admm;
import lipsam.recovery.RidgeFilter;
import lipsam.recovery.SolverKind;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Signals;
import lipsam.study.CompareSettings;
import lipsam.study.Picks;
import lipsam.study.RestoreEdits;
import lipsam.study.RestoreSettings;

/** The methods that each experiment tries. */
final class Methods {
    /** α times the noise power ratio, and the strengths, that are tried with γ = 0. */
    private static final double[] ALPHA_GRID = {0.125, 0.5, 2};

    private static final double[] STRENGTH_GRID = {1, 2, 4};
    private static final int GRID_ITERATIONS = 200;

    private record Entry(Pick pick, Model model, double snrDb) {}

    private final Settings compare;
    private final List<Entry> models;

    private Methods(Settings compare, Consumer<String> skipped) {
        this.compare = compare;
        models = models(compare, skipped);
    }

    static List<Method> of(Settings compare, Consumer<String> skipped) {
        Methods methods = new Methods(compare, skipped);
        return compare.get(CompareSettings.QUESTION) == CompareSettings.Question.PAPER
                ? methods.paper()
                : methods.cost();
    }

    private List<Method> paper() {
        List<Method> methods = new ArrayList<>(List.of(ridge(Admm.PAPER_GAMMA)));
        models.forEach(entry -> methods.add(paperAdmm(entry.model.kind().label(), entry)));
        return methods;
    }

    /** Each kind is represented by its model with the lowest training SNR, which denoises most. */
    private List<Method> cost() {
        double noise = Signals.powerRatio(compare.get(CompareSettings.NOISE));
        List<Method> methods =
                new ArrayList<>(List.of(ridge(RidgeFilter.forNoise(noise).gamma())));
        methods.add(new Method(
                "Descent, energy prior", "", SolverKind.DESCENT, ModelKind.ENERGY_PRIOR, Double.NaN, Settings.INITIAL));
        for (ModelKind kind : ModelKind.DENOISERS) {
            models.stream()
                    .filter(entry -> entry.model.kind() == kind)
                    .findFirst()
                    .ifPresent(entry -> {
                        if (kind == ModelKind.COREM_LIPSAM_E) {
                            methods.add(paperAdmm("Paper's ADMM, " + kind.label(), entry));
                        }
                        if (kind.isControlled()) {
                            methods.add(new Method(
                                    "Contraction, " + kind.label(),
                                    "",
                                    SolverKind.CONTRACTION,
                                    kind,
                                    entry.snrDb,
                                    with(entry, SolverKind.CONTRACTION)));
                        }
                        if (kind != ModelKind.COREM_LIPSAM_M) {
                            methods.addAll(grid(entry, noise));
                        }
                    });
        }
        return methods;
    }

    private List<Method> grid(Entry entry, double noise) {
        List<Method> methods = new ArrayList<>();
        double iterations = Math.min(GRID_ITERATIONS, compare.get(CompareSettings.ITERATIONS));
        for (double alpha : ALPHA_GRID) {
            for (double strength : STRENGTH_GRID) {
                methods.add(new Method(
                        "γ = 0, " + entry.model.kind().label(),
                        "α = " + Numbers.brief(alpha / noise) + ", s = " + Numbers.brief(strength),
                        SolverKind.ADMM,
                        entry.model.kind(),
                        entry.snrDb,
                        admm(entry, 0, alpha / noise, strength).with(RestoreSettings.ITERATIONS, iterations)));
            }
        }
        return methods;
    }

    private Method paperAdmm(String family, Entry entry) {
        double alpha = Admm.paperAlpha(((DenoiserModel) entry.model).c(), Admm.PAPER_GAMMA);
        return new Method(
                family,
                entry.pick instanceof Pick.Own
                        ? entry.pick.label()
                        : "trained at " + Numbers.brief(entry.snrDb) + " dB",
                SolverKind.ADMM,
                entry.model.kind(),
                entry.snrDb,
                admm(entry, Admm.PAPER_GAMMA, alpha, 1)
                        .with(RestoreSettings.ITERATIONS, compare.get(CompareSettings.ITERATIONS)));
    }

    private static Settings admm(Entry entry, double gamma, double alpha, double strength) {
        return with(entry, SolverKind.ADMM)
                .with(RestoreSettings.AUTOMATIC, false)
                .with(RestoreSettings.GAMMA, gamma)
                .with(RestoreSettings.ALPHA, alpha)
                .with(RestoreSettings.STRENGTH, strength);
    }

    private static Settings with(Entry entry, SolverKind solver) {
        return RestoreEdits.withModel(Settings.INITIAL, entry.pick, entry.model).with(RestoreSettings.SOLVER, solver);
    }

    private static Method ridge(double gamma) {
        return new Method(
                "Ridge filter",
                "γ = " + Numbers.brief(gamma),
                SolverKind.RIDGE,
                ModelKind.ENERGY_PRIOR,
                Double.NaN,
                Settings.INITIAL
                        .with(RestoreSettings.SOLVER, SolverKind.RIDGE)
                        .with(RestoreSettings.AUTOMATIC, false)
                        .with(RestoreSettings.GAMMA, gamma));
    }

    private static List<Entry> models(Settings compare, Consumer<String> skipped) {
        List<Entry> entries = new ArrayList<>();
        for (Pick pick : picks(compare.get(CompareSettings.MODELS))) {
            Cancellation.check();
            try {
                Model model = Picks.model(pick, compare);
                if (model instanceof DenoiserModel) {
                    entries.add(new Entry(
                            pick,
                            model,
                            Numbers.parse(model.notes().getOrDefault("training_snr_db", ""))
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
