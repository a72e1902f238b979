package lipsam.screen.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.RandomSettings;
import lipsam.io.Source;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the editor saves opens as it was, wherever its folder goes. */
class LessonWriterTest {
    @TempDir
    Path folder;

    @Test
    void everyShippedAndReleasedLessonComesBackWholeInAnyOrder() {
        List<Lesson> lessons = new ArrayList<>(LessonFile.shipped());
        Stream.of("v1-lesson.json", "v2-lesson.json").forEach(name -> lessons.add(read(Fixtures.copy(name, folder))));
        for (Lesson lesson : lessons) {
            assertThat(rewritten(lesson)).isEqualTo(lesson);
            Lesson backwards = lesson.withSteps(Collections::reverse);
            assertThat(rewritten(backwards)).isEqualTo(backwards);
        }
    }

    @Test
    void anyScreenIsShownAgainAsItWasTaken() {
        SplittableRandom random = new SplittableRandom(1);
        List<Settings> screens = new ArrayList<>();
        List<Lesson.Step> steps = new ArrayList<>();
        Settings now = AllSettings.OPENING;
        for (int i = 0; i < 150; i++) {
            for (int change = 0; change < 8; change++) {
                now = AllSettings.reconcile(
                        now, RandomSettings.change(now, RandomSettings.any(AllSettings.ALL, random), random, false));
            }
            now = now.with(ViewSettings.SCREEN, RandomSettings.any(ViewSettings.SCREEN.choices(), random));
            screens.add(now);
            steps.add(StepEdits.taken(
                    now, i == 0 ? Settings.INITIAL : steps.get(i - 1).stage().settings()));
        }
        List<Lesson.Step> opened = rewritten(new Lesson("Random", steps)).steps();
        for (int i = 0; i < screens.size(); i++) {
            List<Parameter<?>> inForce = new ScreenSettings(screens.get(i)).inForce();
            assertThat(RestoreEdits.withRecommended(opened.get(i).stage().settings())
                            .only(inForce))
                    .isEqualTo(RestoreEdits.withRecommended(screens.get(i)).only(inForce));
        }
    }

    @Test
    void anAnswerOnAnotherScreenKeepsNoPlotOfItsStep() {
        Lesson.Step step = StepEdits.taken(Settings.INITIAL, Settings.INITIAL);
        step = StepEdits.withStage(step, 0, step.stage().showing(List.of("slope"), List.of("mask.a")));
        Settings elsewhere = Settings.INITIAL.with(ViewSettings.SCREEN, ScreenId.BOUND);
        step = StepEdits.questioned(step, StepEdits.retaken(step.stage(), elsewhere, plot -> true));
        assertThat(rewritten(new Lesson("Two screens", List.of(step)))
                        .steps()
                        .get(0)
                        .stages()
                        .get(1)
                        .spotlight())
                .isEqualTo(new Spotlight(ScreenId.BOUND, List.of(), List.of("mask.a")));
    }

    @Test
    void aGatheredFolderCanBeMovedAndKeepsFilesOfOneNameApart() throws IOException {
        Path one = file("a/voice.wav", "one");
        Path other = file("b/voice.wav", "other");
        Path corpus = file("corpus/reader/take.flac", "take").getParent().getParent();
        file("corpus/notes.txt", "private");
        Lesson lesson = lessonOf(
                speech(one),
                speech(other),
                speech(one),
                Settings.INITIAL
                        .with(ViewSettings.SCREEN, ScreenId.TRAIN)
                        .with(TrainSettings.CORPUS, new Pick.Own(corpus)));
        Path place = LessonFolder.placeFor(folder.resolve("week.json"));
        LessonWriter.write(place, lesson.withSettings(LessonFolder.gather(lesson, place)));
        Path moved = Files.move(folder.resolve("week"), folder.resolve("elsewhere"));

        assertThat(LessonFolder.links(read(moved.resolve("week.json"))))
                .extracting(link -> moved.relativize(link.path()).toString())
                .containsExactly("voice.wav", "voice-1.wav", "corpus");
        assertThat(moved.resolve("voice.wav")).hasContent("one");
        assertThat(moved.resolve("voice-1.wav")).hasContent("other");
        assertThat(moved.resolve("corpus/reader/take.flac")).hasContent("take");
        assertThat(moved.resolve("corpus/notes.txt")).doesNotExist();
    }

    @Test
    void aMissingFileIsNamedBeforeAnythingIsGathered() {
        Path place = LessonFolder.placeFor(folder.resolve("week.json"));
        assertThatThrownBy(() -> LessonFolder.gather(lessonOf(speech(folder.resolve("gone.wav"))), place))
                .hasMessageContainingAll("gone.wav", "not there");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyTheDraftOfAWorkbenchThatHasEndedIsTakenOver() throws IOException {
        Lesson lesson = lessonOf(Settings.INITIAL);
        Drafts running = new Drafts(folder);
        running.keep(Optional.of(lesson), 2);
        running.keep(Optional.empty(), 1);
        assertThat(new Drafts(folder, 1).recover()).isEmpty();
        assertThat(running.recover()).contains(lesson);

        new Drafts(folder, Integer.MAX_VALUE).keep(Optional.of(lesson.titled("Crashed")), 1);
        assertThat(new Drafts(folder, 1).recover()).contains(lesson.titled("Crashed"));

        file("process-2.json", "{");
        assertThatThrownBy(() -> new Drafts(folder, 2).recover()).hasMessageContaining("unreadable-1.json");
        assertThat(folder.resolve("unreadable-1.json")).hasContent("{");
    }

    private static Settings speech(Path file) {
        return Settings.INITIAL
                .with(MaskSettings.PAGE, MaskSettings.Page.SPEECH)
                .with(MaskSettings.SPEECH, new Pick.Own(file));
    }

    private static Lesson lessonOf(Settings... screens) {
        return new Lesson(
                "Mine",
                Stream.of(screens)
                        .map(screen -> StepEdits.taken(screen, RestoreEdits.withRecommended(Settings.INITIAL)))
                        .toList());
    }

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    private Lesson rewritten(Lesson lesson) {
        LessonWriter.write(folder.resolve("written.json"), lesson);
        return read(folder.resolve("written.json"));
    }

    private static Lesson read(Path file) {
        return LessonFile.read(new Source.UserFile(file));
    }
}
