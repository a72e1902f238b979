package lipsam.screen.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Solvers;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.Gallery;
import lipsam.screen.workspace.JsonText;
import lipsam.screen.workspace.SettingsJson;
import lipsam.setting.Settings;

/** Reads lessons. A step's settings build on those that the step before it left. */
public final class LessonFile {
    static final String FORMAT = "lipsam-lesson";
    static final int VERSION = 3;

    private final SettingsJson codec;
    private Settings settings = Settings.INITIAL;

    private LessonFile(Path folder) {
        codec = new SettingsJson(folder);
    }

    /** In the order of {@code lessons/index.txt}; the first is the tour. */
    public static List<String> shippedNames() {
        return Resources.text("lessons/index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().replaceFirst("\\.json$", ""))
                .toList();
    }

    public static List<Lesson> shipped() {
        return shippedNames().stream().map(LessonFile::readShipped).toList();
    }

    /** By its name or its title. */
    public static Optional<Lesson> shipped(String wanted) {
        return shippedNames().stream()
                .filter(name -> name.equalsIgnoreCase(wanted))
                .map(LessonFile::readShipped)
                .findFirst()
                .or(() -> shipped().stream()
                        .filter(lesson -> lesson.title().equalsIgnoreCase(wanted.strip()))
                        .findFirst());
    }

    public static Lesson read(Source source) {
        Path file = source instanceof Source.UserFile own ? own.path() : Path.of(source.name());
        return JsonText.read(
                source, FORMAT, VERSION, root -> requireFinished(beside(file).lesson(root)));
    }

    /** Whether a file says that it is a lesson, whatever else is wrong with it. */
    public static boolean isOne(Path file) {
        try {
            return JsonText.read(new Source.UserFile(file), FORMAT, Integer.MAX_VALUE, root -> true);
        } catch (InputException somethingElse) {
            return false;
        }
    }

    /** Refuses what a lesson may have only while it is being written: no steps, or a number that is misspelt. */
    public static Lesson requireFinished(Lesson lesson) {
        if (lesson.steps().isEmpty()) {
            throw new InputException("it has no steps.");
        }
        IntStream.range(0, lesson.steps().size())
                .forEach(i -> inStep(i, () -> {
                    lesson.steps().get(i).stages().forEach(stage -> Quantities.requireKnownIn(stage.text()));
                }));
        return lesson;
    }

    static Lesson readDraft(Path file) {
        return JsonText.read(new Source.UserFile(file), FORMAT, VERSION, beside(file)::lesson);
    }

    /** The settings of a step that states these changes. */
    static Settings advance(Settings before, Settings stated) {
        Settings changed = AllSettings.reconcile(before, stated);
        // A step that sets one of the solver's values leaves the recommended ones, unless it also changes what they
        // follow from.
        boolean tuned = before.get(RestoreSettings.AUTOMATIC)
                && changed.differs(before, Solvers.PARAMETERS)
                && !changed.differs(before, List.of(RestoreSettings.SOLVER, SceneSettings.NOISE, RestoreSettings.C));
        return tuned ? changed.with(RestoreSettings.AUTOMATIC, false) : RestoreEdits.withRecommended(changed);
    }

    private static Lesson readShipped(String name) {
        return read(new Source.Shipped("lessons/" + name + ".json"));
    }

    private static LessonFile beside(Path file) {
        return new LessonFile(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    private static void inStep(int index, Runnable work) {
        try {
            work.run();
        } catch (InputException fault) {
            throw new InputException("step " + (index + 1) + ": " + fault.getMessage(), fault);
        }
    }

    private Lesson lesson(JsonNode root) {
        JsonText.requireKeys(root, "format", "version", "title", "steps");
        List<Lesson.Step> steps = new ArrayList<>();
        root.path("steps").forEach(step -> inStep(steps.size(), () -> steps.add(step(step))));
        return new Lesson(text(root, "title"), List.copyOf(steps));
    }

    private Lesson.Step step(JsonNode step) {
        JsonText.requireKeys(
                step, "set", "run", "text", "claims", "plots", "controls", "point", "question", "challenge");
        Optional<String> pointer = optional(step, "point").map(key -> settingKey("point", key.asText()));
        Lesson.Stage stage = stage(step, step);
        return new Lesson.Step(
                stage,
                pointer,
                optional(step, "question").map(question -> question(question, step)),
                optional(step, "challenge").map(this::challenge));
    }

    /** @param node the step itself, or its question */
    private Lesson.Stage stage(JsonNode node, JsonNode step) {
        settings = apply(node.path("set"));
        return new Lesson.Stage(
                settings,
                node.path("run").asBoolean(),
                text(node, "text"),
                checks(node.path("claims")),
                spotlight(node, step));
    }

    /** An answer keeps its step's plots and controls unless it names others. The control pointed at is always shown. */
    private Spotlight spotlight(JsonNode node, JsonNode step) {
        ScreenId screen = settings.get(ViewSettings.SCREEN);
        return new Spotlight(
                screen,
                names(node.has("plots") ? node : step, "plots")
                        .map(name -> plot(screen, name))
                        .distinct()
                        .toList(),
                Stream.concat(
                                optional(step, "point").map(JsonNode::asText).stream(),
                                names(node.has("controls") ? node : step, "controls"))
                        .map(key -> settingKey("controls", key))
                        .distinct()
                        .toList());
    }

    private static Stream<String> names(JsonNode node, String key) {
        if (node.has(key) && !node.path(key).isArray()) {
            throw new InputException("\"" + key + "\" must be a list in [ ].");
        }
        return node.path(key).valueStream().map(JsonNode::asText);
    }

    private String plot(ScreenId screen, String name) {
        String prefix = screen.id() + ".";
        List<String> known = new Gallery(settings, skipped -> {})
                .names().stream().filter(figure -> figure.startsWith(prefix)).toList();
        if (!known.contains(name)) {
            throw new InputException("'" + name + "' is no plot of " + screen.label() + ". Choose from "
                    + String.join(", ", known) + ".");
        }
        return name.substring(prefix.length());
    }

    private static String settingKey(String where, String key) {
        if (AllSettings.find(key).isEmpty()) {
            throw new InputException("\"" + where + "\" names no setting: " + key);
        }
        return key;
    }

    private Lesson.Question question(JsonNode node, JsonNode step) {
        JsonText.requireKeys(node, "ask", "options", "answer", "set", "run", "text", "claims", "plots", "controls");
        List<String> options =
                node.path("options").valueStream().map(JsonNode::asText).toList();
        int answer = node.path("answer").asInt();
        if (options.size() < 2 || answer < 1 || answer > options.size()) {
            throw new InputException(
                    "a question needs at least two \"options\", and an \"answer\" that counts them from 1.");
        }
        return new Lesson.Question(text(node, "ask"), options, answer - 1, stage(node, step));
    }

    private Lesson.Challenge challenge(JsonNode node) {
        JsonText.requireKeys(node, "goals", "solution");
        List<Lesson.Check> goals = checks(node.path("goals"));
        if (goals.isEmpty()) {
            throw new InputException("a challenge needs \"goals\".");
        }
        return new Lesson.Challenge(goals, apply(node.path("solution")));
    }

    private Settings apply(JsonNode changes) {
        return changes.isMissingNode() ? settings : advance(settings, codec.read(changes, settings));
    }

    private static List<Lesson.Check> checks(JsonNode list) {
        return list.valueStream()
                .map(check -> {
                    JsonText.requireKeys(check, "say", "quantity", "at-least", "at-most");
                    String quantity = text(check, "quantity");
                    Quantities.requireKnown(quantity);
                    Quantities.requireKnownIn(check.path("say").asText());
                    return new Lesson.Check(
                            check.path("say").asText(quantity),
                            quantity,
                            limit(check, "at-least", Double.NEGATIVE_INFINITY),
                            limit(check, "at-most", Double.POSITIVE_INFINITY));
                })
                .toList();
    }

    private static double limit(JsonNode check, String key, double absent) {
        return optional(check, key)
                .map(limit -> Numbers.parse(limit.asText())
                        .orElseThrow(() -> new InputException("\"" + key + "\" must be a number.")))
                .orElse(absent);
    }

    private static Optional<JsonNode> optional(JsonNode node, String key) {
        return Optional.ofNullable(node.get(key));
    }

    private static String text(JsonNode node, String key) {
        if (!node.path(key).isTextual()) {
            throw new InputException("\"" + key + "\" is missing, or is not text.");
        }
        return node.path(key).asText();
    }
}
