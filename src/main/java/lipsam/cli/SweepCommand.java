package lipsam.cli;

import java.nio.file.Path;
import lipsam.io.audio.Tags;
import lipsam.restore.damage.room.measure.Sweep;
import lipsam.signal.Audio;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sweep}: writes the sound that measures a room. */
@Command(name = "sweep", description = "Writes a sweep to play and record in a room. 'room' then measures the room.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class SweepCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "SWEEP.wav",
            required = true,
            description = "At 48 kHz. " + Bits.ENDINGS)
    private Path output;

    @Mixin
    private Bits bits;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Audio sweep = Sweep.audio();
        bits.to(output).write(sweep, Tags.NONE, false, report::remark);
        report.put("rate", sweep.rate()).put("frames", sweep.frames()).print();
    }
}
