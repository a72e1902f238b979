package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.MORE_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.UNLISTED;
import static lipsam.screen.quantity.Quantity.Trait.YES_OR_NO;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lipsam.chart.Ink;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.restore.Damages;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** The Restore screen's quantities, and how its settings depend on each other. */
final class RestoreSubject extends Subject {
    /** A run on a longer excerpt shares the cores well by itself, and several at once could fill the memory. */
    private static final double LONGEST_SMALL_SECONDS = 10;

    RestoreSubject() {
        super(
                ScreenId.RESTORE,
                Stream.of(
                                Solvers.PARAMETERS,
                                RestoreSettings.METHOD,
                                List.of(SceneSettings.NOISE, RestoreSettings.RIVAL),
                                RestoreSettings.RUN)
                        .<Parameter<?>>flatMap(List::stream)
                        .toList(),
                List.of(RestoreStudies.run(), RestoreStudies.setUp()));
        add(
                Quantity.observed("restore.gain-over-start", "Gain over the current point", MORE_IS_BETTER)
                        .in("dB"),
                (start, now) -> value(RestoreStudies.SCORE, now, now) - value(RestoreStudies.SCORE, start, start));
        add(
                Quantity.observed("restore.rival-si-snr", "The rival's score", MORE_IS_BETTER, UNLISTED)
                        .in("dB"),
                (start, now) -> RestoreStudy.rivalOf(now)
                        .map(rival ->
                                rival.restoration().start().finish().last().score())
                        .orElse(Double.NaN));
        add(
                Quantity.observed("restore.same-scene", "Same scene", YES_OR_NO, UNLISTED),
                (start, now) -> flag(!now.differs(start, Scenes.PARAMETERS)));
    }

    @Override
    public String latex(Settings settings) {
        return RestoreStudy.of(settings).solver().latex();
    }

    @Override
    boolean uses(Settings settings, NumberParameter number) {
        SolverKind solver = settings.get(RestoreSettings.SOLVER);
        if (Solvers.PARAMETERS.contains(number)) {
            return solver.parameters().contains(number);
        }
        if (RestoreSettings.METHOD.contains(number)) {
            return solver.usesDenoiser();
        }
        if (RestoreSettings.MASK.contains(number)) {
            return RestoreEdits.usesMask(settings);
        }
        return InputSettings.ALL.contains(number)
                || settings.get(Damages.KIND).controls().stream()
                        .anyMatch(control -> control.parameter().equals(number)
                                && control.applies().test(settings));
    }

    @Override
    public boolean follows(Settings settings, NumberParameter number) {
        return settings.get(RestoreSettings.AUTOMATIC) && Solvers.PARAMETERS.contains(number);
    }

    @Override
    public Settings fixed(Settings settings) {
        Tuning inForce = Tuning.RECOMMENDED;
        for (NumberParameter value : settings.get(RestoreSettings.SOLVER).parameters()) {
            inForce = inForce.with(value, inForce(value, settings));
        }
        return RestoreEdits.manual(settings, inForce);
    }

    @Override
    public Settings fixedAs(Settings settings, Settings earlier) {
        return RestoreEdits.manual(settings, Tuning.from(earlier, Solvers.PARAMETERS));
    }

    @Override
    public boolean solves() {
        return true;
    }

    @Override
    public Lineup usualLineup(Settings settings) {
        if (isLarge(settings)) {
            return Lineup.ONE;
        }
        return settings.get(RestoreSettings.SOLVER).usesDenoiser() ? Lineup.DENOISERS : Lineup.SOLVERS;
    }

    @Override
    public List<Variant> variants(Settings settings, Lineup lineup) {
        List<Settings> methods = switch (lineup) {
            case ONE -> List.of(settings);
            case RIVAL -> withRival(settings);
            case DENOISERS ->
                ModelKind.DENOISERS.stream()
                        .map(kind -> withDenoiser(settings, kind))
                        .toList();
            case SOLVERS ->
                Solvers.ALL.stream()
                        .map(solver -> solver.equals(settings.get(RestoreSettings.SOLVER))
                                ? settings
                                : RestoreEdits.withSolver(settings, solver))
                        .toList();
        };
        boolean oneSolver = methods.stream()
                        .map(method -> method.get(RestoreSettings.SOLVER))
                        .distinct()
                        .count()
                == 1;
        return methods.stream()
                .map(method -> variant(method, oneSolver && methods.size() > 1))
                .toList();
    }

