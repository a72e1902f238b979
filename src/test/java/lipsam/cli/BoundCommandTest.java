package lipsam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class BoundCommandTest {
    @Test
    void aWideIntervalIsCalledWide() {
        CommandRun run = bound("sigmoid(t-1)-sigmoid(t-3)", 30);
        JsonNode json = run.json();
        assertThat(json.get("proven").asBoolean()).isTrue();
        assertThat(json.get("wide").asBoolean()).isTrue();
        assertThat(json.get("warnings").toString()).contains("interval is wide");
        assertThat(run.err()).contains("interval is wide", "Rounding errors");
    }

    @Test
    void aTightOneHasNoWarnings() {
        CommandRun run = bound("(1+erf(t))/2", 0);
        assertThat(run.json().get("wide").asBoolean()).isFalse();
        assertThat(run.json().get("warnings")).isEmpty();
        assertThat(run.err()).isEmpty();
    }

    private static CommandRun bound(String g, double b) {
        return CommandRun.of("bound", "--arch", "lipsam-m", "--lipschitz", 1, "-g", g, "-b", b, "--json");
    }
}
