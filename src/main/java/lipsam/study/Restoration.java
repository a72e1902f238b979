package lipsam.study;

import java.util.OptionalDouble;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.recovery.Admm;
import lipsam.recovery.Contraction;
import lipsam.recovery.Guarantee;
import lipsam.recovery.Run;
import lipsam.recovery.Solver;
import lipsam.recovery.SolverKind;
import lipsam.recovery.Stopping;
import lipsam.recovery.Tuning;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;

/** A recording and a method, ready to run. */
public record Restoration(
        Settings settings, Recording recording, Model model, Solver solver, Stopping stopping, Guarantee guarantee) {
    public static Restoration of(Settings all) {
        Settings settings = RestoreEdits.run(all);
        Recording recording = Recording.of(settings);
        SolverKind kind = settings.get(RestoreSettings.SOLVER);
        Model model = model(settings, kind);
        Stopping usual = Stopping.defaultFor(kind, recording.observed().length);
        boolean automatic = settings.get(RestoreSettings.AUTOMATIC);
        double noiseDb = settings.get(RestoreSettings.NOISE);
        Tuning tuning = automatic
                ? Tuning.forNoise(noiseDb)
                : new Tuning(
                        noiseDb,
                        OptionalDouble.of(settings.get(RestoreSettings.GAMMA)),
                        OptionalDouble.of(settings.get(RestoreSettings.ALPHA)),
                        OptionalDouble.of(settings.get(RestoreSettings.STRENGTH)));
        Solver solver = tuning.solver(kind, model);
        return new Restoration(
                settings,
                recording,
                model,
                solver,
                automatic ? usual : new Stopping(settings.whole(RestoreSettings.ITERATIONS), usual.tolerance()),
                solver.guarantee(recording.problem()));
    }

    /** Starts from an earlier run's state, unless that is null or of another length. */
    public Run start(double @Nullable [] warmStart) {
        return new Run(
                recording.problem(),
                solver,
                stopping,
                recording.clean(),
                warmStart != null && warmStart.length == recording.problem().length() ? warmStart : null);
    }

    /** Ends sooner, for following a slider: each such run goes on from the one before. */
    public Restoration hurried() {
        Stopping sooner = new Stopping(stopping.iterations(), Math.max(stopping.tolerance(), 1e-6));
        return new Restoration(
                settings,
                recording,
                model,
                solver,
                solver.kind() == SolverKind.DESCENT ? sooner.atMost(30) : sooner,
                guarantee);
    }

    /** The ridge filter's SI-SNR; NaN with no reference. */
    public double baselineSiSnr() {
        return new Run(
                        recording.problem(),
                        solver.baseline(),
                        Stopping.defaultFor(SolverKind.RIDGE),
                        recording.clean(),
                        null)
                .finish()
                .last()
                .siSnr();
    }

    /** A short name for legends. */
    public String label() {
        return switch (solver.kind()) {
            case RIDGE -> "Ridge filter";
            case DESCENT -> "Descent";
            case ADMM -> "ADMM, " + denoiserName();
            case CONTRACTION -> "Contraction, " + denoiserName();
        };
    }

    /** The update in force, typeset. */
    public String latex() {
        return switch (solver.kind()) {
            case RIDGE -> "\\hat{x}=(H^{T}H+\\gamma I)^{-1}H^{T}y";
            case ADMM ->
                "\\hat{x}\\leftarrow\\mathcal{D}(\\xi-\\upsilon),\\quad\\xi\\leftarrow\\mathrm{prox}_{\\alpha F}(\\hat{x}+\\upsilon),\\quad\\upsilon\\leftarrow\\upsilon+\\hat{x}-\\xi";
            case CONTRACTION ->
                "\\hat{x}\\leftarrow u-\\mathcal{R}(u),\\quad u\\leftarrow x_{\\mathrm{ridge}}+K\\mathcal{R}(u),\\quad K=I-(\\alpha(H^{T}H+\\gamma I))^{-1}";
            case DESCENT ->
                "J(x)=\\|Hx-y\\|^2/2\\sigma^2+\\textstyle\\frac{1}{2}\\sum c\\,\\log(\\varepsilon\\sigma^2+W*|Gx|^2)";
        };
    }

    public Verdict verdict() {
        String bound = solver instanceof Admm admm
                ? bound(admm.denoiser())
                : solver instanceof Contraction contraction ? bound(contraction.denoiser()) : "";
        return new Verdict(
                guarantee.holds() ? Verdict.Tone.GOOD : Verdict.Tone.CAUTION,
                guarantee.kind().label(),
                guarantee.reason() + bound);
    }

    private static String bound(Denoiser denoiser) {
        return denoiser.bound().map(bound -> " B = " + bound.describe() + ".").orElse("");
    }

    private String denoiserName() {
        return settings.get(RestoreSettings.DENOISER).equals(RestoreSettings.HAND_MADE)
                ? "hand-made"
                : model.kind().label();
    }

    private static Model model(Settings settings, SolverKind kind) {
        Pick pick = kind == SolverKind.RIDGE
                ? RestoreSettings.PRIOR.initial()
                : settings.get(kind.usesDenoiser() ? RestoreSettings.DENOISER : RestoreSettings.PRIOR);
        Model model = Picks.model(pick, settings);
        if (!(model instanceof DenoiserModel denoiser)) {
            return model;
        }
        DenoiserModel tuned =
                denoiser.withC(settings.get(RestoreSettings.C)).withTau(settings.get(RestoreSettings.TAU));
        return settings.get(RestoreSettings.OWN_MASK) && model.kind().usesMask()
                ? tuned.withMask(MaskSettings.mask(settings))
                : tuned;
    }
}
