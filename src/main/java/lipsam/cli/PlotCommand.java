package lipsam.cli;

import java.nio.file.Path;
import java.util.Locale;
import lipsam.chart.Export;
import lipsam.chart.Look;
import lipsam.core.InputException;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.Animation;
import lipsam.screen.workspace.Gallery;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plot}: any screen's figure, with no window. */
@Command(name = "plot", description = "Draws a figure of a workspace, with no window.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class PlotCommand implements Runnable {
    @Parameters(paramLabel = "WORKSPACE", arity = "0..1", description = "A saved workspace (default: an empty one).")
    private @Nullable Path workspace;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "A screen, such as mask, or one of its plots, such as mask.slope.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Ending in .png, .svg or .csv; or in .gif for the figure restore.")
    private @Nullable Path output;

    @Option(names = "--list", description = "List the names of the figures.")
    private boolean list;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Settings settings = workspace == null ? Settings.INITIAL : WorkspaceFile.read(workspace);
        Gallery gallery = new Gallery(settings, skipped -> report.note("Skipped " + skipped));
        if (list) {
            report.put("figures", gallery.names()).print();
            return;
        }
        if (name == null || output == null) {
            throw new InputException(
                    "Give --figure NAME and -o FILE. The figures are " + String.join(", ", gallery.names()) + ".");
        }
        Outputs.require(output, workspace);
        Look look = new Look(settings.get(ViewSettings.DARK), 1);
        if (name.equalsIgnoreCase(ScreenId.RESTORE.id())
                && output.toString().toLowerCase(Locale.ROOT).endsWith(".gif")) {
            Animation.write(output, gallery.run(), gallery.pins(), settings, look);
        } else {
            String refusal = output + " must end in .png, .svg or .csv, or in .gif for the figure restore.";
            Export.byExtension(output)
                    .orElseThrow(() -> new InputException(refusal))
                    .write(gallery.figure(name), look, output);
        }
        report.put("figure", name).put("file", output.toString()).print();
    }
}
