package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.io.model.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
    @TempDir
    Path folder;

    @Test
    void inspectNamesTheArraysAndSaysWhenTheRateIsMissing() throws IOException {
        String room = Fixtures.copy("room-fortran.npy", folder).toString();
        JsonNode bare = json("inspect", room, "--json");
        assertThat(bare.get("rate").isNull()).isTrue();
        assertThat(bare.get("arrays").toString()).isEqualTo("[\"array[0,:]\",\"array[1,:]\"]");
        assertThat(bare.get("warnings").get(0).asText()).contains("--rir-rate");
        JsonNode given = json("inspect", room, "--rir-rate", "44100", "--json");
        assertThat(given.get("rate").asInt()).isEqualTo(44_100);
        assertThat(given.get("warnings")).isEmpty();
    }

    @Test
    void trainHasSavedItsBestModelWheneverItReportsProgress() {
        Path model = folder.resolve("model");
        List<String> keptSteps = new ArrayList<>();
        PrintWriter progress = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String line) {
                keptSteps.add(ModelFile.read(new Source.UserFile(model)).notes().get("kept_step"));
            }
        };
        Commands.run(
                new PrintWriter(Writer.nullWriter()),
                progress,
                "train",
                "sample-audio/speech",
                "--arch=soft-threshold",
                "--steps=20",
                "--batch=2",
                "--output=" + model);
        assertThat(keptSteps).containsExactly("10", "20");
    }

    private static JsonNode json(String... arguments) throws IOException {
        StringWriter out = new StringWriter();
        assertThat(Commands.run(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), arguments))
                .isZero();
        return new ObjectMapper().readTree(out.toString());
    }
}