    @Override
    public Settings limited(Settings settings, int iterations) {
        return applies(settings, Tuning.ITERATIONS) && inForce(Tuning.ITERATIONS, settings) > iterations
                ? with(settings, Tuning.ITERATIONS, iterations)
                : settings;
    }

    @Override
    public boolean isLarge(Settings settings) {
        return settings.get(InputSettings.LENGTH) > LONGEST_SMALL_SECONDS;
    }

    /** A recording with no reference has no score. */
    @Override
    public Quantity firstQuantity(Settings settings) {
        return SceneSettings.isRecording(settings)
                        && settings.get(InputSettings.REFERENCE).equals(InputSettings.NONE)
                ? RestoreStudies.LAST_STEP
                : RestoreStudies.SCORE;
    }

    /** So the cells along a value that the solver never reads are one run. */
    @Override
    Settings essence(Settings settings) {
        SolverKind solver = settings.get(RestoreSettings.SOLVER);
        List<Parameter<?>> unread = Parameter.join(
                Solvers.PARAMETERS.stream()
                        .filter(value -> !solver.parameters().contains(value))
                        .toList(),
                solver.usesDenoiser()
                        ? List.of(RestoreSettings.PRIOR)
                        : List.of(RestoreSettings.DENOISER, RestoreSettings.C, RestoreSettings.TAU));
        return RestoreEdits.run(settings).withFrom(Settings.INITIAL, unread);
    }

    private double inForce(NumberParameter value, Settings settings) {
        return follows(settings, value)
                ? value(Objects.requireNonNull(RestoreStudies.VALUES.get(value)), settings, settings)
                : settings.get(value);
    }

    /** The rival's own rival is this method, so that opening one of its points keeps the pair. */
    private static List<Settings> withRival(Settings settings) {
        Pick rival = settings.get(RestoreSettings.RIVAL);
        // The known room is no method, but another scene.
        return rival.equals(InputSettings.NONE) || rival.equals(RestoreSettings.KNOWN_ROOM)
                ? List.of(settings)
                : List.of(
                        settings,
                        withModel(settings, rival)
                                .with(RestoreSettings.OWN_MASK, false)
                                .with(RestoreSettings.RIVAL, modelOf(settings)));
    }

    /** The model in use stands for its own kind. The others are the shipped ones that learned in the most noise. */
    private static Settings withDenoiser(Settings settings, ModelKind kind) {
        return settings.get(RestoreSettings.SOLVER).usesDenoiser() && kindOf(settings) == kind
                ? settings
                : withModel(
                        settings,
                        RestoreSettings.DENOISER.offered(ShippedModels.name(kind, ShippedModels.TRAINING_SNRS.get(0))));
    }

    private static Settings withModel(Settings settings, Pick pick) {
        return RestoreEdits.withModel(settings, pick, RestoreStudy.load(pick, settings))
                .withFrom(settings, Scenes.PARAMETERS);
    }

    /** @param byModel whether the methods differ in their models alone */
    private static Variant variant(Settings settings, boolean byModel) {
        SolverKind solver = settings.get(RestoreSettings.SOLVER);
        ModelKind kind = solver.usesDenoiser() ? kindOf(settings) : ModelKind.ENERGY_PRIOR;
        return new Variant(
                solver.shortLabel() + (solver.usesDenoiser() ? ", " + kind.label() : ""),
                byModel ? kind.label() : solver.shortLabel(),
                byModel ? Ink.of(kind) : RestoreStudy.ink(solver, kind),
                settings);
    }

    private static Pick modelOf(Settings settings) {
        if (settings.get(RestoreSettings.SOLVER).usesDenoiser()) {
            return settings.get(RestoreSettings.DENOISER);
        }
        Pick prior = settings.get(RestoreSettings.PRIOR);
        return prior instanceof Pick.Own ? prior : RestoreSettings.RIVAL.offered(ModelKind.ENERGY_PRIOR.id());
    }

    private static ModelKind kindOf(Settings settings) {
        return RestoreStudy.load(settings.get(RestoreSettings.DENOISER), settings)
                .kind();
    }
}
