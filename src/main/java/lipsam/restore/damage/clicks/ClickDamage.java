package lipsam.restore.damage.clicks;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.box.Box;
import lipsam.restore.damage.box.BoxKind;
import lipsam.restore.damage.box.Boxes;
import lipsam.restore.damage.box.Marks;
import lipsam.restore.damage.box.WindowChoice;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Brief bursts were added to the sound. The samples under each count as lost. */
public enum ClickDamage implements BoxKind {
    CLICKS;

    public static final NumberParameter RATE = NumberParameter.of(
                    "restore.click-rate",
                    "Clicks",
                    8,
                    1,
                    100,
                    NumberParameter.Scale.LOGARITHMIC,
                    "How many clicks are added, at random times.")
            .allowing(0.01, 1000)
            .in("per second");
    public static final NumberParameter SIZE = NumberParameter.of(
                    "restore.click-size",
                    "Click size",
                    70,
                    2,
                    100,
                    NumberParameter.Scale.LOGARITHMIC,
                    "The height of the largest clicks, as a share of the sound's peak.")
            .allowing(0.1, 1000)
            .in("% of the peak");
    public static final NumberParameter LENGTH = NumberParameter.of(
                    "restore.click-length",
                    "Click length",
                    0.5,
                    0.1,
                    2,
                    NumberParameter.Scale.LOGARITHMIC,
                    "How long each click takes to die away.")
            .allowing(0.01, 20)
            .in("ms");

    /** A simulated click is noise that falls by this many nepers over its length: to 5 %. */
    private static final double DECAY = 3;
    /** The smallest has this share of the largest's height, so that all can be seen on one plot. */
    private static final double SMALLEST = 0.3;

    @Override
    public String label() {
        return "Clicks";
    }

    @Override
    public String help() {
        return "Clicks and crackle: bursts of a millisecond or two, as from a scratched record or a bad cable.";
    }

    @Override
    public String latex() {
        return "F_0:\\ x_t=y_t\\ \\text{outside the clicks}";
    }

    @Override
    public List<Control> controls() {
        return List.of(
                Control.common(RATE, SceneSettings::isSimulated),
                Control.common(SIZE, SceneSettings::isSimulated),
                Control.common(LENGTH, SceneSettings::isSimulated),
                Control.rare(SceneSettings.SEED, SceneSettings::isSimulated));
    }

    /** Like simulated gaps, these clicks need not be found: their places are known. */
    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Audio clicked = clean.audio().copy();
        double largest = clicked.peak() * settings.get(SIZE) / 100;
        int length = Math.max(1, Math.min(clicked.frames(), clicked.framesIn(settings.get(LENGTH) / 1000)));
        SplittableRandom random = new SplittableRandom(settings.whole(SceneSettings.SEED));
        List<Span> clicks = random.ints(
                        Math.max(1, Math.round(settings.get(RATE) * clicked.seconds())),
                        0,
                        clicked.frames() - length + 1)
                .mapToObj(start -> new Span(start, start + length))
                .toList();
        for (Span click : clicks) {
            double height = largest * random.nextDouble(SMALLEST, 1);
            for (int i = 0; i < length; i++) {
                double burst = (random.nextBoolean() ? height : -height) * Math.exp(-DECAY * i / length);
                for (float[] samples : clicked.channels()) {
                    samples[click.start() + i] += (float) burst;
                }
            }
        }
        return damage(clicked, Collections.nCopies(clicked.channelCount(), clicks));
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        Audio observed = recording.audio();
        return damage(observed, Boxes.ofEachChannel(observed, channel -> Clicks.in(observed.channel(channel))));
    }

    private static Damage damage(Audio observed, List<List<Span>> clicks) {
        // One that is heard in several channels counts once.
        int count = Span.runsOf(
                        Box.lost(clicks.stream().flatMap(List::stream).toList()).damaged())
                .size();
        String summary = switch (count) {
            case 0 -> "No clicks were found, so the sound is unchanged.";
            case 1 -> "There is one click.";
            default -> "There are " + count + " clicks.";
        };
        return Boxes.damage(
                observed,
                new Marks(clicks.stream().map(Box::lost).toList(), summary, () -> WindowChoice.forGaps(observed)));
    }
}
