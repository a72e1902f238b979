package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables below, ¶ ends a line and → is a tab. */
class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                0    | 1¶-0.5¶0.25¶0
                0    | 1¶-0,5¶2,5E-01¶0¶
                0    | Room 2, seat 4¶¶amplitude¶+1.0¶−.5¶¶0.25¶0¶# end
                0    | "h"¶"1"¶"-0,5"¶"0,25"¶"0"
                0    | n,h¶0,1¶1,-0.5¶2,0.25¶3,0
                0    | ,0¶0,1.0¶1,-0.5¶2,0.25¶3,0.0
                0    | 0,1¶1.0,0.1¶-0.5,0.3¶0.25,0.2¶0.0,0.1
                0    | 0 1¶0.125 -0.5¶0.25 0.25¶0.375 0
                8000 | 0,1¶0.000125,-0.5¶0.00025,0.25¶0.000375,0
                8000 | Zeit;Wert;¶0;1;¶0,000125;-0,5;¶0,00025;0,25;¶0,000375;0;
                8000 | 0 1¶0,000125 -0,5¶0,00025 0,25¶0,000375 0
                8000 | →h→t¶→1→0¶→-0.5→0.000125¶→0.25→0.00025¶→0→0.000375
                8000 | % Time (ms)  Pressure¶-0.125 1¶0 -0.5¶0.125 0.25¶0.25 0
                8000 | # Sampling frequency: 8 kHz¶1¶-0.5¶0.25¶0
                8000 | Sample rate (Hz) = 8,000¶1¶-0.5¶0.25¶0
                8000 | * Measurement: SR 2024-05-01¶1.25E-4 // Sample interval (seconds)¶1¶-0.5¶0.25¶0
                8000 | * fs 44100¶* Note: response length 900, dt 1 ms¶1.25E-4 // Sample interval (seconds)¶1¶-0.5¶0.25¶0
                8000 | Hall, SR 44100 copy¶dt = 0.000125¶1¶-0.5¶0.25¶0
                8000 | Hall SR 2024¶t;h¶0;1¶0.000125;-0.5¶0.00025;0.25¶0.000375;0
                8000 | Measured in the hall at fs = 8000 Hz, seat 4¶1¶-0.5¶0.25¶0
                0    | SR 2024-05-01¶1¶-0.5¶0.25¶0
                0    | Hall, sr 2024.05.01¶1¶-0.5¶0.25¶0
                8000 | fs;8000¶1;0,1¶-0,5;0,3¶0,25;0,2¶0;0,1
                8000 | * Saved by REW¶0,4 // Peak value¶4 // Response length¶1,25E-4 // Sample interval (seconds)¶* Data start¶1¶-0,5¶0,25¶0
                """)
    void everyLayoutGivesTheSameSamples(int statedRate, String text) {
        assertThat(AudioSummary.of(source(text)).format().rate()).isEqualTo(statedRate);
        assertThat(Clip.impulseResponse(source(text), 1, Signals.RATE, OptionalInt.of(8000))
                        .samples())
                .containsExactly(1, -0.5, 0.25, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32BE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameSamples(String encoding) {
        byte[] bytes = "Zeit (µs);Höhe\r\n0;1\r\n125;-0,5\r\n250;0,25\r\n".getBytes(Charset.forName(encoding));
        assertThat(Clip.impulseResponse(source(bytes), 1).samples()).containsExactly(1, -0.5, 0.25);
    }

    @Test
    void oneLongRowIsOneChannel() {
        assertThat(Clip.impulseResponse(source("1,0.5,0,0,0,0,0,0,0,-2"), 1, Signals.RATE, OptionalInt.of(8000))
                        .samples())
                .containsExactly(1, 0.5, 0, 0, 0, 0, 0, 0, 0, -2);
    }

    @ParameterizedTest
    @CsvSource({"44100, %.6f", "48000, %.4f", "8000, %.4f", "96000, %.3e", "12345, %.9f"})
    void roundedTimesStillGiveTheRate(int rate, String format) {
        assertThat(AudioSummary.of(source(timed(IntStream.range(0, 3000), rate, format)))
                        .format()
                        .rate())
                .isEqualTo(rate);
    }

    @Test
    void aMissingRowOrAChangeOfRateIsRefused() {
        assertThatThrownBy(() ->
                        AudioSummary.of(source(timed(IntStream.range(0, 3000).filter(n -> n != 500), 8000, "%.6f"))))
                .hasMessageContaining("not evenly spaced near sample 501");
        assertThatThrownBy(() -> AudioSummary.of(source(timed(
                        IntStream.range(0, 3000).map(n -> Math.max(n, 2 * n - 1500)), 8000, "%.6f"))))
                .hasMessageContaining("not evenly spaced");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                0.5¶NaN¶0.1                          | line 2 has 'NaN'
                0.5¶#DIV/0!¶0.1                      | line 2 has '#DIV/0!'
                0.5x¶0.2¶0.1                         | line 1 has '0.5x'
                t,h¶n/a,0.5¶0.1,0.2¶0.2,0.1          | line 2 has 'n/a'
                0.5,0.1¶0.2¶0.1,0.3                  | line 2, '0.2', has other columns
                3,5¶2,7¶4,1                          | may be one number or two
                48000¶0.5¶0.1                        | rate: 48000
                * Freq(Hz) SPL(dB)¶20 71.5¶21 70.2   | frequency response
                Dear reader,                         | no line holds only numbers
                """)
    void whatIsWrongOrAmbiguousIsNamed(String text, String cause) {
        assertThatThrownBy(() -> AudioSummary.of(source(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("room.txt", cause);
    }

    @Test
    void aRewExportThatIsCutOffIsReadWithAWarning() {
        AudioSummary summary =
                AudioSummary.of(source("9 // Response length¶2.083E-5 // Sample interval (seconds)¶1¶0.5"));
        assertThat(summary.format().rate()).isEqualTo(48_000);
        assertThat(summary.warnings()).singleElement().asString().contains("ends sooner");
    }

    private static String timed(IntStream samples, int rate, String format) {
        return samples.mapToObj(n -> Numbers.format(format + ",%.3f", n / (double) rate, Math.sin(n)))
                .collect(Collectors.joining("¶"));
    }

    private Source source(String text) {
        return source(text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
    }

    private Source source(byte[] bytes) {
        return new Source.UserFile(Fixtures.write(folder.resolve("room.txt"), bytes));
    }
}
