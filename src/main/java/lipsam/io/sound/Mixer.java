package lipsam.io.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Several versions of one sound, as a rule at matched loudness, with a shared position and a short fade when switching. */
public final class Mixer {
    /** The common RMS, about −20 dB of full scale, unless that would clip one of the versions. */
    private static final double LOUDNESS = 0.1;

    private static final double CEILING = 0.95;
    private static final double FADE_SECONDS = 0.01;
    private static final int MOST_CHANNELS = 2;
    private static final int NOWHERE = -1;

    private final List<Track> versions = new ArrayList<>();
    private final double loudness;
    private final int rate;
    private final int frames;
    private final int channels;
    private final boolean loops;
    private final boolean matched;

    /** The chosen version and those that are still fading out. Only the playing thread uses it. */
    private final List<Track> sounding = new ArrayList<>();

    /** The frame to jump to once the sound has faded out, or {@link #NOWHERE}. */
    private final AtomicInteger sought = new AtomicInteger(NOWHERE);

    private volatile Track chosen;
    private int position;
    /** Below 1 only around a jump. */
    private double volume = 1;

    /** Plays once. The versions must have the same rate and length. Of more than two channels, the first two are played. */
    public Mixer(List<Audio> versions, int first) {
        this(versions, first, false, true);
    }

    private Mixer(List<Audio> sounds, int first, boolean loops, boolean matched) {
        this.loops = loops;
        this.matched = matched;
        rate = sounds.get(0).rate();
        frames = sounds.get(0).frames();
        channels = Math.min(
                MOST_CHANNELS,
                sounds.stream().mapToInt(Audio::channelCount).max().orElseThrow());
        sounds.forEach(sound -> versions.add(new Track(sound)));
        loudness =
                versions.stream().mapToDouble(track -> track.loudestSafe).min().orElseThrow();
        chosen = versions.get(first);
        chosen.share = 1;
    }

    /** Starts again whenever it reaches the end. */
    public static Mixer looping(List<Audio> versions, int first) {
        return new Mixer(versions, first, true, true);
    }

    /** A loop whose versions keep their own levels, such as those of {@link #atOneGain}. */
    public static Mixer loopingAsTheyAre(List<Audio> versions, int first) {
        return new Mixer(versions, first, true, false);
    }

    /**
     * Multiplies all versions by one gain, which brings the loudest to the usual loudness unless one would then clip.
     *
     * @param leastRms the gain is never more than what brings this RMS there, so that faint sounds stay faint
     */
    public static List<Audio> atOneGain(List<Audio> versions, double leastRms) {
        double gain = versions.stream()
                .map(Track::new)
                .filter(track -> track.gain > 0)
                .mapToDouble(track -> Math.min(LOUDNESS / leastRms, track.loudestSafe * track.gain))
                .min()
                .orElse(1);
        return versions.stream()
                .map(sound -> sound.map(channel -> Signals.narrow(Signals.scaled(Signals.widen(channel), gain))))
                .toList();
    }

    /** May be called from any thread. */
    public synchronized void choose(int version) {
        chosen = versions.get(version);
    }

    /** Fades to a new sound for a version, of the same rate and length. May be called from any thread. */
    public void replace(int version, Audio sound) {
        // Measuring a long sound must not hold up a switch.
        Track track = new Track(sound);
        synchronized (this) {
            if (versions.set(version, track).equals(chosen)) {
                chosen = track;
            }
        }
    }

    /** Replaces every version. */
    public void replace(List<Audio> sounds) {
        IntStream.range(0, sounds.size()).forEach(version -> replace(version, sounds.get(version)));
    }

    /** Jumps to a time, or to the nearer end. May be called from any thread. */
    public void seek(double seconds) {
        sought.set((int) Math.max(0, Math.min(frames - 1, Math.round(seconds * rate))));
    }

    public int rate() {
        return rate;
    }

    public int channels() {
        return channels;
    }

    /** The time of the next frame that will be read. */
    double seconds() {
        return position % frames / (double) rate;
    }

    /** Writes the next frames as 16-bit little-endian, and returns how many bytes that made: 0 at the end. */
    int read(byte[] bytes) {
        position = loops ? position % frames : position;
        Track wanted = chosen;
        sounding.removeIf(track -> track.share == 0);
        if (!sounding.contains(wanted)) {
            sounding.add(wanted);
        }
        double fadeStep = 1 / (FADE_SECONDS * rate);
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (; out.remaining() >= Short.BYTES * channels && position < frames; position++) {
            followSeek(fadeStep);
            double total = 0;
            for (Track track : sounding) {
                track.share = Math.max(0, Math.min(1, track.share + (track.equals(wanted) ? fadeStep : -fadeStep)));
                total += track.share;
            }
            // A loop dips at its seam, which would otherwise click.
            double seam = loops ? Math.min(1, fadeStep * Math.min(position, frames - 1 - position)) : 1;
            for (int channel = 0; channel < channels; channel++) {
                out.putShort((short) Math.round(Short.MAX_VALUE * volume * seam * mixed(channel) / total));
            }
        }
        return out.position();
    }

    private void followSeek(double fadeStep) {
        boolean seeking = sought.get() != NOWHERE;
        volume = Math.max(0, Math.min(1, volume + (seeking ? -fadeStep : fadeStep)));
        if (seeking && (volume == 0 || position == frames - 1)) {
            position = sought.getAndSet(NOWHERE);
        }
    }

    private double mixed(int channel) {
        double sum = 0;
        for (Track track : sounding) {
            sum += track.share
                    * (matched ? Math.min(loudness, track.loudestSafe) : track.rms)
                    * track.sample(channel, position);
        }
        return sum;
    }

    /** One version, brought to an RMS of 1. */
    private static final class Track {
        /** The highest RMS at which it is played without clipping. */
        final double loudestSafe;

        final double rms;

        private final Audio sound;
        private final double gain;

        /** For each channel. An offset is not heard, so it must not count as loudness. */
        private final double[] offsets;

        double share;

        Track(Audio sound) {
            this.sound = sound;
            offsets = IntStream.range(0, sound.channelCount())
                    .mapToDouble(sound::mean)
                    .toArray();
            rms = sound.loudness();
            gain = rms > 0 ? 1 / rms : 0;
            double crest = 0;
            for (int channel = 0; channel < offsets.length; channel++) {
                for (int frame = 0; frame < sound.frames(); frame++) {
                    crest = Math.max(crest, Math.abs(sample(channel, frame)));
                }
            }
            loudestSafe = Math.min(LOUDNESS, CEILING / crest);
        }

        double sample(int channel, int frame) {
            int own = Math.min(channel, offsets.length - 1);
            return gain * (sound.channels()[own][frame] - offsets[own]);
        }
    }
}
