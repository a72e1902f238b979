package lipsam.io.audio;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lipsam.io.Source;

/** An audio file as it is stored, with the RMS of each channel. */
public record AudioSummary(AudioFormat format, long frames, List<Double> rms, Tags tags, List<String> warnings) {
    public static AudioSummary of(Source source) {
        return of(source, OptionalInt.empty());
    }

    /** The format has {@link AudioFormat#NO_RATE} if the file states no rate and none is assumed. */
    public static AudioSummary of(Source source, OptionalInt assumedRate) {
        Meter meter = new Meter(source, assumedRate);
        meter.read();
        List<Double> rms = IntStream.range(0, meter.energy.length)
                .mapToObj(i -> Math.sqrt(meter.energy[i] / meter.format().framesOf(i + 1, meter.frames())))
                .toList();
        return new AudioSummary(meter.format(), meter.frames(), rms, meter.tags(), meter.warnings());
    }

    private static final class Meter extends CheckedSink {
        private double[] energy = new double[0];

        Meter(Source source, OptionalInt assumedRate) {
            super(source, assumedRate);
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
