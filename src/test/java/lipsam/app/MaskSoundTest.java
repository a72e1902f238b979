package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lipsam.io.sound.SoundSystem;
import lipsam.io.sound.Speaker;
import lipsam.screen.mask.SpeechStudy;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class MaskSoundTest extends WindowTest {
    private static final int LOOP_FRAMES = 2 * Signals.RATE;

    /** The speaker takes one block for each permit, so the test decides how far the sound gets. */
    private final Semaphore blocks = new Semaphore(0);

    @Override
    SoundSystem soundSystem() {
        return (rate, channels) -> new Speaker() {
            @Override
            public void write(byte[] bytes, int count) {
                try {
                    blocks.acquire();
                } catch (InterruptedException stopped) {
                    throw new CancellationException();
                }
                played.write(bytes, 0, count);
            }

            @Override
            public void drain() {}

            @Override
            public void close() {}
        };
    }

    @Test
    void theLoopFollowsTheDraggedLine() {
        click("#mask-page-speech");
        settle();
        click("#listen-masked");
        double[] first = SpeechStudy.of(settings()).masked();
        assertThat(likeness(playLoop(1), first)).isGreaterThan(50);

        clickOn(at("mask-cloud", 1, 4));
        SpeechStudy moved = SpeechStudy.of(settings());
        until(() -> text("mask-verdict").equals(moved.verdict().text()));
        double[] heard = playLoop(2);
        assertThat(likeness(heard, moved.masked())).isGreaterThan(50);
        assertThat(likeness(heard, first)).isLessThan(30);
    }

    /** In dB, without the ends, where the loop fades. */
    private static double likeness(double[] heard, double[] expected) {
        UnaryOperator<double[]> middle =
                sound -> Signals.withoutMean(Arrays.copyOfRange(sound, 400, LOOP_FRAMES - 400));
        return SiSnr.of(middle.apply(heard), middle.apply(expected));
    }

    /** Lets the sound go round once more, and returns that round. */
    private double[] playLoop(int round) {
        blocks.release(100);
        until(() -> played.size() == 2 * round * LOOP_FRAMES);
        ShortBuffer sound = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range((round - 1) * LOOP_FRAMES, round * LOOP_FRAMES)
                .mapToDouble(sound::get)
                .toArray();
    }
}
