package lipsam.io.sound;

import java.util.List;
import lipsam.core.InputException;

/** The computer's sound devices, or a stand-in for them. */
public interface SoundSystem {
    static SoundSystem ofComputer() {
        return new SoundSystem() {
            @Override
            public Speaker speaker(int rate, int channels) {
                return SoundCard.open(rate, channels, SoundCard.QUICK_BUFFER_SECONDS);
            }

            @Override
            public Speaker steadySpeaker(int rate) {
                return SoundCard.open(rate, 1, SoundCard.STEADY_BUFFER_SECONDS);
            }

            @Override
            public List<Microphone> microphones() {
                return SoundCardInput.all();
            }
        };
    }

    /** Opens a speaker, or throws an {@link InputException} that says why there is none. */
    Speaker speaker(int rate, int channels);

    /** A mono speaker for a sound that a single dropout would spoil, and that is never switched. */
    default Speaker steadySpeaker(int rate) {
        return speaker(rate, 1);
    }

    /** The system's default comes first. Listing them records nothing, but may be slow. */
    default List<Microphone> microphones() {
        return List.of();
    }
}
