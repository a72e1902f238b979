package lipsam.cli;

import java.nio.file.Path;
import lipsam.io.audio.WavWriter;
import lipsam.recovery.Tuning;
import lipsam.signal.Room;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simulate}: makes an observation from clean speech. */
@Command(name = "simulate", description = "Puts clean speech in a room and adds noise.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class SimulateCommand implements Runnable {
    @Parameters(paramLabel = "CLEAN", description = "The clean speech.")
    private Path clean;

    @Option(
            names = "--rir",
            paramLabel = "ROOM",
            required = true,
            description = "An impulse response; the room command makes one.")
    private Path roomFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "WET.wav",
            required = true,
            description = "Float WAV at 8 kHz, as long as the speech.")
    private Path output;

    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = "Noise relative to the reverberant speech (default: -40).")
    private double noiseDb = Tuning.DEFAULT_NOISE_DB;

    @Option(names = "--seed", paramLabel = "N", description = "The noise's seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private RoomOptions inputs;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Outputs.require(output, clean, roomFile);
        Tuning.requireNoiseLevel(noiseDb);
        Room room = inputs.room(roomFile, report);
        double[] wet = room.observe(inputs.speech(clean, "speech", report).samples(), inputs.boundary, noiseDb, seed);
        WavWriter.write(output, wet);
        report.put("frames", wet.length)
                .put("noise_db", noiseDb)
                .put("boundary", inputs.boundary.id())
                .print();
    }
}
