package lipsam.restore;

import java.util.List;
import java.util.stream.Stream;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.Parameter;

/** The list of the kinds of damage. Screens, workspaces and Compare all take their choices from it. */
public final class Damages {
    public static final List<DamageKind> ALL =
            List.of(RoomDamage.ROOM, ClippingDamage.CLIPPING, GapDamage.GAPS, NoiseDamage.NOISE);

    public static final ChoiceParameter<DamageKind> KIND =
            new ChoiceParameter<>("restore.damage", "Damage", RoomDamage.ROOM, ALL, "What is wrong with the sound.");

    /** All that a {@link Scene} can depend on. */
    public static final List<Parameter<?>> SCENE = Stream.<List<? extends Parameter<?>>>of(
                    List.of(KIND),
                    SceneSettings.ALL,
                    ALL.stream()
                            .flatMap(kind -> kind.controls().stream())
                            .map(DamageKind.Control::parameter)
                            .toList())
            .<Parameter<?>>flatMap(List::stream)
            .distinct()
            .toList();

    private Damages() {}
}
