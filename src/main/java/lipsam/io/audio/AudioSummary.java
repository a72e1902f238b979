package lipsam.io.audio;

import java.util.Arrays;
import java.util.List;
import lipsam.io.Source;

/** An audio file as it is stored, with the RMS of each channel. Reading it takes constant memory. */
public record AudioSummary(AudioFormat format, long frames, List<Double> rms, List<String> warnings) {
    public static AudioSummary of(Source source) {
        Meter meter = new Meter(source);
        meter.read();
        List<Double> rms = Arrays.stream(meter.energy)
                .map(energy -> Math.sqrt(energy / meter.frames()))
                .boxed()
                .toList();
        return new AudioSummary(meter.format(), meter.frames(), rms, meter.warnings());
    }

    private static final class Meter extends CheckedSink {
        private double[] energy = new double[0];

        Meter(Source source) {
            super(source);
        }

        @Override
        void prepare(AudioFormat format) {
            energy = new double[format.channels()];
        }

        @Override
        void take(double[] samples, int count) {
            for (int i = 0; i < count * energy.length; i++) {
                energy[i % energy.length] += samples[i] * samples[i];
            }
        }
    }
}
