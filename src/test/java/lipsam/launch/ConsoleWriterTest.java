package lipsam.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, été: γ ≤ −½ Δx̂ 音🎵",
        "IBM850, été: gamma <= -½ Deltax ??",
        "windows-1251, ete: gamma <= -1/2 Deltax ??"
    })
    void symbolsThatTheConsoleLacksAreSpelledOut(Charset encoding, String shown) {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (PrintWriter writer = ConsoleWriter.to(console, encoding)) {
            writer.print("été: γ ≤ −½ Δx̂ 音🎵");
        }
        assertThat(console.toString(encoding)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "stdout.encoding, cp850, IBM850",
        "sun.stdout.encoding, cp437, IBM437",
        "sun.stderr.encoding, cp437, windows-1252",
        "stdout.encoding, ANSI_X3.4-1968, UTF-8",
        "sun.stdout.encoding, cp65001, UTF-8"
    })
    void theConsolesEncodingComesBeforeTheSystems(String key, String value, Charset expected) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(key, value);
        assertThat(ConsoleWriter.encodingOf("stdout", system)).isEqualTo(expected);
    }
}
