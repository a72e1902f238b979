package lipsam.screen.lesson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lipsam.restore.solver.Solvers;
import lipsam.screen.Spotlight;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.JsonText;
import lipsam.screen.workspace.SettingsJson;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** Writes a lesson as a person would: each step sets only what differs from the step before it. */
public final class LessonWriter {
    private final SettingsJson codec;
    /** What a reader holds when it has come this far. */
    private Settings settings = Settings.INITIAL;

    private LessonWriter(Path folder) {
        codec = new SettingsJson(folder);
    }

    /** Refuses a lesson that could not be opened again. */
    public static void write(Path file, Lesson lesson) {
        writeDraft(file, LessonFile.requireFinished(lesson));
    }

    static void writeDraft(Path file, Lesson lesson) {
        LessonWriter writer = new LessonWriter(
                Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()));
        ObjectNode root = JsonText.newDocument(LessonFile.FORMAT, LessonFile.VERSION);
        ArrayNode steps = root.put("title", lesson.title()).putArray("steps");
        lesson.steps().forEach(step -> writer.step(step, steps.addObject()));
        JsonText.write(file, root);
    }

    private void step(Lesson.Step step, ObjectNode node) {
        stage(step.stage(), step, new Spotlight(step.stage().spotlight().screen(), List.of(), List.of()), node);
        step.pointer().ifPresent(key -> node.put("point", key));
        step.question().ifPresent(question -> {
            ObjectNode asked = node.putObject("question").put("ask", question.ask());
            question.options().forEach(asked.putArray("options")::add);
            stage(question.reveal(), step, step.stage().spotlight(), asked.put("answer", question.answer() + 1));
        });
        step.challenge().ifPresent(challenge -> {
            ObjectNode set = node.putObject("challenge");
            checks(challenge.goals(), "goals", set);
            changes(challenge.solution(), "solution", set);
        });
    }

    /** @param implied what a reader shows if no plots or controls are named */
    private void stage(Lesson.Stage stage, Lesson.Step step, Spotlight implied, ObjectNode node) {
        settings = changes(stage.settings(), "set", node);
        if (stage.run()) {
            node.put("run", true);
        }
        if (!plots(stage.spotlight()).equals(plots(implied))) {
            plots(stage.spotlight()).forEach(node.putArray("plots")::add);
        }
        if (!controls(stage.spotlight(), step).equals(controls(implied, step))) {
            controls(stage.spotlight(), step).forEach(node.putArray("controls")::add);
        }
        checks(stage.claims(), "claims", node.put("text", stage.text()));
    }

    /** Returns what a reader makes of them. */
    private Settings changes(Settings wanted, String key, ObjectNode node) {
        // A reader takes a solver's value that is stated for a wish to leave the recommended ones.
        List<Parameter<?>> changed = AllSettings.ALL.stream()
                .filter(each -> !(wanted.get(RestoreSettings.AUTOMATIC) && Solvers.PARAMETERS.contains(each)))
                .filter(each -> wanted.differs(settings, List.of(each)))
                .toList();
        if (changed.isEmpty()) {
            return settings;
        }
        codec.write(wanted, changed, node.putObject(key));
        return LessonFile.advance(settings, settings.withFrom(wanted, changed));
    }

    private static List<String> plots(Spotlight spotlight) {
        return spotlight.plots().stream()
                .map(name -> spotlight.screen().id() + "." + name)
                .toList();
    }

    private static List<String> controls(Spotlight spotlight, Lesson.Step step) {
        return spotlight.controls().stream()
                .filter(key -> !step.pointer().equals(Optional.of(key)))
                .toList();
    }

    private static void checks(List<Lesson.Check> checks, String key, ObjectNode node) {
        for (Lesson.Check check : checks) {
            ObjectNode written = node.withArrayProperty(key).addObject();
            if (!check.say().equals(check.quantity())) {
                written.put("say", check.say());
            }
            written.put("quantity", check.quantity());
            if (Double.isFinite(check.atLeast())) {
                written.put("at-least", check.atLeast());
            }
            if (Double.isFinite(check.atMost())) {
                written.put("at-most", check.atMost());
            }
        }
    }
}
