package lipsam.cli;

import java.nio.file.Path;
import java.util.SplittableRandom;
import lipsam.io.Picks;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Role;
import lipsam.io.audio.Tags;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Room;
import lipsam.scene.Input;
import lipsam.scene.InputSettings;
import lipsam.scene.RoomFiles;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.NoiseColour;
import lipsam.signal.Signals;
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
            names = {"-o", "--output"},
            paramLabel = "WET.wav",
            required = true,
            description = "At 8 kHz, as long as the speech. " + Bits.ENDINGS)
    private Path output;

    @Mixin
    private Bits bits;

    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = "Noise relative to the reverberant speech (default: -40).")
    private double noiseDb = SceneSettings.DEFAULT_NOISE_DB;

    @Option(names = "--noise-colour", paramLabel = "COLOUR", description = "white (the default), pink or rumble.")
    private NoiseColour colour = NoiseColour.WHITE;

    @Option(names = "--seed", paramLabel = "N", description = "The noise's seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private RoomOptions room;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Outputs.require(output, clean, room.file);
        AudioOutput target = bits.to(output);
        Settings settings = Choices.with(room.applyTo(Settings.INITIAL), "--noise-db", SceneSettings.NOISE, noiseDb);
        Remarks remarks = new Remarks();
        Room response = RoomFiles.of(settings).forSimulation(remarks);
        Clip speech = Picks.speech(new Pick.Own(clean), settings.whole(InputSettings.CHANNEL))
                .requireSound(Role.SPEECH);
        Input.tell(speech, remarks);
        report.tell(remarks);
        double[] wet = colour.addTo(
                response.reverberate(speech.samples(), room.boundary),
                Signals.RATE,
                noiseDb,
                new SplittableRandom(seed));
        target.write(Audio.mono(Signals.RATE, wet), Tags.NONE, false, report::remark);
        report.put("frames", wet.length)
                .put("noise_db", noiseDb)
                .put("boundary", room.boundary.id())
                .putRemarks()
                .print();
    }
}
