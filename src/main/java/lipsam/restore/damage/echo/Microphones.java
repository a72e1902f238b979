package lipsam.restore.damage.echo;

import java.util.ArrayList;
import java.util.List;
import lipsam.signal.Audio;

/**
 * Which channels tell something of their own. The others are silent, or copies of one of those at some gain.
 *
 * @param distinct the channels that are microphones
 * @param sources for each channel, the place in that list of the microphone that it repeats
 * @param gains for each channel, what that microphone is multiplied by; 0 for a silent one
 */
record Microphones(List<Integer> distinct, int[] sources, double[] gains) {
    /** A channel 60 dB under the loudest is silent: the conventional mark for what has died away. */
    private static final double SILENT = 1e-6;
    /** A copy differs by less than −30 dB, as after a codec. Microphones even 2 cm apart differ more. A judgement. */
    private static final double COPY = 1e-3;

    static Microphones of(Audio audio) {
        int count = audio.channelCount();
        double[] energies = new double[count];
        double loudest = 0;
        for (int channel = 0; channel < count; channel++) {
            energies[channel] = product(audio, channel, channel);
            loudest = Math.max(loudest, energies[channel]);
        }
        List<Integer> distinct = new ArrayList<>();
        int[] sources = new int[count];
        double[] gains = new double[count];
        for (int channel = 0; channel < count; channel++) {
            if (energies[channel] <= SILENT * loudest) {
                continue;
            }
            sources[channel] = distinct.size();
            gains[channel] = 1;
            for (int place = 0; place < distinct.size(); place++) {
                double product = product(audio, channel, distinct.get(place));
                double gain = product / energies[distinct.get(place)];
                if (gain * product > (1 - COPY) * energies[channel]) {
                    sources[channel] = place;
                    gains[channel] = gain;
                }
            }
            if (sources[channel] == distinct.size()) {
                distinct.add(channel);
            }
        }
        return new Microphones(List.copyOf(distinct), sources, gains);
    }

    /** Of two channels without their means. */
    private static double product(Audio audio, int first, int second) {
        double[] means = {audio.mean(first), audio.mean(second)};
        float[] a = audio.channels()[first];
        float[] b = audio.channels()[second];
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - means[0]) * (b[i] - means[1]);
        }
        return sum;
    }
}
