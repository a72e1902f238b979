package lipsam.screen.lesson.handout;

import static lipsam.screen.lesson.handout.Html.tag;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.core.Release;
import lipsam.io.AtomicFile;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.lesson.Quantities;
import lipsam.screen.lesson.ScreenSettings;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** Writes a lesson as one web page, with every number, plot and sound computed now. The page runs no script. */
public final class Handout {
    /** A browser then loads nothing from anywhere else. */
    private static final String POLICY =
            "default-src 'none'; img-src data:; media-src data:; style-src 'unsafe-inline'";

    private final Consumer<String> warnings;
    /** The settings at which each screen's work was last shown done. */
    private final Map<ScreenId, Settings> lastRun = new EnumMap<>(ScreenId.class);

    private Handout(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Writes nothing if a step cannot be computed.
     *
     * @param progress told the number of each step, from 1, as it is begun
     * @param warnings told of skipped files, claims that do not hold, and numbers that have no value
     */
    public static void write(Lesson lesson, Path file, IntConsumer progress, Consumer<String> warnings) {
        LessonFile.requireFinished(lesson);
        AtomicFile.requireWritable(file);
        Handout handout = new Handout(warnings);
        List<Html> steps = new ArrayList<>();
        for (Lesson.Step step : lesson.steps()) {
            Cancellation.check();
            int number = steps.size() + 1;
            progress.accept(number);
            try {
                steps.add(handout.step(step, number));
            } catch (InputException fault) {
                throw new InputException(
                        "The handout was not written. Step " + number + ": " + fault.getMessage(), fault);
            }
        }
        AtomicFile.writeText(file, "<!DOCTYPE html>\n" + page(lesson.title(), steps));
    }

    private static Html page(String title, List<Html> steps) {
        Html head = tag("head")
                .of(
                        tag("meta").with("charset", "utf-8").of(),
                        tag("meta")
                                .with("http-equiv", "Content-Security-Policy")
                                .with("content", POLICY)
                                .of(),
                        tag("meta")
                                .with("name", "viewport")
                                .with("content", "width=device-width, initial-scale=1")
                                .of(),
                        tag("title").of(title),
                        Html.styles("styles/handout.css"));
        Html footer = tag("footer", "note")
                .of("Every number, plot and sound here was computed by the LipsAM Workbench " + Release.VERSION
                        + ". Where a step asks you to move a control, open the lesson there.");
        return tag("html")
                .with("lang", "en")
                .of(head, tag("body").of(tag("main").of(tag("h1").of(title), Html.all(steps.stream())), footer));
    }

    private Html step(Lesson.Step step, int number) {
        Lesson.Stage stage = step.stage();
        Map<String, String> used = used(stage.settings());
        return tag("section")
                .with("id", "step-" + number)
                .of(
                        tag("h2")
                                .of("Step " + number + " · "
                                        + stage.spotlight().screen().label()),
                        stage(stage, step, number, !waitsForItsAnswer(step)),
                        tag("details", "used").of(tag("summary").of("Settings used"), settings(used)),
                        step.question()
                                .map(question -> question(question, step, number, used))
                                .orElse(Html.NOTHING),
                        step.challenge()
                                .map(challenge -> challenge(challenge, step, number, used))
                                .orElse(Html.NOTHING));
    }

    /**
     * A reader cannot press Run, so a screen's work is shown done. The exception is work that a question is about, and
     * that the lesson has not shown yet.
     */
    private boolean waitsForItsAnswer(Lesson.Step step) {
        ScreenSettings screen = new ScreenSettings(step.stage().settings());
        Settings last = lastRun.get(screen.screen());
        return !step.stage().run()
                && step.question().filter(question -> question.reveal().run()).isPresent()
                && (last == null || last.differs(screen.settings(), screen.inForce()));
    }

    private Html stage(Lesson.Stage stage, Lesson.Step step, int number, boolean ran) {
        Quantities quantities = new Quantities(step.stage().settings(), stage.settings());
        Stream.concat(quantities.broken(stage.claims()).stream(), quantities.undefinedIn(stage.text()).stream())
                .forEach(doubt -> warnings.accept("Step " + number + ": " + doubt));
        if (ran) {
            lastRun.put(stage.spotlight().screen(), stage.settings());
        }
        return Html.all(
                Html.all(Stream.of(quantities.fill(stage.text()).strip().split("\\R\\s*\\R"))
                        .filter(paragraph -> !paragraph.isEmpty())
                        .map(paragraph -> tag("p", "text").of(paragraph))),
                ExhibitHtml.of(Exhibit.of(stage, ran, skipped -> warnings.accept("Skipped " + skipped))));
    }

    private Html question(Lesson.Question question, Lesson.Step step, int number, Map<String, String> before) {
        String right =
                (char) ('A' + question.answer()) + ". " + question.options().get(question.answer());
        return task(
                Html.all(
                        tag("h3").of(question.ask()),
                        tag("ol", "options")
                                .ofAny(question.options().stream()
                                        .map(option -> tag("li").of(option)))),
                "Answer",
                tag("p", "right").of(right),
                stage(question.reveal(), step, number, true),
                changes(question.reveal().settings(), before));
    }

    private Html challenge(Lesson.Challenge challenge, Lesson.Step step, int number, Map<String, String> before) {
        Spotlight shown = step.stages().get(step.stages().size() - 1).spotlight();
        Lesson.Stage solved =
                step.stage().withSettings(challenge.solution()).saying("").claiming(List.of());
        boolean sameScreen = challenge.solution().get(ViewSettings.SCREEN) == shown.screen();
        return task(
                Html.all(
                        tag("h3").of("Challenge"),
                        goals(challenge, step, step.stage().settings())),
                "A solution",
                changes(challenge.solution(), before),
                goals(challenge, step, challenge.solution()),
                stage(solved.showing(sameScreen ? shown.plots() : List.of(), List.of()), step, number, true));
    }

    private static Html task(Html task, String summary, Html... folded) {
        return tag("div", "task")
                .of(tag("div", "ask").of(task), tag("details").of(tag("summary").of(summary), Html.all(folded)));
    }

    private static Html goals(Lesson.Challenge challenge, Lesson.Step step, Settings now) {
        Quantities quantities = new Quantities(step.stage().settings(), now);
        return tag("ul", "goals").ofAny(challenge.goals().stream().map(goal -> {
            boolean met = goal.accepts(quantities.value(goal.quantity()));
            return tag("li")
                    .of(
                            tag("b", met ? "good" : "neutral").of(met ? "Met" : "Open"),
                            Html.text(quantities.fill(goal.say())));
        }));
    }

    private static Html changes(Settings now, Map<String, String> before) {
        Map<String, String> changed = used(now);
        changed.entrySet().removeAll(before.entrySet());
        return changed.isEmpty()
                ? Html.NOTHING
                : tag("div", "used").of(tag("p", "note").of("Settings that changed"), settings(changed));
    }

    /** Each setting's value by its key, with the solver's values as they really are. */
    private static Map<String, String> used(Settings settings) {
        ScreenSettings stated = new ScreenSettings(settings);
        ScreenSettings fixed = new ScreenSettings(stated.subject().fixed(settings));
        Map<String, String> used = new LinkedHashMap<>();
        stated.inForce()
                .forEach(each -> used.put(each.key(), (each instanceof NumberParameter ? fixed : stated).worded(each)));
        return used;
    }

    private static Html settings(Map<String, String> values) {
        return tag("dl")
                .ofAny(values.entrySet().stream()
                        .map(entry -> tag("div")
                                .of(
                                        tag("dt")
                                                .of(AllSettings.find(entry.getKey())
                                                        .orElseThrow()
                                                        .label()),
                                        tag("dd").of(entry.getValue()))));
    }
}
