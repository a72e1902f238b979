package lipsam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTreeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{\"a\": {\"\": [1, -2.5e3, 5000000000, 123456789012345678901234567890, 1e999]}, \"b\": {}}",
                "[true, false, null, \"é\\n\", [[]]]"
            })
    void itIsTheMappersTree(String text) throws IOException {
        assertThat(read(text)).isEqualTo(new ObjectMapper().readTree(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, 2", "{\"a\":", "{\"a\": 1", "{\"a\": }", "]"})
    void brokenTextIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(JsonProcessingException.class);
    }

    @Test
    void endlessNestingIsRefusedBeforeTheStackOverflows() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(JsonProcessingException.class);
    }

    private static JsonNode read(String text) throws IOException {
        return JsonTree.read(new JsonFactory().createParser(text));
    }
}
