package lipsam.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        Table table = new Table("name", "value")
                .add("=1+1", -0.25)
                .add("a \"b\", c", Double.NaN)
                .add("-t^2", 3);

        assertThat(table.toCsv()).isEqualTo("name,value\n'=1+1,-0.25\n\"a \"\"b\"\", c\",\n'-t^2,3\n");
    }
}
