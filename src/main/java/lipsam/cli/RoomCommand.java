package lipsam.cli;

import java.nio.file.Path;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Tags;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.scene.SweepFiles;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code room}: writes a simulated or a measured impulse response. */
@Command(
        name = "room",
        description = "Writes the impulse response of a simulated room, or measures one from a recorded sweep.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class RoomCommand implements Runnable {
    @Option(names = "--rt60", paramLabel = "SECONDS", description = "To simulate: the time for sound to fall by 60 dB.")
    private @Nullable Double rt60;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the simulated reflections (default: 1).")
    private @Nullable Long seed;

    @Option(names = "--sweep", paramLabel = "SWEEP.wav", description = "To measure: the sweep that was played.")
    private @Nullable Path sweep;

    @Option(names = "--recorded", paramLabel = "TAKE.wav", description = "To measure: the recording of that sweep.")
    private @Nullable Path recorded;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ROOM.wav",
            required = true,
            description = "At 8 kHz if simulated, and at the recording's rate if measured. " + Bits.ENDINGS)
    private Path output;

    @Mixin
    private Bits bits;

    @Mixin
    private Report report;

    @Override
    public void run() {
        if (rt60 != null && sweep == null && recorded == null) {
            simulate(rt60, seed == null ? 1 : seed);
        } else if (sweep != null && recorded != null && rt60 == null && seed == null) {
            measure(sweep, recorded);
        } else {
            throw new InputException("Give either --rt60 (and perhaps --seed) to simulate a room,"
                    + " or both --sweep and --recorded to measure one.");
        }
    }

    private void simulate(double seconds, long reflections) {
        double[] taps = Choices.naming("--rt60", () -> RoomSimulator.simulate(seconds, reflections))
                .taps();
        bits.to(output).write(Audio.mono(Signals.RATE, taps), Tags.NONE, false, report::remark);
        report.put("frames", taps.length).print();
    }

    private void measure(Path played, Path take) {
        Outputs.require(output, played, take);
        AudioOutput target = bits.to(output);
        Measurement measured = SweepFiles.measure(new Source.UserFile(played), new Source.UserFile(take));
        measured.notes().forEach(report::remark);
        measured.warnings().forEach(report::warn);
        target.write(measured.response(), Tags.NONE, false, report::remark);
        report.put("rate", measured.response().rate())
                .put("frames", measured.response().frames())
                .put("channels", measured.response().channelCount())
                .put("rt60", measured.decay().rt60())
                .put("snr_db", measured.snrDb())
                .put("clock_ppm", 1e6 * measured.drift())
                .putRemarks()
                .print();
    }
}
