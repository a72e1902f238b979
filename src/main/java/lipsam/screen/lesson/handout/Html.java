package lipsam.screen.lesson.handout;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.Resources;

/** A piece of a page. Every text and attribute that goes into it is escaped, so a lesson's words stay words. */
final class Html {
    static final Html NOTHING = new Html("");

    private static final Set<String> WITHOUT_END = Set.of("img", "meta");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    static Html text(String text) {
        return new Html(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** One of the workbench's own style sheets. */
    static Html styles(String resource) {
        return tag("style").of(new Html(Resources.text(resource)));
    }

    static Html all(Stream<Html> parts) {
        return new Html(parts.map(Html::toString).collect(Collectors.joining()));
    }

    static Html all(Html... parts) {
        return all(Stream.of(parts));
    }

    static Tag tag(String name) {
        return new Tag(name, "");
    }

    static Tag tag(String name, String styleClass) {
        return tag(name).with("class", styleClass);
    }

    @Override
    public String toString() {
        return markup;
    }

    /** An element that is still to get its content. */
    record Tag(String name, String attributes) {
        Tag with(String attribute, Object value) {
            return new Tag(name, attributes + " " + attribute + "=\"" + text(value.toString()) + "\"");
        }

        Html of(String words) {
            return of(text(words));
        }

        Html of(Html... content) {
            return new Html("<" + name + attributes + ">" + all(content)
                    + (WITHOUT_END.contains(name) ? "" : "</" + name + ">") + "\n");
        }

        /** Nothing at all if there is no content. */
        Html ofAny(Stream<Html> content) {
            Html inside = all(content);
            return inside.markup.isEmpty() ? NOTHING : of(inside);
        }
    }
}
