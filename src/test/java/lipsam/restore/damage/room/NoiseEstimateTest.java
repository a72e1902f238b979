package lipsam.restore.damage.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import lipsam.Fixtures;
import lipsam.restore.damage.Level;
import lipsam.signal.NoiseColour;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseEstimateTest {
    private static final Room ROOM = RoomSimulator.simulate(0.3, 2);
    private static final double[] WET = ROOM.reverberate(Fixtures.speech(5, 16_384), Boundary.CIRCULAR);

    @ParameterizedTest
    @ValueSource(doubles = {-25, -12})
    void whiteNoiseIsFoundAtItsLevelAndAboveTheLeast(double noiseDb) {
        Examination found = examine(NoiseColour.WHITE, noiseDb);
        assertThat(Signals.decibels(found.best().share())).isCloseTo(noiseDb, within(2.0));
        for (double cycles : new double[] {0.15, 0.3, 0.45}) {
            assertThat(levelDb(found.best(), cycles))
                    .isCloseTo(noiseDb, within(3.0))
                    .isGreaterThanOrEqualTo(levelDb(found.least(), cycles));
        }
    }

    @Test
    void rumbleIsFoundInTheLowBands() {
        NoiseSpectrum best = examine(NoiseColour.RUMBLE, -15).best();
        assertThat(levelDb(best, 0.005)).isGreaterThan(levelDb(best, 0.4) + 20);
    }

    private static Examination examine(NoiseColour colour, double noiseDb) {
        double[] noisy = colour.addTo(WET, Signals.RATE, noiseDb, new SplittableRandom(1));
        double[] recording = Level.centring(noisy).orElseThrow().toSolver(noisy);
        Examination first = Examination.of(recording, ROOM);
        return new Examination(
                ROOM,
                first.least(),
                NoiseEstimate.refined(recording, ROOM, Boundary.CIRCULAR, first.best(), first.least()),
                true);
    }

    private static double levelDb(NoiseSpectrum spectrum, double cycles) {
        return Signals.decibels(spectrum.noiseCurve().applyAsDouble(cycles) / (Signals.LEVEL * Signals.LEVEL));
    }
}
