package lipsam.restore.damage.room.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.Fixtures;
import lipsam.restore.damage.Remarks;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class RoomMeterTest {
    private static final int RATE = Signals.RATE;
    private static final Audio SWEEP = Sweep.audio();
    private static final double[] PLAYED = Resampler.convert(SWEEP, RATE).read(0);

    @Test
    void anEchoComesBackAtItsTimeAndHeight() {
        double[] room = new double[2000];
        room[800] = 0.5;
        room[1200] = -0.2;
        Measurement measured = measure(Convolution.linear(PLAYED, room), -70);
        double[] taps = measured.response().read(0);
        int direct = (int) Math.round(800 - measured.delaySeconds() * RATE);
        assertThat(taps[direct]).isEqualTo(Signals.peak(taps));
        assertThat(taps[direct + 400] / taps[direct]).isCloseTo(-0.4, within(0.01));
        assertThat(measured.warnings()).isEmpty();
    }

    @Test
    void theReverberationTimeOfAnExponentialDecayIsFound() {
        double[] room = Fixtures.noise(RATE, 1);
        Arrays.setAll(room, i -> 0.02 * room[i] * Math.pow(10, -3.0 * i / RATE / 0.6));
        room[0] = 0.3;
        assertThat(measure(Convolution.linear(PLAYED, room), -60).decay().rt60())
                .isCloseTo(0.6, within(0.04));
    }

    @Test
    void aTakeWithoutTheSweepIsRefused() {
        assertThatThrownBy(() -> measure(Fixtures.noise(PLAYED.length, 1), -60))
                .hasMessageContaining("cannot be heard");
        assertThat(RoomMeter.isSweep(SWEEP)).isTrue();
        assertThat(RoomMeter.isSweep(Audio.mono(RATE, Fixtures.speech(2, 20_000))))
                .isFalse();
    }

    private static Measurement measure(double[] take, double noiseDb) {
        return RoomMeter.measure(
                SWEEP, Audio.mono(RATE, Signals.withNoise(take, noiseDb, new SplittableRandom(1))), new Remarks());
    }
}
