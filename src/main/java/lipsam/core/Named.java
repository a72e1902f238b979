package lipsam.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One of a fixed set of choices, with a name for files and commands and another for the screen. */
public interface Named {
    /** The enum constant's name. */
    String name();

    String label();

    /** For where there is little room. */
    default String shortLabel() {
        return label();
    }

    /** The name in files and on the command line, such as {@code corem-lipsam-e}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Named> Optional<T> find(List<T> choices, String id) {
        return choices.stream()
                .filter(choice -> choice.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** Their labels within a sentence, such as "clipping, gaps or noise". */
    static String listed(List<? extends Named> items, String conjunction) {
        List<String> words = items.stream()
                .map(item -> item.label().toLowerCase(Locale.ROOT))
                .toList();
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + " " + conjunction + " "
                        + words.get(words.size() - 1);
    }

    static <T extends Named> T parse(List<T> choices, String id) {
        return find(choices, id)
                .orElseThrow(() -> new InputException("'" + id + "' is not one of "
                        + choices.stream().map(Named::id).collect(Collectors.joining(", ")) + "."));
    }
}
