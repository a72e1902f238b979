package lipsam.setting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GlossaryTest {
    @Test
    void theTermsThatANewcomerMeetsAreThere() {
        assertThat(Glossary.TERMS)
                .extracting(Glossary.Term::names)
                .contains("AOL", "CoReM", "SI-SNR")
                .doesNotContain("Term");
    }

    @Test
    void helpIsFollowedByTheFirstTermsThatItUses() {
        assertThat(Glossary.explain("RT60", "Of the impulse response, in dB.").split("\n\n", -1))
                .satisfiesExactly(
                        help -> assertThat(help).isEqualTo("Of the impulse response, in dB."),
                        first -> assertThat(first).startsWith("RT60: The time"),
                        second -> assertThat(second).startsWith("Impulse response: What"));
    }

    @Test
    void aTermInsideAnotherWordDoesNotCount() {
        assertThat(Glossary.explain("Frame", "Removes a sample.")).isEqualTo("Removes a sample.");
    }
}
