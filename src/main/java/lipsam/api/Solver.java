package lipsam.api;

/** How a repair is solved. */
public enum Solver {
    /** The data term alone, with no prior: the baseline. */
    RIDGE,
    /** The paper's plug-and-play ADMM. */
    ADMM,
    /** ADMM's fixed point, reached under a far weaker condition. */
    CONTRACTION,
    /** Lowers an energy that never rises. It restores best, and takes no denoiser. */
    DESCENT
}
