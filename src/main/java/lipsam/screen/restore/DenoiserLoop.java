package lipsam.screen.restore;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Scale;
import lipsam.core.Numbers;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.prior.denoiser.Stages;
import lipsam.restore.solver.Admm;
import lipsam.screen.restore.Loop.Station;
import lipsam.signal.Signals;

/** The stages of one iteration of ADMM or the contraction solver: the data step, and the way through the denoiser. */
final class DenoiserLoop {
    private final LoopWindow window;
    private final ModelDenoiser denoiser;
    private final ModelKind kind;
    private final Stages signals;

    /** Both the network's output and what is made of it use this key, so that the change between them shows. */
    private final Scale networkKey;

    private DenoiserLoop(LoopWindow window, ModelDenoiser denoiser) {
        this.window = window;
        this.denoiser = denoiser;
        kind = denoiser.model().kind();
        signals = denoiser.stages(Signals.widen(window.piece().state()));
        networkKey = LoopWindow.keyFor("value", signals.network());
    }

    static List<Station> stages(LoopWindow window, ModelDenoiser denoiser) {
        return new DenoiserLoop(window, denoiser).stages();
    }

    private List<Station> stages() {
        Psi psi = kind.residual().psi(denoiser.model().mask());
        return List.of(
                dataStep(),
                new Station(
                        "STFT",
                        "z=Gu",
                        "The short-time Fourier transform cuts u into frames of 32 ms, and gives a complex number z for each frame and frequency.",
                        window.realPart(signals.coefficients())),
                new Station(
                        "Amplitudes",
                        denoiser.strength() == 1 ? "v=|z|" : "v=|z|/" + Numbers.significant(denoiser.strength(), 2),
                        "Only the size of each z goes on to the network. Its phase is kept as it is.",
                        window.levels("Amplitudes v", signals.amplitudes())),
                network(),
                psi instanceof MaskPsi mask ? line(mask) : limit(psi),
                share(),
                new Station(
                        "Mask",
                        kind.isControlled() ? "m=1-\\tfrac{C}{B}h" : "m=1-h",
                        kind.isControlled()
                                ? "The mask keeps what is not noise. The factor C/B holds the gain of the part that is removed to at most C."
                                : "The mask keeps what is not noise. It is not scaled by any bound.",
                        window.shares("Mask m", signals.passedShares())),
                new Station(
                        "Inverse STFT",
                        "\\hat{x}=G^{H}(mz)",
                        "The masked frames are added up to a sound again. This estimate goes back to the data step.",
                        window.waveform("Estimate", Signals.narrow(signals.denoised()))));
    }

    private Station dataStep() {
        boolean admm = window.moment().study().solver().kind().equals(Admm.KIND);
        return new Station(
                "Data step",
                admm ? "u=\\xi-\\lambda" : "u=x+r",
                admm
                        ? "The data step ξ pulls the estimate towards the observation. With ADMM's running correction λ (the paper's υ) taken off, it is the denoiser's input u. The first u is the observation."
                        : "The data step x fits the observation. With the noise r that was last removed put back, it is the denoiser's input u.",
                window.waveform("The denoiser's input u", window.piece().state()));
    }

    private Station network() {
        Chart chart = window.values("The network's output n", signals.network(), networkKey);
        if (denoiser.model().weights().layers().isEmpty()) {
            return new Station(
                    "No network",
                    kind.usesMask() ? "n=0" : "n=\\tau",
                    "This denoiser has no network. One constant takes the place of its output.",
                    chart);
        }
        return new Station(
                "Network",
                kind.isControlled() ? "n=\\mathcal{M}(Lv)" : "n=\\mathcal{M}(v)",
                kind.usesMask()
                        ? "The network looks at all the amplitudes, and scores each as speech or as noise."
                        : "The network looks at all the amplitudes, and estimates how much of each is noise.",
                chart);
    }

    private Station line(MaskPsi mask) {
        double[] given = each((output, amplitude) -> Math.max(output, mask.line(amplitude)));
        Chart chart = window.values("What g is given, t", given, networkKey);
        if (!mask.hasLine()) {
            return new Station(
                    "No line",
                    "t=n",
                    "This model has no line, so nothing limits how fast the mask of a loud bin can swing.",
                    chart);
        }
        double overridden = Signals.mean(each((output, amplitude) -> mask.line(amplitude) > output ? 100 : 0));
        return new Station(
                "Maximum",
                "t=\\max(n,av+b)",
                Numbers.format(
                        "The line av + b overrules the network wherever it is higher: here in %.0f %% of the bins. Loud bins so end up where g is flat.",
                        overridden),
                chart);
    }

    private Station limit(Psi psi) {
        Chart chart = window.values("The noise's amplitude t", each(psi::value), networkKey);
        return psi == EstimatorPsi.PLAIN
                ? new Station(
                        "No limit",
                        "t=(n)_+",
                        "This model may remove more than is there, so its output jumps where an amplitude passes zero.",
                        chart)
                : new Station(
                        "Minimum",
                        "t=(\\min(n,v))_+",
                        "No more noise is removed than there is sound, so zero stays zero. Masking models use a line here.",
                        chart);
    }

    private Station share() {
        Chart chart = window.values("The share h that is noise", signals.noiseShares(), Scale.linear("share", 0, 1));
        return kind.usesMask()
                ? new Station(
                        "g",
                        kind.isControlled() ? "h=g(-t)" : "h=g(t)",
                        "The mask function g turns each score into the share of that bin that is taken for noise.",
                        chart)
                : new Station(
                        "Share",
                        "h=t/v",
                        "Divided by the amplitude, this is the share of each bin that is taken for noise.",
                        chart);
    }

    /** A function of the network's output and the amplitude, at every bin. */
    private double[] each(DoubleBinaryOperator function) {
        return IntStream.range(0, signals.network().length)
                .mapToDouble(i -> function.applyAsDouble(signals.network()[i], signals.amplitudes()[i]))
                .toArray();
    }
}
