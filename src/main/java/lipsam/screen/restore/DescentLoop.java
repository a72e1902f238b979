package lipsam.screen.restore;

import java.util.Arrays;
import java.util.List;
import lipsam.chart.Scale;
import lipsam.restore.solver.Solver;
import lipsam.screen.restore.Loop.Station;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** The stages of one round of descent, which has weights in place of a network. */
final class DescentLoop {
    private static final Scale WEIGHTS = Scale.linear("dB", -50, 10);

    private DescentLoop() {}

    static List<Station> stages(LoopWindow window) {
        double[] estimate = Signals.widen(window.piece().state());
        Framing framing = window.framing();
        double[] coefficients = new Stft(framing, estimate.length).analyse(estimate);
        double[] amplitudes = new double[coefficients.length / 2];
        Arrays.setAll(amplitudes, i -> Math.sqrt(Stft.power(coefficients, i)));
        Solver.Passed passed =
                window.moment().study().solver().passed(window.piece().data(), estimate);
        double[] shares = new double[amplitudes.length];
        Arrays.setAll(shares, i -> {
            int frame = i / framing.bins();
            return passed.at(
                    (frame * framing.hop() + framing.window() / 2.0) / window.rate(),
                    framing.hertz(i % framing.bins(), window.rate()));
        });
        boolean exact = window.moment().study().scene().kind().isLocal();
        return List.of(
                new Station(
                        "Data step",
                        "d=\\text{a move that lowers }F_0+\\tfrac12\\textstyle\\sum w|z|^2",
                        "With the last round's weights held fixed, the estimate moves so as to fit the observation and keep heavily weighted bins small.",
                        window.waveform("The move d", window.piece().step())),
                new Station(
                        "Estimate",
                        "\\hat{x}\\leftarrow\\hat{x}+d",
                        "The move gives the new estimate, whose energy J is proven to be no higher than before.",
                        window.waveform("Estimate", window.piece().state())),
                new Station(
                        "STFT",
                        "z=G\\hat{x}",
                        "The short-time Fourier transform gives a complex number z for each frame and frequency. It is drawn with frames of about 32 ms.",
                        window.realPart(coefficients)),
                new Station(
                        "Power",
                        "p=W*|z|^2",
                        "The kernels W average each bin's power with that of its neighbours. This is the power before the averaging.",
                        window.levels("Power |z|²", amplitudes)),
                new Station(
                        "Weights",
                        "w=W^{T}*\\tfrac{c}{\\varepsilon+p/\\sigma^2}",
                        "A bin in quiet surroundings gets a heavy weight, so the next data step pushes it further down."
                                + (exact ? " Drawn for the last σ²; earlier rounds use a larger one." : ""),
                        window.values(
                                "Weights w",
                                Signals.map(
                                        shares, share -> Signals.decibels(Math.max(1 / share - 1, Double.MIN_NORMAL))),
                                WEIGHTS)),
                new Station(
                        "Mask",
                        "m=\\tfrac{1}{1+w}",
                        "This is what the weights would leave of each bin under plain noise. The next data step uses the weights themselves.",
                        window.shares("Mask m", shares)));
    }
}
