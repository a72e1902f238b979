package lipsam.restore;

import java.util.List;
import java.util.stream.Stream;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.clicks.ClickDamage;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.hum.HumDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.setting.ChoiceParameter;
import lipsam.signal.Audio;

/** The list of the kinds of damage. Screens, workspaces and Compare all take their choices from it. */
public final class Damages {
    public static final List<DamageKind> ALL = List.of(
            RoomDamage.ROOM,
            EchoDamage.ECHO,
            NoiseDamage.NOISE,
            ClippingDamage.CLIPPING,
            GapDamage.GAPS,
            ClickDamage.CLICKS,
            HumDamage.HUM);

    public static final ChoiceParameter<DamageKind> KIND =
            new ChoiceParameter<>("restore.damage", "Damage", RoomDamage.ROOM, ALL, "What is wrong with the sound.");

    /** Those that a recording gives away by itself, in the order in which they are repaired. */
    public static final List<DamageKind> FOUND_UNAIDED =
            List.of(ClippingDamage.CLIPPING, GapDamage.GAPS, ClickDamage.CLICKS, HumDamage.HUM, NoiseDamage.NOISE);

    private Damages() {}

    /** Everything that can be found with no help, in the order in which it is repaired. An echo comes last, and is only ever suggested. */
    public static List<Finding> findIn(Audio recording) {
        return Stream.concat(FOUND_UNAIDED.stream(), Stream.of(EchoDamage.ECHO))
                .flatMap(kind -> Finding.of(kind, recording).stream())
                .toList();
    }
}
