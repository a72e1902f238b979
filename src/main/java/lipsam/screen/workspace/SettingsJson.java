package lipsam.screen.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.FormulaParameter;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.setting.SnapshotsParameter;

/**
 * Settings as a JSON object with one member per parameter.
 *
 * @param folder what the paths of files are relative to
 */
public record SettingsJson(Path folder) {
    private static final String FILE = "file";

    public void write(Settings settings, List<Parameter<?>> parameters, ObjectNode object) {
        for (Parameter<?> parameter : parameters) {
            String key = parameter.key();
            Object value = settings.get(parameter);
            if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
                object.put(key, number.longValue());
            } else if (value instanceof Named choice) {
                object.put(key, choice.id());
            } else if (value instanceof Pick.BuiltIn offered) {
                object.put(key, offered.id());
            } else if (value instanceof Pick.Own own) {
                object.putObject(key).put(FILE, relative(own.path()));
            } else if (parameter instanceof SnapshotsParameter snapshots) {
                ArrayNode array = object.putArray(key);
                settings.get(snapshots).forEach(run -> write(run, snapshots.stored(), array.addObject()));
            } else if (parameter instanceof IntervalsParameter intervals) {
                ArrayNode array = object.putArray(key);
                settings.get(intervals)
                        .forEach(each -> array.addArray().add(each.start()).add(each.end()));
            } else {
                object.putPOJO(key, value);
            }
        }
    }

    /** Parameters that the object leaves out keep their values from {@code base}. */
    public Settings read(JsonNode object, Settings base) {
        return read(object, base, AllSettings.ALL);
    }

    private Settings read(JsonNode object, Settings base, List<Parameter<?>> allowed) {
        if (!object.isObject()) {
            throw new InputException("the settings must be an object in { }.");
        }
        Settings settings = base;
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String key = member.getKey();
            Parameter<?> parameter = AllSettings.find(key.strip().toLowerCase(Locale.ROOT))
                    .filter(allowed::contains)
                    .orElseThrow(() -> new InputException(
                            "the setting \"" + key + "\" is unknown here. Correct its spelling, or remove it."));
            try {
                settings = with(settings, parameter, member.getValue());
            } catch (InputException fault) {
                throw new InputException("\"" + key + "\": " + fault.getMessage(), fault);
            }
        }
        return settings;
    }

    private Settings with(Settings settings, Parameter<?> parameter, JsonNode value) {
        if (parameter instanceof SnapshotsParameter snapshots) {
            if (!value.isArray()) {
                throw new InputException("Use a list in [ ].");
            }
            List<Settings> runs = new ArrayList<>();
            value.forEach(run -> runs.add(read(run, Settings.INITIAL, snapshots.stored())));
            return settings.with(snapshots, List.copyOf(runs));
        }
        if (parameter instanceof IntervalsParameter intervals) {
            if (!value.isArray()) {
                throw new InputException("Use a list in [ ].");
            }
            return settings.with(
                    intervals, value.valueStream().map(SettingsJson::stretch).toList());
        }
        if (parameter instanceof PickParameter pick) {
            return settings.with(pick, value.isObject() ? file(value) : pick.offered(text(value)));
        }
        String text = text(value);
        if (parameter instanceof NumberParameter number) {
            if (text.matches("\\s*[+-]?[1-9]\\d{0,2},\\d{3}\\s*")) {
                throw new InputException(
                        "'" + text + "' could be thousands or decimals. Write it with a point and no comma.");
            }
            return settings.with(
                    number,
                    Numbers.parse(text).orElseThrow(() -> new InputException("'" + text + "' is not a number.")));
        }
        if (parameter instanceof FlagParameter flag) {
            if (!text.matches("(?i)\\s*(true|false)\\s*")) {
                throw new InputException("Use true or false.");
            }
            return settings.with(flag, Boolean.parseBoolean(text.strip()));
        }
        return parameter instanceof ChoiceParameter<?> choice
                ? choice.parseInto(settings, text)
                : settings.with((FormulaParameter) parameter, text);
    }

    private static IntervalsParameter.Stretch stretch(JsonNode pair) {
        if (pair.size() != 2 || !pair.path(0).isNumber() || !pair.path(1).isNumber()) {
            throw new InputException("Write each as its start and end in seconds, such as [1.2, 1.25].");
        }
        return new IntervalsParameter.Stretch(
                pair.path(0).asDouble(), pair.path(1).asDouble());
    }

    private static String text(JsonNode value) {
        if (!value.isValueNode() || value.isNull()) {
            throw new InputException("It needs a single value.");
        }
        return value.asText();
    }

    private Pick file(JsonNode value) {
        JsonText.requireKeys(value, FILE);
        String path = text(value.path(FILE));
        try {
            if (path.isBlank()) {
                throw new InputException("The path is empty.");
            }
            Path literal = folder.resolve(path);
            // A workspace edited on Windows has backslashes.
            return new Pick.Own(Files.exists(literal) ? literal : folder.resolve(path.replace('\\', '/')));
        } catch (InvalidPathException fault) {
            throw new InputException("'" + path + "' is no valid path on this system.", fault);
        }
    }

    /** A file on another drive has no relative path, and keeps its absolute one. */
    private String relative(Path file) {
        String path = (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file).toString();
        return path.isEmpty() ? "." : path.replace(File.separatorChar, '/');
    }
}
