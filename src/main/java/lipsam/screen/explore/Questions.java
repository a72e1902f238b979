package lipsam.screen.explore;

import java.util.List;
import java.util.Optional;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.prior.ModelKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;

/** Explore's presets. Each sets a map, and the state of the screen that it is a map of. */
public final class Questions {
    /** Half-decade steps, so that every power of ten is a cell. */
    private static final Preset CAUTION_MAP = map("How cautious is the theorem?", "restore.si-snr", 13)
            .and(ExploreSettings.X.over(Tuning.GAMMA, 1e-6, 1, true))
            .and(ExploreSettings.Y.over(Tuning.ALPHA, 1, 1e6, true))
            .with(ExploreSettings.METHODS, Lineup.RIVAL)
            .with(ExploreSettings.ITERATIONS, ExploreSettings.QUICK_ITERATIONS);

    /** The second of speech and the room that Restore opens on, with more noise, so that a denoiser has work to do. */
    private static final Preset NOISY_ROOM = new Preset(
                    "", Settings.INITIAL, Parameter.join(Scenes.PARAMETERS, RestoreSettings.METHOD))
            .and(RestoreSettings.OPENING)
            .with(SceneSettings.NOISE, -20.0);

    /** What a new window shows: the first question, asked of Restore as it opens. */
    public static final Preset OPENING = CAUTION_MAP;

    public static final List<Preset> ALL = List.of(
            CAUTION_MAP.and(NOISY_ROOM),
            map("What does the line cost?", "mask.speech-gain", 21)
                    .and(ExploreSettings.X.over(MaskSettings.A, 0.01, 10, true))
                    .and(ExploreSettings.Y.over(MaskSettings.B, -8, 4, false))
                    .with(ExploreSettings.AGAINST, Subjects.quantity("mask.speech-bound"))
                    .and(new Preset(
                            "", Settings.INITIAL, Parameter.join(MaskSettings.SOUND, List.of(MaskSettings.FORM))))
                    .with(MaskSettings.G, BuiltInMask.SIGMOID.formula()),
            map("What happens as C passes 1?", "restore.iterations-to-settle", 41)
                    .and(ExploreSettings.X.over(RestoreSettings.C, 0.5, 1.3, false))
                    .with(ExploreSettings.Y.knob(), Knob.NONE)
                    .with(ExploreSettings.AGAINST, Subjects.quantity("restore.observed-rate"))
                    .with(ExploreSettings.METHODS, Lineup.RIVAL)
                    .with(ExploreSettings.ITERATIONS, 1200.0)
                    .and(NOISY_ROOM)
                    .with(RestoreSettings.SOLVER, Contraction.KIND)
                    .with(RestoreSettings.RIVAL, RestoreSettings.RIVAL.offered("corem-lipsam-m-10db")),
            map("When does the denoiser matter?", "restore.gain-over-ridge", 9)
                    .and(ExploreSettings.X.over(SceneSettings.NOISE, -45, -5, false))
                    .and(ExploreSettings.Y.over(RoomSettings.RT60, 0.1, 0.9, false))
                    .with(ExploreSettings.METHODS, Lineup.RIVAL)
                    .with(ExploreSettings.ITERATIONS, ExploreSettings.QUICK_ITERATIONS)
                    .and(NOISY_ROOM)
                    // Each RT60 is another random room. Two seconds even out the luck of where its notches fall.
                    .with(InputSettings.START, 0.3)
                    .with(InputSettings.LENGTH, 2.048)
                    .with(RestoreSettings.SOLVER, Contraction.KIND)
                    .with(RestoreSettings.RIVAL, RestoreSettings.RIVAL.offered(ModelKind.ENERGY_PRIOR.id())));

    private Questions() {}

    /** The question that a map asks. It stays the same whatever the state, the ranges and the number of cells. */
    public static Optional<Preset> askedBy(Settings settings) {
        List<Parameter<?>> asking = List.of(ExploreSettings.X.knob(), ExploreSettings.Y.knob(), ExploreSettings.SHOW);
        return ALL.stream()
                .filter(question -> !settings.differs(question.values(), asking))
                .findFirst();
    }

    private static Preset map(String question, String quantity, double cells) {
        return new Preset(question, Settings.INITIAL, ExploreSettings.ALL)
                .with(ExploreSettings.SHOW, Subjects.quantity(quantity))
                .with(ExploreSettings.CELLS, cells);
    }
}
