package lipsam.screen.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks every shipped lesson, and checks what its text relies on against the live computation. */
class LessonsTest {
    static Stream<Arguments> steps() {
        return LessonFile.shipped().stream()
                .flatMap(lesson -> lesson.steps().stream()
                        .map(step -> Arguments.of(
                                lesson.title() + ", step " + (lesson.steps().indexOf(step) + 1), step)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("steps")
    void whatAStepSaysIsTrue(String name, Lesson.Step step) {
        Settings start = step.stage().settings();
        assertThat(step.pointer()).as(name).isPresent();
        for (Lesson.Stage stage : Stream.concat(
                        Stream.of(step.stage()), step.question().map(Lesson.Question::reveal).stream())
                .toList()) {
            Quantities quantities = new Quantities(start, stage.settings());
            assertThat(quantities.fill(stage.text())).doesNotContain("{", "undefined");
            stage.claims()
                    .forEach(claim -> assertThat(quantities.value(claim.quantity()))
                            .as("%s: %s", name, claim.quantity())
                            .isBetween(claim.atLeast(), claim.atMost()));
        }
        step.challenge().ifPresent(challenge -> {
            assertThat(challenge.goals())
                    .anyMatch(goal -> !goal.accepts(new Quantities(start, start).value(goal.quantity())));
            challenge
                    .goals()
                    .forEach(goal -> assertThat(new Quantities(start, challenge.solution()).value(goal.quantity()))
                            .as(goal.say())
                            .isBetween(goal.atLeast(), goal.atMost()));
        });
    }

    @Test
    void aLecturersMistakeIsNamedWithItsStep(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), """
                {"format": "lipsam-lesson", "version": 1, "title": "Mine", "steps": [{"text": "Fine"}, {"text": "B is {mask.bond}"}]}""");
        assertThatThrownBy(() -> LessonFile.read(new Source.UserFile(file)))
                .hasMessageContainingAll("mine.json", "step 2", "mask.bond", "mask.bound");
    }

    @Test
    void versionOneNamesNoPlotsAndStillSaysWhatIsTrue(@TempDir Path folder) {
        Lesson lesson = LessonFile.read(new Source.UserFile(Fixtures.copy("v1-lesson.json", folder)));
        assertThat(lesson.steps())
                .hasSize(3)
                .allMatch(step -> step.stage().spotlight().plots().isEmpty());
        lesson.steps().forEach(step -> whatAStepSaysIsTrue(lesson.title(), step));
        assertThat(new Quantities(
                                Settings.INITIAL, lesson.steps().get(0).stage().settings())
                        .fill("{restore.alpha}"))
                .isEqualTo("6711");
    }

    @Test
    void anAnswerMayNameOtherPlotsAndControlsThanItsStep(@TempDir Path folder) {
        Lesson.Step step = LessonFile.read(new Source.UserFile(Fixtures.copy("v2-lesson.json", folder)))
                .steps()
                .get(0);
        assertThat(step.stage().spotlight())
                .isEqualTo(new Spotlight(ScreenId.MASK, List.of("line", "slope"), List.of("mask.a", "mask.b")));
        assertThat(step.question().orElseThrow().reveal().spotlight())
                .isEqualTo(new Spotlight(ScreenId.MASK, List.of("cloud"), List.of("mask.a", "mask.noise-db")));
    }

    @Test
    void aPlotOfAnotherScreenIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), """
        {"format": "lipsam-lesson", "version": 2, "title": "Mine",
         "steps": [{"text": "Look", "plots": ["restore.steps"]}]}""");
        assertThatThrownBy(() -> LessonFile.read(new Source.UserFile(file)))
                .hasMessageContainingAll("step 1", "'restore.steps' is no plot of Mask", "mask.slope");
    }
}
