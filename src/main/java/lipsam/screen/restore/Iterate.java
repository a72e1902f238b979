package lipsam.screen.restore;

import java.util.List;
import lipsam.restore.solver.PieceRun;
import lipsam.signal.Audio;

/**
 * One iteration's signals.
 *
 * @param pieces the solver's own signals for each piece; none for a recording that is too long to keep them
 */
public record Iterate(int iteration, Audio output, List<PieceRun.Snapshot> pieces) {
    long bytes() {
        long samples = (long) output.frames() * output.channelCount()
                + pieces.stream().mapToLong(piece -> 2L * piece.state().length).sum();
        return Float.BYTES * samples;
    }
}
