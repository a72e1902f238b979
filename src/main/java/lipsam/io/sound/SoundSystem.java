package lipsam.io.sound;

import lipsam.core.InputException;

/** The computer's sound devices, or a stand-in for them. */
public interface SoundSystem {
    static SoundSystem ofComputer() {
        return SoundCard::new;
    }

    /** Opens a speaker, or throws an {@link InputException} that says why there is none. */
    Speaker speaker(int rate, int channels);
}
