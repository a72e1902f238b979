package javazoom.jl.decoder;

import org.jspecify.annotations.NullMarked;

/** MPEG audio's synthesis filter bank for one channel. It stands in JLayer's package because that one is not public. */
@NullMarked
public final class SubbandSynthesis {
    public static final int BANDS = 32;

    private final SynthesisFilter filter = new SynthesisFilter(0, 1, null);
    private final float[] samples = new float[BANDS];

    /** Takes the samples before the library would round them to 16 bits. */
    private final Obuffer output = new SampleBuffer(0, 1) {
        @Override
        public void appendSamples(int channel, float[] block) {
            System.arraycopy(block, 0, samples, 0, BANDS);
        }
    };

    /** Turns one value of each band into the next 32 samples, which the next call overwrites. */
    public float[] next(float[] bands) {
        filter.input_samples(bands);
        filter.calculate_pcm_samples(output);
        return samples;
    }
}
