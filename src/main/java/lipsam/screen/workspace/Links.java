package lipsam.screen.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lipsam.screen.restore.RestoreSettings;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;

/** The user's files that settings refer to. */
public final class Links {
    private Links() {}

    /** The files and folders that are not there. */
    public static List<Link> missing(Settings settings) {
        return all(settings).stream().filter(link -> !Files.exists(link.path)).toList();
    }

    /** Each file or folder once, those of pinned runs included. */
    public static List<Link> all(Settings settings) {
        Set<Path> seen = new HashSet<>();
        return Stream.concat(Stream.of(settings), settings.get(RestoreSettings.PINS).stream())
                .flatMap(each -> picks().flatMap(parameter -> each.get(parameter) instanceof Pick.Own own
                        ? Stream.of(new Link(parameter, own.path()))
                        : Stream.empty()))
                .filter(link -> seen.add(link.path))
                .toList();
    }

    /** Points at a file's new place, and at any other missing file that lies beside it there. */
    public static Settings relink(Settings settings, Path lost, Path found) {
        Settings relinked = replace(settings, lost, found);
        for (Link other : missing(relinked)) {
            Path beside = found.resolveSibling(String.valueOf(other.path.getFileName()));
            if (Objects.equals(other.path.getParent(), lost.getParent()) && Files.exists(beside)) {
                relinked = replace(relinked, other.path, beside);
            }
        }
        return relinked;
    }

    /** A file, and the first parameter that uses it. */
    public record Link(PickParameter parameter, Path path) {}

    /** Points at another file wherever this one is used. */
    public static Settings replace(Settings settings, Path lost, Path found) {
        Settings result = settings.with(
                RestoreSettings.PINS,
                settings.get(RestoreSettings.PINS).stream()
                        .map(pin -> replace(pin, lost, found))
                        .toList());
        for (PickParameter parameter : picks().toList()) {
            if (result.get(parameter).equals(new Pick.Own(lost))) {
                result = result.with(parameter, new Pick.Own(found));
            }
        }
        return result;
    }

    private static Stream<PickParameter> picks() {
        return AllSettings.ALL.stream().filter(PickParameter.class::isInstance).map(PickParameter.class::cast);
    }
}
