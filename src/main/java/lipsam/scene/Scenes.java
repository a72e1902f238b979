package lipsam.scene;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lipsam.core.Memo;
import lipsam.io.Picks;
import lipsam.restore.Damages;
import lipsam.restore.Scene;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** Makes the scene that settings describe. The last two are kept until a setting or a file changes. */
public final class Scenes {
    /** All that a scene can depend on. */
    public static final List<Parameter<?>> PARAMETERS = Stream.<Stream<? extends Parameter<?>>>of(
                    Stream.of(Damages.KIND),
                    InputSettings.ALL.stream(),
                    RepairAll.PARAMETERS.stream(),
                    Damages.ALL.stream()
                            .flatMap(kind -> InputSettings.controls(kind).stream())
                            .map(DamageKind.Control::parameter))
            .<Parameter<?>>flatMap(Function.identity())
            .distinct()
            .toList();

    private static final Memo<Object, Scene> RECENT = new Memo<>(2);

    private Scenes() {}

    public static Scene of(Settings settings) {
        return RECENT.get(Picks.key(settings, PARAMETERS), () -> load(settings));
    }

    /** The kind of damage, in the room that the settings name if it has one. */
    public static DamageKind damage(Settings settings, Remarks remarks) {
        DamageKind kind = settings.get(Damages.KIND);
        if (!kind.usesRoom()) {
            return kind;
        }
        if (SceneSettings.isRecording(settings) && !(settings.get(InputSettings.ROOM) instanceof Pick.Own)) {
            remarks.warn("A recording needs its own room: choose that room's impulse response, or Unknown room.");
        }
        return RoomDamage.in(RoomFiles.of(settings));
    }

    private static Scene load(Settings settings) {
        Remarks remarks = new Remarks();
        Input input = Input.of(settings, remarks);
        if (SceneSettings.isSimulated(settings)) {
            return Scene.simulated(damage(settings, remarks), input.excerpt(), settings, remarks);
        }
        Excerpt recording = RepairAll.isOn(settings)
                ? RepairAll.beforeOpenStep(input.excerpt(), settings)
                : input.examined(settings, remarks);
        return Scene.found(damage(settings, remarks), recording, Input.reference(settings, remarks), settings, remarks);
    }
}
