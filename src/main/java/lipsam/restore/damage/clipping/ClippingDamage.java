package lipsam.restore.damage.clipping;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Histogram;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.box.Box;
import lipsam.restore.damage.box.BoxKind;
import lipsam.restore.damage.box.Boxes;
import lipsam.restore.damage.box.Marks;
import lipsam.restore.damage.box.WindowChoice;
import lipsam.restore.damage.gaps.Dropouts;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Samples beyond a level were recorded as that level. */
public enum ClippingDamage implements BoxKind {
    CLIPPING;

    public static final NumberParameter SHARE = NumberParameter.of(
                    "restore.clip-at",
                    "Clip at",
                    25,
                    2,
                    100,
                    NumberParameter.Scale.LOGARITHMIC,
                    "Where the sound is cut off, as a share of its peak. You can also drag the line on the waveform.")
            .allowing(0.1, 100)
            .in("% of the peak");
    public static final NumberParameter LEVEL = NumberParameter.of(
                    "restore.clip-level",
                    "Clipping level",
                    0,
                    0,
                    1,
                    NumberParameter.Scale.LINEAR,
                    "Samples this far from zero count as clipped; full scale is 1. At 0 the level is found. You can also drag the line on the waveform.")
            .allowing(0, 1e30);

    /** With fewer good samples than this, as in a square wave, there is nothing to draw the peaks from. A judgement. */
    private static final double FEWEST_GOOD_SHARE = 0.005;

    @Override
    public String label() {
        return "Clipping";
    }

    @Override
    public String help() {
        return "Peaks that were cut off because the recording was too loud.";
    }

    @Override
    public String latex() {
        return "F_0:\\ x_t=y_t\\ \\text{or}\\ |x_t|\\geq\\theta";
    }

    @Override
    public List<Control> controls() {
        return List.of(
                Control.common(SHARE, SceneSettings::isSimulated), Control.common(LEVEL, SceneSettings::isRecording));
    }

    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Audio sound = clean.audio();
        float level = (float) (sound.peak() * settings.get(SHARE) / 100);
        Audio clipped = sound.map(samples -> {
            float[] cut = samples.clone();
            for (int i = 0; i < cut.length; i++) {
                cut[i] = Math.max(-level, Math.min(level, cut[i]));
            }
            return cut;
        });
        return damage(clipped, channel -> Clipping.at(level, channel), (channel, tops) -> List.of(), remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        double level = settings.get(LEVEL);
        // In single precision, like the samples: 0.3 as typed is a little less than 0.3 as stored.
        return damage(
                recording.audio(),
                level > 0 ? channel -> Clipping.at((float) level, channel) : Clipping::in,
                Dropouts::in,
                remarks);
    }

    /** @param dropouts finds those beside a channel's clipped samples. The peaks next to one would be drawn from its silence. */
    private static Damage damage(
            Audio observed,
            Function<Audio, Clipping> finder,
            BiFunction<Audio, BitSet, List<Span>> dropouts,
            Remarks remarks) {
        List<Clipping> found =
                Boxes.ofEachChannel(observed, channel -> finder.apply(observed.channel(channel))).stream()
                        .map(clipping -> unlessHopeless(clipping, observed, remarks))
                        .toList();
        List<Box> boxes = found.stream().map(Clipping::box).toList();
        double share = Boxes.damagedShare(observed, boxes);
        return Boxes.damage(
                observed,
                new Marks(
                        boxes,
                        share > 0
                                ? Boxes.percent(share) + " of the samples are clipped."
                                : "No clipping was found, so the sound is unchanged. If you can see flat tops, set the level yourself.",
                        () -> WindowChoice.forClipping(observed),
                        channel -> dropouts.apply(
                                observed.channel(channel), boxes.get(channel).damaged()),
                        new Damage.Details() {
                            @Override
                            public List<Double> levels(int channel) {
                                return found.get(channel).levels();
                            }

                            @Override
                            public Optional<Histogram> histogram(int channel) {
                                return Optional.of(found.get(channel).histogram(observed.channel(channel)));
                            }
                        }));
    }

    private static Clipping unlessHopeless(Clipping clipping, Audio observed, Remarks remarks) {
        if (clipping.box().damaged().cardinality() <= (1 - FEWEST_GOOD_SHARE) * observed.frames()) {
            return clipping;
        }
        remarks.warn("Nearly every sample is at the clipping level, so nothing is left to restore the peaks "
                + "from. Such a channel is left as it is.");
        return clipping.withBox(Box.lost(List.of()));
    }
}
