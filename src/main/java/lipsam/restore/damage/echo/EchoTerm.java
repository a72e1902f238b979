package lipsam.restore.damage.echo;

import java.util.Arrays;
import java.util.Optional;
import lipsam.core.Cores;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Level;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import lipsam.signal.Span;

/**
 * A block of all microphones, one after another. Only its own descent learns the filter g. Any other solver holds g at
 * zero, and then x = y is the only signal that fits.
 */
final class EchoTerm implements DataTerm {
    /** A coefficient 35 dB under a sample at {@link Signals#LEVEL}, like ε. It only scales pictures of the weights. */
    private static final double VARIANCE = 0.03;

    // These were chosen in simulated rooms, as docs/echo.md describes.
    /** With one microphone, the echo that stays is about this share of the echo that was predicted. */
    private static final double STAYING = 0.7;
    /** The two powers are compared as means over this many frames to each side. */
    private static final int REACH = 2;

    private final Audio recording;
    private final Span heard;
    private final Microphones microphones;
    private final double gain;
    private final double[] observation;

    EchoTerm(Audio recording, Span heard, Microphones microphones) {
        this.recording = recording;
        this.heard = heard;
        this.microphones = microphones;
        double[] joined = microphones.distinct().stream()
                .map(channel -> Signals.withoutMean(recording.read(channel, heard.start(), heard.end())))
                .reduce(new double[0], EchoTerm::joined);
        gain = Level.of(joined, 0).map(Level::gain).orElse(1.0);
        observation = Signals.scaled(joined, gain);
    }

    @Override
    public double[] observation() {
        return observation;
    }

    @Override
    public double variance() {
        return VARIANCE;
    }

    @Override
    public Minimiser minimiser(double weight) {
        return (scale, v, result) -> System.arraycopy(observation, 0, result, 0, length());
    }

    @Override
    public WeightedFit weightedFit(Framing framing) {
        return new WeightedFit() {
            @Override
            public double[] start() {
                return observation.clone();
            }

            @Override
            public double value(double[] x) {
                return 0;
            }

            @Override
            public double lower(double[] x, double[] weights) {
                return 0;
            }
        };
    }

    @Override
    public Optional<OwnDescent> ownDescent() {
        return Optional.of(new Rounds());
    }

    /** Every channel of the recording, less what was taken from its microphone. */
    @Override
    public double[] toOutput(double[] estimate) {
        int length = heard.length();
        double[] output = new double[recording.channelCount() * length];
        for (int channel = 0; channel < recording.channelCount(); channel++) {
            int source = microphones.sources()[channel] * length;
            double factor = microphones.gains()[channel] / gain;
            for (int i = 0; i < length; i++) {
                output[channel * length + i] = recording.channels()[channel][heard.start() + i]
                        + factor * (estimate[source + i] - observation[source + i]);
            }
        }
        return output;
    }

    @Override
    public double outputGain() {
        return Signals.norm(microphones.gains()) / gain;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] joined = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, joined, first.length, second.length);
        return joined;
    }

    private final class Rounds implements OwnDescent {
        private final Subbands subbands = new Subbands(recording.rate(), heard.length());
        private final Prediction prediction =
                new Prediction(subbands, observation, 0, subbands.bins(), Prediction.DELAY_SECONDS);
        private final double[] estimate = observation.clone();

        @Override
        public void advance() {
            prediction.advance();
            double[][][] bands = new double[prediction.bands()][][];
            double[][] gains = new double[bands.length][];
            Cores.each(bands.length, band -> {
                bands[band] = prediction.predictor(band).residual();
                gains[band] = gains(prediction.predictor(band), prediction.size(band));
            });
            subbands.synthesise(bands, gains, estimate);
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public double energy() {
            return prediction.energy();
        }

        /** One microphone leaves an echo that no such filter can predict. A Wiener gain, which is no part of J, turns it down. */
        private double[] gains(Predictor predictor, double size) {
            double[][] residual = predictor.residual();
            double[] gains = Signals.filled(residual[0].length, size);
            if (microphones.distinct().size() == 1) {
                double[] kept = Sliding.mean(Subbands.power(residual), REACH);
                double[] echo = Sliding.mean(Subbands.power(predictor.predicted()), REACH);
                Arrays.setAll(
                        gains, frame -> size * kept[frame] / (kept[frame] + STAYING * echo[frame] + Double.MIN_NORMAL));
            }
            return gains;
        }
    }
}
