package lipsam.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.InputException;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.SlopeOutline;
import lipsam.lipschitz.bound.Swarm;
import lipsam.lipschitz.bound.Witness;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.TypedPsi;
import lipsam.prior.DenoiserModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bound}: an architecture's worst-case Lipschitz constant. */
@Command(name = "bound", description = "Finds an architecture's worst-case Lipschitz constant B.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class BoundCommand implements Runnable {
    private enum Method {
        CERTIFIED,
        SWARM
    }

    @Option(
            names = "--arch",
            paramLabel = "NAME",
            description =
                    "lipsam-e, rem-lipsam-e, lipsam-m, rem-lipsam-m, or corem-lipsam-m for the residual mask before scaling.")
    private @Nullable String architecture;

    @Option(names = "--psi", paramLabel = "FORMULA", description = "Your own psi(u, v), in place of --arch.")
    private @Nullable String typed;

    @Option(names = "--lipschitz", paramLabel = "L", required = true, description = "The network's Lipschitz constant.")
    private double lipschitz;

    @Option(names = "-a", paramLabel = "A", description = "The slope of the line ax + b (default: ${DEFAULT-VALUE}).")
    private double a = DenoiserModel.PAPER_MASK.a();

    @Option(names = "-b", paramLabel = "B", description = "Its offset (default: ${DEFAULT-VALUE}).")
    private double b = DenoiserModel.PAPER_MASK.b();

    @Option(names = "-g", paramLabel = "FORMULA", description = "The mask function of t (default: ${DEFAULT-VALUE}).")
    private String g = DenoiserModel.PAPER_MASK.g();

    @Option(names = "--method", description = "certified (the default), or the paper's swarm.")
    private Method method = Method.CERTIFIED;

    @Option(
            names = "--restarts",
            paramLabel = "N",
            description = "Swarm runs to take the best of (default: ${DEFAULT-VALUE}).")
    private int restarts = Swarm.PAPER_RESTARTS;

    @Option(names = "--seed", paramLabel = "N", description = "The swarm's seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private Report report;

    @Override
    public void run() {
        if ((architecture == null) == (typed == null)) {
            throw new InputException("Give either --arch or --psi.");
        }
        if (restarts < 1 || restarts > 1000) {
            throw new InputException("--restarts is " + restarts + ": choose it between 1 and 1000.");
        }
        Optional<Architecture> known = Optional.ofNullable(architecture)
                .map(name -> Choices.parse("--arch", List.of(Architecture.values()), name));
        Choices.naming("-g", () -> Formula.parse(g, "t"));
        Psi psi = known.isPresent()
                ? known.get().psi(new Mask(g, a, b))
                : Choices.naming("--psi", () -> TypedPsi.parse(Objects.requireNonNull(typed)));

        Ticker clock = new Ticker(report);
        Certificate certificate = Certificate.compute(psi, lipschitz);
        if (method == Method.SWARM && certificate.isBounded()) {
            clock = new Ticker(report);
            Swarm.Best best = IntStream.range(0, restarts)
                    .mapToObj(restart -> new Swarm(psi, lipschitz, Swarm.restartSeed(seed, restart)).finish())
                    .max(Comparator.comparingDouble(Swarm.Best::value))
                    .orElseThrow();
            describe(
                    best.value(),
                    Double.NaN,
                    false,
                    "A swarm approaches the bound from below, so this is an estimate.",
                    best.witness());
        } else {
            describe(
                    certificate.lower(),
                    certificate.upper(),
                    certificate.isProven(),
                    certificate.reason(),
                    certificate.witness());
        }
        List<String> warnings = method == Method.CERTIFIED ? certificate.warnings() : List.of();
        warnings.forEach(report::note);
        report.put("seconds", clock.seconds())
                .put(
                        "closed_form",
                        known.map(found -> found.closedForm(lipschitz).orElse(Double.NaN))
                                .orElse(Double.NaN))
                .put("loose_bound", SlopeOutline.looseBound(psi, lipschitz, certificate))
                .put("wide", method == Method.CERTIFIED && certificate.isWide())
                .put("warnings", warnings)
                .print();
    }

    private void describe(double lower, double upper, boolean proven, String reason, Witness witness) {
        double[] j = witness.jacobian();
        report.put("lower", lower)
                .put("upper", upper)
                .put("proven", proven)
                .put("reason", reason)
                .put("jacobian", Double.isFinite(lower) ? List.of(List.of(j[0], j[1]), List.of(j[2], j[3])) : null);
    }
}
