package lipsam.cli;

import java.nio.file.Path;
import lipsam.io.audio.WavWriter;
import lipsam.restore.damage.room.RoomSimulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code room}: writes a simulated impulse response. */
@Command(name = "room", description = "Writes the impulse response of a simulated room.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class RoomCommand implements Runnable {
    @Option(
            names = "--rt60",
            paramLabel = "SECONDS",
            required = true,
            description = "The time for the sound to fall by 60 dB.")
    private double rt60;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the reflections (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ROOM.wav",
            required = true,
            description = "Float WAV at 8 kHz.")
    private Path output;

    @Mixin
    private Report report;

    @Override
    public void run() {
        double[] taps = Choices.naming("--rt60", () -> RoomSimulator.simulate(rt60, seed))
                .taps();
        WavWriter.write(output, taps);
        report.put("frames", taps.length).print();
    }
}
