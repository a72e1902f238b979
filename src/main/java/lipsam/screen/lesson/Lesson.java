package lipsam.screen.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.setting.Settings;

/** A short series of steps. Each holds whole settings, so any step can be opened directly. */
public record Lesson(String title, List<Step> steps) {
    public Lesson titled(String newTitle) {
        return new Lesson(newTitle, steps);
    }

    /** With the steps that an edit leaves in a copy of their list. */
    public Lesson withSteps(Consumer<List<Step>> edit) {
        List<Step> copy = new ArrayList<>(steps);
        edit.accept(copy);
        return new Lesson(title, List.copyOf(copy));
    }

    /** With the settings of every step, answer and solution changed alike. */
    public Lesson withSettings(UnaryOperator<Settings> edit) {
        UnaryOperator<Stage> changed = stage -> stage.withSettings(edit.apply(stage.settings()));
        return withSteps(all -> all.replaceAll(step -> new Step(
                changed.apply(step.stage()),
                step.pointer(),
                step.question().map(question -> question.revealing(changed.apply(question.reveal()))),
                step.challenge().map(set -> new Challenge(set.goals(), edit.apply(set.solution()))))));
    }

    /** The title as the name of a file, without an ending. */
    public String fileName() {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .replaceFirst("^(.{60}).*", "$1")
                .strip()
                .replace(' ', '-');
        return name.isEmpty() ? "lesson" : name;
    }

    /**
     * What to set up and what to say about it.
     *
     * @param run whether the screen's Run is pressed
     * @param text may hold quantities in braces, such as {mask.bound}
     * @param claims what the text relies on; a test checks them for the shipped lessons
     */
    public record Stage(Settings settings, boolean run, String text, List<Check> claims, Spotlight spotlight) {
        public Stage withSettings(Settings newSettings) {
            return new Stage(newSettings, run, text, claims, spotlight);
        }

        public Stage running(boolean newRun) {
            return new Stage(settings, newRun, text, claims, spotlight);
        }

        public Stage saying(String newText) {
            return new Stage(settings, run, newText, claims, spotlight);
        }

        public Stage claiming(List<Check> newClaims) {
            return new Stage(settings, run, text, newClaims, spotlight);
        }

        public Stage showing(List<String> plots, List<String> controls) {
            return new Stage(
                    settings, run, text, claims, new Spotlight(settings.get(ViewSettings.SCREEN), plots, controls));
        }
    }

    /** One page of a lesson. Its pointer is the key of the control to point at. */
    public record Step(
            Stage stage, Optional<String> pointer, Optional<Question> question, Optional<Challenge> challenge) {
        /** Its own, and then that of its answer. */
        public List<Stage> stages() {
            return Stream.concat(Stream.of(stage), question.map(Question::reveal).stream())
                    .toList();
        }

        public Step asking(Optional<Question> newQuestion) {
            return new Step(stage, pointer, newQuestion, challenge);
        }

        public Step challenging(Optional<Challenge> newChallenge) {
            return new Step(stage, pointer, question, newChallenge);
        }
    }

    /** A prediction to make. The answer is the position of the right option, from 0. */
    public record Question(String ask, List<String> options, int answer, Stage reveal) {
        public Question asking(String newAsk) {
            return new Question(newAsk, options, answer, reveal);
        }

        public Question offering(List<String> newOptions, int newAnswer) {
            return new Question(ask, List.copyOf(newOptions), newAnswer, reveal);
        }

        public Question revealing(Stage newReveal) {
            return new Question(ask, options, answer, newReveal);
        }
    }

    /** Goals that the workbench checks as the controls move, and one way to meet them. */
    public record Challenge(List<Check> goals, Settings solution) {}

    /** A quantity that must lie in a range. */
    public record Check(String say, String quantity, double atLeast, double atMost) {
        public boolean accepts(double value) {
            return value >= atLeast && value <= atMost;
        }
    }
}
