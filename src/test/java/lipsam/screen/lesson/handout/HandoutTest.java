package lipsam.screen.lesson.handout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import lipsam.cli.Commands;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.screen.lesson.LessonFile;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoutTest {
    private static final String SHORT_RUN = """
            "view.screen": "restore", "restore.length": 0.5, "restore.start": 1, "restore.solver": "admm",
            "restore.automatic": false, "restore.iterations": 5""";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aLessonsWordsStayWordsAndItsNumbersAreFilledIn() throws IOException {
        String page = page("</title><b>x & y", """
                {"set": {"view.screen": "bound", "bound.architecture": "lipsam-e", "bound.restarts": 1, "mask.lipschitz": 2},
                 "plots": ["bound.slopes"], "text": "<script>B</script> is {bound.value}.\\n\\n\\"Next\\" &amp;",
                 "claims": [{"quantity": "bound.value", "at-most": 2}],
                 "question": {"ask": "<i>?", "options": ["<u>", "<s>"], "answer": 2, "set": {"mask.lipschitz": 3},
                              "text": "Now {bound.value}."}}""");
        // B = √(L² + 1)
        assertThat(page)
                .contains("&lt;script&gt;B&lt;/script&gt; is 2.237.</p>", "&quot;Next&quot; &amp;amp;", "B. &lt;s&gt;")
                .doesNotContain("<script", "<b>x", "<i>", "<u>", "<s>", "href=", "url(");
        assertThat(page.substring(page.indexOf("<summary>Answer"))).contains("Now 3.163.", "<dd>3</dd>");
        assertThat(found(page, " src=\"(.{5})")).isNotEmpty().containsOnly("data:");
        assertThat(found(page, "<img alt=\"([^\"]*)\"")).allMatch(alt -> alt.length() > 12);
        for (String image : found(page, "data:image/\\w+;base64,([^\"]*)")) {
            assertThat(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image))))
                    .isNotNull();
        }
        assertThat(warnings).containsExactly("Step 1: The text relies on bound.value being at most 2, but it is 2.24.");
    }

    @Test
    void aRunThatIsAskedAboutIsHeardOnlyInTheAnswer() throws IOException {
        String page = page("Run", """
                {"set": {%s}, "plots": ["restore.steps"], "text": "",
                 "question": {"ask": "?", "options": ["a", "b"], "answer": 1, "run": true, "text": ""}}""".formatted(SHORT_RUN));
        assertThat(found(page, "<figcaption>(\\w+)"))
                .containsExactly("Clean", "Observed", "Clean", "Observed", "Restored");
        assertThat(found(page, "<img alt=\"(Step Δx[^\"]*)"))
                .satisfiesExactly(
                        before -> assertThat(before).contains("Not run yet"),
                        after -> assertThat(after).contains(" from (1, ", " to (5, "));
        assertThat(page).contains("<dt>Most iterations").doesNotContain("<dt>Prior", "<dt>Threshold", "<dt>Recording");
    }

    @Test
    void soundsAreEquallyLoudAndALongOneIsCutToItsLoudestStretch() throws IOException {
        double[] time = Signals.evenly(0, 30, 240_001);
        double[] late = Signals.map(time, t -> t < 10 ? 0 : Math.sin(2 * Math.PI * 440 * t));
        Sounds sounds = Sounds.matched(
                List.of("Loud", "Faint"),
                List.of(Audio.mono(8000, late), Audio.mono(8000, Signals.map(late, sample -> 0.5 + 1e-3 * sample))));
        assertThat(sounds.note()).contains("the 20 s from 10.0 s on");
        for (Audio sound :
                List.of(sounds.versions().get(0), sounds.versions().get(1).excerpt(0, 8000))) {
            String address = Sounds.address(sound);
            assertThat(address).startsWith(sound.seconds() > 1 ? "data:audio/mpeg;" : "data:audio/wav;");
            Path file = Files.write(folder.resolve("sound"), Base64.getDecoder().decode(address.split(",", 2)[1]));
            Audio heard = AudioFile.read(new Source.UserFile(file)).audio();
            assertThat(heard.seconds()).isCloseTo(sound.seconds(), within(0.2));
            assertThat(heard.loudness()).isCloseTo(0.1, within(0.01));
        }
    }

    @Test
    void aFormulaBreaksOnlyBetweenWholeStatements() {
        assertThat(ExhibitHtml.statements("a=\\frac{1,\\quad 2}{3},\\quad b=f(x,\\quad y),\\;\\;c"))
                .containsExactly("a=\\frac{1,\\quad 2}{3},", " b=f(x,\\quad y),", "c");
    }

    @Test
    void theCommandTakesAShippedLessonAndNamesWhatItCannotUse() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(command(2, "no-such", "-o", page.toString())).contains("no-such", "the-line");
        assertThat(command(2, "the-line", "-o", folder.resolve("page.pdf").toString()))
                .contains(".html");
        Path lost = lesson("Lost", """
                {"text": ""}, {"set": {"mask.page": "speech", "mask.speech": {"file": "gone.wav"}}, "text": ""}""");
        assertThat(command(2, lost.toString(), "-o", page.toString())).contains("Step 2", "gone.wav");
        assertThat(page).doesNotExist();
        command(0, "Why a mask needs a line", "-o", page.toString());
        assertThat(found(Files.readString(page), "<h2>(Step \\d)"))
                .hasSameSizeAs(LessonFile.shipped("the-line").orElseThrow().steps());
    }

    /** Returns what it wrote to standard error. */
    private static String command(int exitCode, String lesson, String option, String output) {
        StringWriter errors = new StringWriter();
        assertThat(Commands.run(
                        new PrintWriter(new StringWriter()),
                        new PrintWriter(errors),
                        "handout",
                        lesson,
                        option,
                        output))
                .isEqualTo(exitCode);
        return errors.toString();
    }

    private Path lesson(String title, String steps) throws IOException {
        return Files.writeString(folder.resolve("lesson.json"), """
                {"format": "lipsam-lesson", "version": 3, "title": "%s", "steps": [%s]}""".formatted(title, steps));
    }

    private String page(String title, String steps) throws IOException {
        Path page = folder.resolve("page.html");
        Handout.write(LessonFile.read(new Source.UserFile(lesson(title, steps))), page, step -> {}, warnings::add);
        return Files.readString(page);
    }

    private static List<String> found(String page, String pattern) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
