package lipsam.screen.lesson.handout;

import static lipsam.screen.lesson.handout.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Description;
import lipsam.chart.Equation;
import lipsam.chart.Figure;
import lipsam.chart.InlineImage;
import lipsam.chart.Sheet;
import lipsam.screen.Verdict;

/** Sets an exhibit on the page. */
final class ExhibitHtml {
    /** On a phone 360 pixels wide, a plot of this width still has labels of 10 pixels. Two fit across a page. */
    private static final int PLOT_WIDTH = 400;

    private static final int PLOT_HEIGHT = 290;
    private static final int THUMBNAIL_WIDTH = 120;
    private static final int THUMBNAIL_HEIGHT = 80;

    /** A comma and a wide space part the statements of a formula. */
    private static final Pattern PAUSE = Pattern.compile(",\\s*(\\\\q?quad|\\\\;\\\\;)");

    /** Such as "(drag the line)" in a title, which a page cannot honour. */
    private static final Pattern MOUSE_HINT = Pattern.compile(" \\((drag|scroll|click) [^)]*\\)");

    private ExhibitHtml() {}

    static Html of(Exhibit exhibit) {
        return Html.all(
                tag("div", "plots").ofAny(exhibit.figures().stream().map(ExhibitHtml::figure)),
                tag("p", "formula").ofAny(statements(exhibit.latex()).stream().map(ExhibitHtml::formula)),
                exhibit.verdict().map(ExhibitHtml::verdict).orElse(Html.NOTHING),
                Html.all(exhibit.notes().stream().map(note -> tag("p", "note").of(note))),
                Html.all(exhibit.sounds().stream().map(ExhibitHtml::sounds)));
    }

    /** The parts between which a narrow page may break a formula. */
    static List<String> statements(String latex) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (MatchResult pause : PAUSE.matcher(latex).results().toList()) {
            String part = latex.substring(start, pause.start() + 1);
            if (count(part, '{') == count(part, '}') && count(part, '(') == count(part, ')')) {
                parts.add(part);
                start = pause.end();
            }
        }
        parts.add(latex.substring(start));
        return parts.stream().filter(part -> !part.isBlank()).toList();
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(each -> each == wanted).count();
    }

    private static Html formula(String latex) {
        return image(InlineImage.of(new Equation(latex)), "Formula: " + latex);
    }

    private static Html figure(Figure figure) {
        List<Chart> charts = figure instanceof Sheet sheet ? sheet.charts() : List.of((Chart) figure);
        if (charts.size() == 1) {
            Chart chart = charts.get(0)
                    .alone()
                    .titled(MOUSE_HINT.matcher(charts.get(0).title()).replaceAll(""));
            return image(InlineImage.of(chart, PLOT_WIDTH, PLOT_HEIGHT), Description.of(chart));
        }
        return tag("ol", "sheet")
                .with("aria-label", figure.title())
                .ofAny(charts.stream()
                        .map(chart -> tag("li")
                                .of(
                                        image(
                                                InlineImage.of(chart.thumbnail(), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT),
                                                Description.of(chart)),
                                        tag("span").of(chart.title()))));
    }

    private static Html image(InlineImage image, String description) {
        return tag("img")
                .with("alt", description)
                .with("width", image.width())
                .with("height", image.height())
                .with("src", image.address())
                .of();
    }

    private static Html verdict(Verdict verdict) {
        return tag("div", "verdict")
                .of(
                        tag("b", verdict.tone().name().toLowerCase(Locale.ROOT)).of(verdict.badge()),
                        Html.text(verdict.text()),
                        verdict.detail().isEmpty()
                                ? Html.NOTHING
                                : tag("details").of(tag("summary").of("Why?"), Html.text(verdict.detail())));
    }

    private static Html sounds(Sounds sounds) {
        Stream<Html> players = IntStream.range(0, sounds.names().size())
                .mapToObj(i -> tag("figure")
                        .of(
                                tag("figcaption").of(sounds.names().get(i)),
                                tag("audio")
                                        .with("controls", "")
                                        .with("aria-label", sounds.names().get(i))
                                        .with(
                                                "src",
                                                Sounds.address(sounds.versions().get(i)))
                                        .of()));
        return tag("div", "sounds").of(Html.all(players), tag("p", "note").of(sounds.note()));
    }
}
