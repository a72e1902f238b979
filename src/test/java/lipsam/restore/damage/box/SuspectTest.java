package lipsam.restore.damage.box;

import static lipsam.restore.damage.Handling.RATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;

class SuspectTest {
    private static final Suspect.Standard STANDARD = new Suspect.Standard(30, 20, 10);

    @Test
    void aLoneSuspectNeedsTheMostEvidence() {
        assertThat(STANDARD.met(List.of(at(1, 30), at(2, 29), at(3, 15)), RATE)).containsExactly(at(1, 30));
    }

    @Test
    void lessWillDoInCompanyButOnlyNearby() {
        assertThat(STANDARD.met(List.of(at(2, 20), at(1, 21), at(1.5, 22), at(2.5, 10), at(3, 9), at(60, 25)), RATE))
                .containsExactly(at(1, 21), at(1.5, 22), at(2, 20), at(2.5, 10));
    }

    private static Suspect at(double seconds, double evidence) {
        return new Suspect(new Span((int) (seconds * RATE), (int) (seconds * RATE) + 5), evidence);
    }
}
