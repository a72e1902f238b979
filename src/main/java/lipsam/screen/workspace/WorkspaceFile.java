package lipsam.screen.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import lipsam.io.Source;
import lipsam.restore.solver.Solvers;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The whole state of every screen, as a small JSON file. Results are not stored: seeds make them again. */
public final class WorkspaceFile {
    public static final String EXTENSION = "lipsam";

    private static final String FORMAT = "lipsam-workspace";
    /** Each version only adds keys, whose initial values mean what the versions before it did. */
    private static final int VERSION = 3;

    private WorkspaceFile() {}

    public static Settings read(Path file) {
        return JsonText.read(new Source.UserFile(file), FORMAT, VERSION, root -> {
            JsonText.requireKeys(root, "format", "version", "settings");
            JsonNode given = root.path("settings");
            Settings settings = codec(file).read(given, Settings.INITIAL);
            if (given.has(RestoreSettings.AUTOMATIC.key())
                    || Solvers.PARAMETERS.stream().map(Parameter::key).noneMatch(given::has)) {
                return settings;
            }
            // A value written by hand is meant: it replaces the recommended one, and leaves the others.
            return codec(file)
                    .read(given, RestoreEdits.withRecommended(settings))
                    .with(RestoreSettings.AUTOMATIC, false);
        });
    }

    /** Every value is written, so that the file means the same if an initial value ever changes. */
    public static void write(Path file, Settings settings) {
        ObjectNode root = JsonText.newDocument(FORMAT, VERSION);
        codec(file).write(settings, AllSettings.ALL, root.putObject("settings"));
        JsonText.write(file, root);
    }

    /** Whether a file is meant as a workspace, by its name. */
    public static boolean isNamedLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + EXTENSION + "|json)");
    }

    private static SettingsJson codec(Path file) {
        return new SettingsJson(
                Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()));
    }
}
