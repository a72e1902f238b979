package lipsam.restore;

import java.util.stream.Stream;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.scene.InputSettings;
import lipsam.setting.Settings;
import lipsam.signal.NoiseColour;

/** Short scenes of every listed damage, for the suites that every data term and every solver must pass. */
final class EveryScene {
    private static final Settings SHORT = Settings.INITIAL
            .with(InputSettings.SPEECH, InputSettings.SPEECH.offered("english-allison"))
            .with(InputSettings.START, 0.25)
            .with(InputSettings.LENGTH, 0.3)
            .with(SceneSettings.NOISE, -20.0)
            .with(RoomSettings.RT60, 0.1);

    private EveryScene() {}

    static Settings of(DamageKind damage) {
        return SHORT.with(Damages.KIND, damage);
    }

    /** Each damage as it starts, and the variants that take another path through the code. */
    static Stream<Settings> settings() {
        Settings rumbling =
                SHORT.with(SceneSettings.ESTIMATE_NOISE, true).with(SceneSettings.NOISE_COLOUR, NoiseColour.RUMBLE);
        Settings wideBand = SHORT.with(InputSettings.SPEECH, InputSettings.SPEECH.offered("english-reader-2"));
        return Stream.concat(
                // An unknown room needs seconds of sound, and only descent can learn it. EchoTest has its contract.
                Damages.ALL.stream().filter(kind -> kind != EchoDamage.ECHO).map(EveryScene::of),
                Stream.of(
                        SHORT.with(RoomSettings.BOUNDARY, Boundary.CIRCULAR),
                        rumbling,
                        rumbling.with(Damages.KIND, NoiseDamage.NOISE),
                        wideBand.with(Damages.KIND, ClippingDamage.CLIPPING),
                        wideBand.with(Damages.KIND, NoiseDamage.NOISE)));
    }
}
