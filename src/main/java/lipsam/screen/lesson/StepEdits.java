package lipsam.screen.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.setting.Settings;

/** The changes that the editor makes to one step. New parts start with words that fit, so a mouse is enough. */
public final class StepEdits {
    private static final List<String> USUAL_OPTIONS = List.of("It rises", "It falls", "It stays the same");

    /** With more changes than this, naming them no longer makes a sentence. */
    private static final int MOST_NAMED_CHANGES = 2;

    private StepEdits() {}

    /** The screen as it stands. The other screens keep what the step before it leaves. */
    public static Lesson.Step taken(Settings now, Settings before) {
        ScreenId screen = now.get(ViewSettings.SCREEN);
        Lesson.Stage stage = new Lesson.Stage(
                new ScreenSettings(now).putInto(before),
                screen == ScreenId.RESTORE,
                screen.question(),
                List.of(),
                new Spotlight(screen, List.of(), List.of()));
        return new Lesson.Step(stage, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /**
     * The stage with the screen as it now stands.
     *
     * @param isOnShow tells of a plot whether the screen still has it
     */
    public static Lesson.Stage retaken(Lesson.Stage stage, Settings now, Predicate<String> isOnShow) {
        Lesson.Stage taken = stage.withSettings(new ScreenSettings(now).putInto(stage.settings()));
        Spotlight shown = stage.spotlight();
        return shown.screen() == now.get(ViewSettings.SCREEN)
                ? taken.showing(shown.plots().stream().filter(isOnShow).toList(), shown.controls())
                : taken.showing(List.of(), List.of()).running(now.get(ViewSettings.SCREEN) == ScreenId.RESTORE);
    }

    /** Adds a question whose answer is this stage, with words of its own. */
    public static Lesson.Step questioned(Lesson.Step step, Lesson.Stage answer) {
        Lesson.Stage reveal = answer.saying(
                        quoted(step.stage()).map(number -> number.after("")).orElse("Here is what happens."))
                .claiming(List.of());
        Lesson.Question question = new Lesson.Question(usualAsk(step.stage(), answer), USUAL_OPTIONS, 0, reveal);
        return withStage(step.asking(Optional.of(question)), 1, reveal);
    }

    /** Makes the screen as it stands the solution of a step's challenge. */
    public static Lesson.Step solvedBy(Lesson.Step step, Settings now) {
        Settings solution = new ScreenSettings(now).putInto(step.stage().settings());
        return step.challenging(step.challenge().map(challenge -> new Lesson.Challenge(challenge.goals(), solution)));
    }

    /**
     * Replaces one of {@link Lesson.Step#stages}. The first of a step's controls is the one pointed at, and its answer
     * shows that one too. An answer with the same plots or controls as its step goes on following it.
     */
    public static Lesson.Step withStage(Lesson.Step step, int which, Lesson.Stage stage) {
        Lesson.Stage own = which == 0 ? stage : step.stage();
        Spotlight before = step.stage().spotlight();
        Spotlight after = own.spotlight();
        Optional<String> pointer = after.controls().equals(before.controls())
                ? step.pointer()
                : after.controls().stream().findFirst();
        Optional<Lesson.Question> question = step.question().map(asked -> {
            Lesson.Stage reveal = which == 0 ? asked.reveal() : stage;
            Spotlight shown = reveal.spotlight();
            boolean together = shown.screen() == before.screen() && shown.screen() == after.screen();
            List<String> plots = together && shown.plots().equals(before.plots()) ? after.plots() : shown.plots();
            List<String> controls =
                    together && shown.controls().equals(before.controls()) ? after.controls() : shown.controls();
            boolean reworded = !asked.ask().equals(usualAsk(step.stage(), asked.reveal()));
            return asked.asking(reworded ? asked.ask() : usualAsk(own, reveal))
                    .revealing(reveal.showing(
                            plots,
                            Stream.concat(pointer.stream(), controls.stream())
                                    .distinct()
                                    .toList()));
        });
        return new Lesson.Step(own, pointer, question, step.challenge());
    }

    /** The list without the item if it has it, and otherwise with the item at its end. */
    public static List<String> toggled(List<String> list, String item) {
        return Stream.concat(list.stream(), Stream.of(item))
                .filter(each -> !each.equals(item) || !list.contains(item))
                .toList();
    }

    /** The right option stays the right one, unless it is the one that goes. */
    public static Lesson.Question withoutOption(Lesson.Question question, int option) {
        List<String> options = new ArrayList<>(question.options());
        options.remove(option);
        int answer = question.answer();
        return question.offering(options, option > answer ? answer : Math.max(0, answer - 1));
    }

    private static String usualAsk(Lesson.Stage step, Lesson.Stage answer) {
        ScreenSettings after = new ScreenSettings(answer.settings());
        List<String> changes = after.inForce().stream()
                .filter(each -> answer.settings().differs(step.settings(), List.of(each)))
                .filter(each -> !each.equals(RestoreSettings.AUTOMATIC))
                .map(each -> each.label() + " to " + after.worded(each))
                .toList();
        boolean named = !changes.isEmpty() && changes.size() <= MOST_NAMED_CHANGES;
        return (named ? "We set " + String.join(" and ", changes) + ". " : "") + "What happens"
                + quoted(step).map(number -> " to " + number.label()).orElse("") + "?";
    }

    /** A result that the stage's text quotes, which a question is likely to be about. */
    private static Optional<LiveNumber> quoted(Lesson.Stage stage) {
        return LiveNumber.resultsOf(stage.settings()).stream()
                .filter(number -> stage.text().contains("{" + number.key() + "}"))
                .findFirst();
    }
}
