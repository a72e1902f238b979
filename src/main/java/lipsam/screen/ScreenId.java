package lipsam.screen;

import lipsam.core.Named;

/** The screens, in the paper's order. */
public enum ScreenId implements Named {
    CONTINUITY("Continuity", "Why is a Lipschitz network not enough?"),
    MASK("Mask", "What do g, a and b do?"),
    BOUND("Bound", "How steep can it get?"),
    RESTORE("Restore", "Does it converge, and how does it sound?"),
    EXPLORE("Explore", "What happens everywhere else?"),
    TRAIN("Train", "Where do the denoisers come from?"),
    COMPARE("Compare", "What does the guarantee cost?");

    private final String label;
    private final String question;

    ScreenId(String label, String question) {
        this.label = label;
        this.question = question;
    }

    @Override
    public String label() {
        return label;
    }

    public String question() {
        return question;
    }
}
