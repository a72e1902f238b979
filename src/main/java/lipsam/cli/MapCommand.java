package lipsam.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lipsam.chart.Export;
import lipsam.chart.Look;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.screen.ViewSettings;
import lipsam.screen.explore.AxisSettings;
import lipsam.screen.explore.Cell;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Knob;
import lipsam.screen.explore.Plan;
import lipsam.screen.explore.Summary;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code map}: a quantity over one or two settings, as the Explore screen computes it. */
@Command(name = "map", description = "Computes a quantity over one or two settings of a workspace.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class MapCommand implements Runnable {
    private static final String RANGE = "KEY:FROM:TO[:log]";

    @Parameters(
            paramLabel = "WORKSPACE",
            arity = "0..1",
            description = "Gives every setting that is on no axis (default: an empty one).")
    private @Nullable Path workspace;

    @Option(
            names = "--x",
            paramLabel = RANGE,
            description =
                    "The setting across, such as restore.gamma:1e-6:1:log. Without it, the workspace's own map is computed.")
    private @Nullable String x;

    @Option(
            names = "--y",
            paramLabel = RANGE,
            description = "The setting upwards. Without it, the map is a set of curves.")
    private @Nullable String y;

    @Option(
            names = "--show",
            paramLabel = "QUANTITY",
            description = "A quantity of the lessons, such as restore.si-snr.")
    private @Nullable String show;

    @Option(
            names = "--against",
            paramLabel = "QUANTITY",
            description = "A second quantity, for the contours and a second plot.")
    private @Nullable String against;

    @Option(names = "--methods", paramLabel = "WHICH", description = "one (default), rival, denoisers or solvers.")
    private @Nullable String methods;

    @Option(names = "--cells", paramLabel = "N", description = "Values on each axis, ends included (default: 16).")
    private @Nullable Double cells;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Stop each cell's run here, if it would go on for longer.")
    private @Nullable Double iterations;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Ending in .png, .svg or .csv.")
    private Path output;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Export format = Export.byExtension(output)
                .orElseThrow(() -> new InputException(output + " must end in .png, .svg or .csv."));
        Outputs.require(output, workspace);
        Settings settings = settings(workspace == null ? Settings.INITIAL : WorkspaceFile.read(workspace));
        Plan plan = Plan.of(settings);
        report.preferSentences();
        Survey survey = Surveyor.run(
                plan,
                partial -> report.progress()
                        .show("Computing " + plan.size() + " cells", partial.done() / (double) plan.size()));
        Summary summary = new Summary(survey);
        if (survey.known().allMatch(Cell::isRefused)) {
            throw new InputException(summary.verdict().text());
        }
        summary.warnings().forEach(report::warn);
        format.write(ExploreFigures.sheet(survey), new Look(settings.get(ViewSettings.DARK), 1), output);
        report.conclude(summary.findings());
        report.conclude("Wrote " + output + ".");
        report.put("quantity", plan.shown().name())
                .put("cells", plan.size())
                .put("refused", survey.known().filter(Cell::isRefused).count())
                .put("best", survey.best(survey.known()).map(survey::row).orElse(null))
                .put(
                        "best_proven",
                        survey.best(survey.known().filter(Cell::isProven))
                                .map(survey::row)
                                .orElse(null))
                .put("file", output.toString())
                .putRemarks()
                .print();
    }

    /** With {@code --x}, nothing of the workspace's own map carries over. */
    private Settings settings(Settings saved) {
        if (x == null ? workspace == null || y != null : show == null) {
            throw new InputException(
                    "Give --x " + RANGE + " and --show QUANTITY, or only a workspace that holds a map.");
        }
        Settings settings = x == null
                ? saved
                : saved.withFrom(Settings.INITIAL, ExploreSettings.ALL).with(ExploreSettings.Y.knob(), Knob.NONE);
        settings = given(settings, "--x", x, (now, text) -> axis(now, ExploreSettings.X, text));
        settings = given(settings, "--y", y, (now, text) -> axis(now, ExploreSettings.Y, text));
        settings =
                given(settings, "--show", show, (now, key) -> now.with(ExploreSettings.SHOW, Subjects.quantity(key)));
        settings = given(
                settings,
                "--against",
                against,
                (now, key) -> now.with(ExploreSettings.AGAINST, Subjects.quantity(key)));
        settings = given(settings, "--methods", methods, ExploreSettings.METHODS::parseInto);
        settings = given(settings, "--cells", cells, (now, count) -> now.with(ExploreSettings.CELLS, count));
        return given(settings, "--iterations", iterations, (now, count) -> now.with(ExploreSettings.ITERATIONS, count));
    }

    private static <T> Settings given(
            Settings settings, String option, @Nullable T value, BiFunction<Settings, T, Settings> apply) {
        try {
            return value == null ? settings : apply.apply(settings, value);
        } catch (InputException fault) {
            throw new InputException(option + ": " + fault.getMessage(), fault);
        }
    }

    private static Settings axis(Settings settings, AxisSettings axis, String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3 && !(parts.length == 4 && parts[3].strip().equalsIgnoreCase("log"))) {
            throw new InputException("'" + text + "' is not " + RANGE + ". An example is mask.a:0.01:10:log.");
        }
        NumberParameter setting = Subjects.number(parts[0])
                .orElseThrow(() -> new InputException("'" + parts[0]
                        + "' is no numeric setting that a map can vary. Choose from "
                        + Subjects.NUMBERS.stream().map(NumberParameter::key).collect(Collectors.joining(", ")) + "."));
        Settings ranged = axis.over(setting, number(parts[1]), number(parts[2]), parts.length == 4)
                .applyTo(settings);
        axis.axis(ranged, 2);
        return ranged;
    }

    private static double number(String text) {
        return Numbers.parse(text).orElseThrow(() -> new InputException("'" + text + "' is not a finite number."));
    }
}
