package lipsam.screen.lesson;

import java.util.List;
import java.util.Optional;
import lipsam.screen.Spotlight;
import lipsam.setting.Settings;

/** A short series of steps. Each holds whole settings, so any step can be opened directly. */
public record Lesson(String title, List<Step> steps) {
    /**
     * What to set up and what to say about it.
     *
     * @param run whether the screen's Run is pressed
     * @param text may hold quantities in braces, such as {mask.bound}
     * @param claims what the text relies on; a test checks them for the shipped lessons
     */
    public record Stage(Settings settings, boolean run, String text, List<Check> claims, Spotlight spotlight) {}

    /** One page of a lesson. Its pointer is the key of the control to point at. */
    public record Step(
            Stage stage, Optional<String> pointer, Optional<Question> question, Optional<Challenge> challenge) {}

    /** A prediction to make. The answer is the position of the right option, from 0. */
    public record Question(String ask, List<String> options, int answer, Stage reveal) {}

    /** Goals that the workbench checks as the controls move, and one way to meet them. */
    public record Challenge(List<Check> goals, Settings solution) {}

    /** A quantity that must lie in a range. */
    public record Check(String say, String quantity, double atLeast, double atMost) {
        public boolean accepts(double value) {
            return value >= atLeast && value <= atMost;
        }
    }
}
