package lipsam.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"0.005,0.005", "6710.738,6711", "1.2e-11,1.2e-11", "0,0", "-2.5e7,-2.5e7", "NaN,undefined"})
    void writesFourDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Test
    void anUpperBoundIsNeverRoundedDown() {
        assertThat(Numbers.roundedUp(17.23501, 5)).isEqualTo("17.236");
        assertThat(Numbers.roundedUp(0.99, 5)).isEqualTo("0.99");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,25", " 0.25 ", ".25", "2.5E-1"})
    void readsAPointOrAComma(String text) {
        assertThat(Numbers.parse(text)).hasValue(0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1d", "NaN", "1e999", "0x10", "1,000.5"})
    void refusesWhatIsNoFiniteNumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }
}
