package lipsam.setting;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.Resources;

/** The manual's glossary, read from its own page, so that the window and the manual explain a term in the same words. */
public final class Glossary {
    /** A tooltip explains no more terms than this, so that it stays short. */
    private static final int MOST_EXPLAINED = 2;

    public static final List<Term> TERMS = Resources.text("glossary.md")
            .lines()
            .map(Pattern.compile("\\| (.+?) \\| (.+\\.) \\|")::matcher)
            .filter(Matcher::matches)
            .map(row -> new Term(row.group(1), row.group(2)))
            .toList();

    /**
     * One row.
     *
     * @param names one or several, parted by commas
     */
    public record Term(String names, String meaning) {
        /** Where a text in lower case first names it as a whole word. */
        private OptionalInt placeIn(String lower) {
            int first = Integer.MAX_VALUE;
            for (String name : names.toLowerCase(Locale.ROOT).replace(", ", ",").split(",", -1)) {
                int at = lower.indexOf(name);
                while (at >= 0 && (isLetter(lower, at - 1) || isLetter(lower, at + name.length()))) {
                    at = lower.indexOf(name, at + 1);
                }
                first = at < 0 ? first : Math.min(first, at);
            }
            return first == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(first);
        }

        private static boolean isLetter(String text, int at) {
            return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
        }
    }

    private Glossary() {}

    /** A control's help, followed by the meaning of the first terms that its name or its help uses. */
    public static String explain(String name, String help) {
        String text = (name + ". " + help).toLowerCase(Locale.ROOT);
        return Stream.concat(
                        Stream.of(help),
                        TERMS.stream()
                                .filter(term -> term.placeIn(text).isPresent())
                                .sorted(Comparator.comparingInt(
                                        term -> term.placeIn(text).orElseThrow()))
                                .limit(MOST_EXPLAINED)
                                .map(term -> term.names + ": " + term.meaning))
                .collect(Collectors.joining("\n\n"));
    }
}
