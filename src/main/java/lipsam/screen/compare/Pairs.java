package lipsam.screen.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.Role;
import lipsam.io.audio.Samples;
import lipsam.restore.Damages;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.scene.InputSettings;
import lipsam.scene.RoomFiles;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** Pairs speech with rooms in the paper's setting: 64 frames, circular, with noise. Other damage leaves the room out. */
final class Pairs {
    private Pairs() {}

    /** Restore's scene parameters for each pair. A list that is too short is used again from its start. */
    static List<Settings> of(Settings compare, Consumer<String> skipped) {
        int count = compare.whole(CompareSettings.PAIRS);
        List<Pick> speech = usable(
                compare,
                CompareSettings.SPEECH,
                Picks.offers(Samples.SPEECH),
                AudioFolder::list,
                pick -> Picks.speech(pick, 1).requireSound(Role.SPEECH),
                skipped);
        List<Pick> rooms = usable(
                compare,
                CompareSettings.ROOMS,
                Picks.offers(Samples.ROOMS),
                AudioFolder::listRooms,
                pick -> RoomFiles.of(Settings.INITIAL.with(InputSettings.ROOM, pick))
                        .forSimulation(new Remarks()),
                skipped);
        List<Settings> pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Pick voice = speech.get(i % speech.size());
            pairs.add(Settings.INITIAL
                    .with(Damages.KIND, compare.get(CompareSettings.DAMAGE))
                    .with(InputSettings.SPEECH, voice)
                    // Each time round the speakers, the rooms move on by one, so that pairs do not repeat.
                    .with(InputSettings.ROOM, rooms.get((i % speech.size() + i / speech.size()) % rooms.size()))
                    .with(
                            InputSettings.START,
                            Signals.seconds(Signals.loudestStretch(
                                    Picks.speech(voice, 1).samples(), Signals.PAPER_LENGTH)))
                    .with(InputSettings.LENGTH, Signals.seconds(Signals.PAPER_LENGTH))
                    .with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
                    .with(SceneSettings.NOISE, compare.get(CompareSettings.NOISE))
                    .with(SceneSettings.SEED, (compare.get(CompareSettings.SEED) + i) % Integer.MAX_VALUE));
        }
        return pairs;
    }

    private static List<Pick> usable(
            Settings compare,
            PickParameter parameter,
            List<Pick.BuiltIn> shipped,
            BiFunction<Path, Consumer<String>, List<Source>> list,
            Consumer<Pick> read,
            Consumer<String> skipped) {
        int count = compare.whole(CompareSettings.PAIRS);
        List<Pick> candidates = new ArrayList<>(shipped);
        if (compare.get(parameter) instanceof Pick.Own folder) {
            candidates.clear();
            list.apply(folder.path(), skipped)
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
