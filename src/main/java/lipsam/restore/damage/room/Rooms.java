package lipsam.restore.damage.room;

import lipsam.core.InputException;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** Where the impulse responses of a recording's channels come from. */
@FunctionalInterface
public interface Rooms {
    /**
     * As it was measured, at any length.
     *
     * @param channel of the sound, from 0
     */
    Room of(int channel, int rate, Remarks remarks);

    /** A refusal that names where they come from. */
    default InputException refusal(String problem) {
        return new InputException(problem);
    }

    /** Ready for a simulation at the paper's rate. */
    default Room forSimulation(Remarks remarks) {
        return Trimming.withinLimit(of(0, Signals.RATE, remarks), this, remarks);
    }

    /** The one room that the settings' RT60 and seed give. */
    static Rooms simulated(Settings settings) {
        return (channel, rate, remarks) ->
                RoomSimulator.simulate(settings.get(RoomSettings.RT60), settings.whole(SceneSettings.SEED), rate);
    }
}
