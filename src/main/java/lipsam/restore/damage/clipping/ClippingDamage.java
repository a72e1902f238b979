package lipsam.restore.damage.clipping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.box.Box;
import lipsam.restore.damage.box.Boxes;
import lipsam.restore.damage.box.WindowChoice;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/** Samples beyond a level were recorded as that level. */
public enum ClippingDamage implements DamageKind {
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

    /** With fewer good samples than this, as in a square wave, there is nothing to draw the peaks from. */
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
    public Conditions.Fit fit() {
        return Conditions.Fit.EXACT;
    }

    @Override
    public boolean isLocal() {
        return true;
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
        return damage(clipped, samples -> Plateaus.symmetric(level), remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        double level = settings.get(LEVEL);
        // In single precision, like the samples: 0.3 as typed is a little less than 0.3 as stored.
        return damage(
                recording.audio(), level > 0 ? samples -> Plateaus.symmetric((float) level) : Plateaus::in, remarks);
    }

    private static String summary(double share) {
        return Boxes.percent(share) + " of the samples are clipped.";
    }

    private static Damage damage(Audio observed, Function<float[], Plateaus> finder, Remarks remarks) {
        List<Plateaus> plateaus = Arrays.stream(observed.channels()).map(finder).toList();
        List<Box> boxes = new ArrayList<>();
        for (int channel = 0; channel < plateaus.size(); channel++) {
            Box box = plateaus.get(channel).box(observed.channels()[channel]);
            if (box.damaged().cardinality() > (1 - FEWEST_GOOD_SHARE) * observed.frames()) {
                remarks.warn("Nearly every sample is at the clipping level, so nothing is left to restore the peaks "
                        + "from. Such a channel is left as it is.");
                box.damaged().clear();
            }
            boxes.add(box);
        }
        double share = Boxes.damagedShare(observed, boxes);
        return Boxes.damage(
                observed,
                boxes,
                () -> WindowChoice.forClipping(observed),
                share > 0
                        ? summary(share)
                        : "No clipping was found, so the sound is unchanged. If lossy coding has blurred the flat tops, set the level yourself (--level).",
                channel -> plateaus.get(channel).levels());
    }
}
