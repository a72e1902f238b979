package lipsam.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.Clip;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Boundary;
import lipsam.signal.Signals;
import lipsam.study.CompareSettings;
import lipsam.study.Picks;
import lipsam.study.RestoreSettings;

/** Pairs speech with rooms in the paper's setting: 64 frames, circular, with noise. */
final class Pairs {
    private Pairs() {}

    /** Restore's scene parameters for each pair. A list that is too short is used again from its start. */
    static List<Settings> of(Settings compare, Consumer<String> skipped) {
        int count = compare.whole(CompareSettings.PAIRS);
        List<Pick> speech = usable(
                compare,
                CompareSettings.SPEECH,
                RestoreSettings.SPEECH.offered(),
                pick -> Picks.speech(pick, 1).requireSound("speech"),
                skipped);
        List<Pick> rooms = usable(
                compare,
                CompareSettings.ROOMS,
                RestoreSettings.ROOM
                        .offered()
                        .subList(1, RestoreSettings.ROOM.offered().size()),
                pick -> Clip.impulseResponse(Picks.source(pick), 1).toRoom(),
                skipped);
        List<Settings> pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Pick voice = speech.get(i % speech.size());
            pairs.add(Settings.INITIAL
                    .with(RestoreSettings.SPEECH, voice)
                    // Each time round the speakers, the rooms move on by one, so that pairs do not repeat.
                    .with(RestoreSettings.ROOM, rooms.get((i % speech.size() + i / speech.size()) % rooms.size()))
                    .with(
                            RestoreSettings.START,
                            Signals.seconds(Signals.loudestStretch(
                                    Picks.speech(voice, 1).samples(), Signals.PAPER_LENGTH)))
                    .with(RestoreSettings.LENGTH, Signals.seconds(Signals.PAPER_LENGTH))
                    .with(RestoreSettings.BOUNDARY, Boundary.CIRCULAR)
                    .with(RestoreSettings.NOISE, compare.get(CompareSettings.NOISE))
                    .with(RestoreSettings.SEED, (compare.get(CompareSettings.SEED) + i) % Integer.MAX_VALUE));
        }
        return pairs;
    }

    private static List<Pick> usable(
            Settings compare,
            PickParameter parameter,
            List<Pick.BuiltIn> shipped,
            Consumer<Pick> read,
            Consumer<String> skipped) {
        int count = compare.whole(CompareSettings.PAIRS);
        List<Pick> candidates = new ArrayList<>(shipped);
        if (compare.get(parameter) instanceof Pick.Own folder) {
            candidates.clear();
            AudioFolder.list(folder.path(), skipped)
                    .forEach(file -> candidates.add(new Pick.Own(((Source.UserFile) file).path())));
        }
        if (candidates.size() > count) {
            Collections.shuffle(candidates, new Random(compare.whole(CompareSettings.SEED)));
        }
        List<Pick> usable = new ArrayList<>();
        for (Iterator<Pick> next = candidates.iterator(); next.hasNext() && usable.size() < count; ) {
            Pick pick = next.next();
            try {
                read.accept(pick);
                usable.add(pick);
            } catch (InputException fault) {
                skipped.accept(String.valueOf(fault.getMessage()));
            }
        }
        if (usable.isEmpty()) {
            throw new InputException(
                    compare.get(parameter).label() + " holds no file that can be used. Choose another folder.");
        }
        return usable;
    }
}
