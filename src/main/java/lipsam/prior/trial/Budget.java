package lipsam.prior.trial;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * Where a bound goes: what is proven of each part of a residual, beside what a search of that part reaches.
 *
 * @param layers each convolution alone, whose ratio is the same at every input
 * @param network empty if a constant stands in for it
 * @param scale what the modifier is multiplied by: C/B, or 1
 */
public record Budget(List<Part> layers, Optional<Part> network, Part modifier, double scale, Part residual) {
    /** One part's two numbers. */
    public record Part(String name, Ceiling ceiling, double observed) {}

    /** The network and the modifier are searched where the residual's steepest pair lies. */
    public static Budget of(Defendant defendant, Climb.Pair steepest, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Stft stft = new Stft(Framing.PAPER, steepest.point().length);
        double[] coefficients = stft.analyse(steepest.point());
        double[] ceilings = defendant.layerCeilings();
        List<Part> layers = IntStream.range(0, ceilings.length)
                .mapToObj(i -> {
                    double[] anywhere = Signals.gaussian(stft.frames() * defendant.stack.inputs(i), random);
                    return search(
                            "Layer " + (i + 1),
                            Ceiling.proven(ceilings[i]),
                            defendant.stack.convolutions.get(i),
                            anywhere,
                            anywhere);
                })
                .toList();
        Optional<Part> network = layers.isEmpty()
                ? Optional.empty()
                : Optional.of(search(
                        "Network",
                        Ceiling.proven(defendant.networkCeiling()),
                        defendant.network(),
                        Modifier.amplitudes(coefficients),
                        Signals.gaussian(coefficients.length / 2, random)));
        return new Budget(
                layers,
                network,
                search(
                        "Modifier",
                        defendant.modifierCeiling(),
                        defendant.modifier(),
                        coefficients,
                        stft.analyse(steepest.change())),
                defendant.scale,
                new Part("Residual", defendant.ceiling(), steepest.ratio()));
    }

    /** From the inside out. */
    public List<Part> parts() {
        return Stream.of(layers.stream(), network.stream(), Stream.of(modifier, residual))
                .flatMap(part -> part)
                .toList();
    }

    private static Part search(String name, Ceiling ceiling, Differentiable map, double[] point, double[] direction) {
        return new Part(
                name, ceiling, new Climb(map, point, direction, false).finish().observed());
    }
}
