package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCommandTest {
    @TempDir
    Path folder;

    private Path workspace;

    @BeforeEach
    void writeWorkspace() throws IOException {
        workspace = Files.writeString(folder.resolve("a.lipsam"), """
                {"format": "lipsam-workspace", "version": 3, "settings": {"bound.architecture": "lipsam-e",
                 "explore.x": "mask.a", "explore.y": "mask.b", "explore.cells": 2, "explore.against": "mask.bound"}}""");
    }

    @Test
    void aRowForEachCellHoldsTheClosedForm() throws IOException {
        Path file = folder.resolve("a.csv");
        JsonNode report = CommandRun.of(
                        "map",
                        workspace,
                        "--x",
                        "mask.lipschitz:0.01:100:log",
                        "--show",
                        "bound.value",
                        "--cells",
                        5,
                        "-o",
                        file,
                        "--json")
                .json();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(6).first().asString().startsWith("mask.lipschitz,bound.value,proven");
        for (int i = 0; i < 5; i++) {
            String[] row = lines.get(i + 1).split(",", -1);
            assertThat(Double.parseDouble(row[0])).isEqualTo(Double.parseDouble("1e" + (i - 2)));
            assertThat(Double.parseDouble(row[1])).isCloseTo(Math.hypot(Double.parseDouble(row[0]), 1), within(1e-6));
        }
        assertThat(report.at("/best/mask.lipschitz").asDouble()).isEqualTo(0.01);
        assertThat(report.get("warnings")).isEmpty();
    }

    @Test
    void withNoAxisItDrawsTheWorkspacesOwnMap() throws IOException {
        assertThat(CommandRun.of("map", workspace, "-o", folder.resolve("a.svg"), "--json")
                        .json()
                        .get("cells")
                        .asInt())
                .isEqualTo(4);
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("Gain on speech against Bound B", "best front");
    }

    @Test
    void aRefusedCellIsAnEmptyValueWithItsReason() throws IOException {
        Path file = folder.resolve("a.csv");
        JsonNode report = CommandRun.of(
                        "map",
                        workspace,
                        "--x",
                        "mask.a:-1:1",
                        "--show",
                        "mask.bound",
                        "--cells",
                        2,
                        "-o",
                        file,
                        "--json")
                .json();
        assertThat(report.get("warnings").get(0).asText()).startsWith("1 cell was refused");
        assertThat(Files.readAllLines(file).get(1)).startsWith("-1.0,,").contains("cannot be -1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--x mask.a:1 --show mask.bound; KEY:FROM:TO",
                "--x mask.g:1:2 --show mask.bound; no numeric setting",
                "--x mask.a:1:two --show mask.bound; not a finite number",
                "--x mask.b:-1:2:log --show mask.bound; --x: A logarithmic axis",
                "--x mask.a:1:1 --show mask.bound; only one value",
                "--x mask.a:1:2 --show mask.bond; mask.bound",
                "--x mask.a:1:2; --show QUANTITY",
                "--x mask.a:1:2 --y mask.a:2:3 --show mask.bound; Both axes",
                "--x restore.c:1:2 --show mask.bound; does not depend on restore.c",
                "--x mask.a:1:2 --show mask.bound --against restore.rate; different screens",
                "--x mask.a:1:2 --show mask.bound --cells 1; --cells: Use a whole number",
                "--x mask.a:1:2 --y mask.b:1:2 --show mask.bound --cells 500; at most 10000",
                "--x mask.a:-2:-1 --show mask.bound; Every cell was refused"
            })
    void aMistakeIsNamedAndLeavesNoFile(String options, String cause) {
        Path file = folder.resolve("a.png");
        CommandRun.of(Stream.concat(Stream.of("map", workspace, "-o", file), Arrays.stream(options.split(" ")))
                        .toArray())
                .assertRefused(cause);
        assertThat(file).doesNotExist();
    }
}
