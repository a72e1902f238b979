package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.setting.IntervalsParameter.Stretch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the text below, ¶ ends a line. */
class LabelFileTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void pointLabelsAreSkippedWithOneNote() {
        assertThat(read("0.5\t0.6\tgap¶0.75\t0.75\tclick¶1\t1.25¶2\t2"))
                .containsExactly(new Stretch(0.5, 0.6), new Stretch(1, 1.25));
        assertThat(notes).singleElement().asString().contains("labels.txt", "line 2 and 1 more", "point");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Start\tEnd\tLabel", "start,end", "2024 interview", "2024.05.01 take 2"})
    void aTitleIsSkippedWithANote(String title) {
        assertThat(read(title + "¶0,5\t0,6")).containsExactly(new Stretch(0.5, 0.6));
        assertThat(notes).singleElement().asString().contains("title on line 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                0.5x 0.6¶1 2    | line 1 does not start
                0.5 0.6¶gap 1 2 | line 2 does not start
                0.6 0.5         | end after its start
                0.5 0.5 click   | only points
                Dear reader     | no labels
                """)
    void aLineThatMayBeALostGapIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(cause);
    }

    private List<Stretch> read(String text) {
        byte[] bytes = text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8);
        return LabelFile.read(new Source.UserFile(Fixtures.write(folder.resolve("labels.txt"), bytes)), notes::add);
    }
}
