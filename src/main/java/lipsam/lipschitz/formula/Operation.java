package lipsam.lipschitz.formula;

/** What one step of a formula does. */
enum Operation {
    CONSTANT,
    VARIABLE,
    ADD,
    MULTIPLY,
    /** To a constant exponent. */
    POWER,
    MAX,
    ABS,
    EXP,
    /** exp(x) − 1, which stays accurate near zero. */
    EXPM1,
    LOG,
    SIN,
    COS,
    ATAN,
    TANH,
    SIGMOID,
    SOFTPLUS,
    SOFTSIGN,
    ERF,
    /** 1 − erf(x), which stays accurate for large x. */
    ERFC,
    /** exp(−x²)·2/√π, the derivative of erf. It is one step since no double equals its factor. */
    BELL,
    /** The second operand where the first is positive, the third where it is negative, and either where it is zero. */
    SELECT,
    /** A Taylor series in its operand, which stands in for a formula around a 0/0. */
    SERIES;

    /** Whether it has two smooth sides, and the sign of some term chooses between them. */
    boolean isKink() {
        return this == MAX || this == ABS || this == SELECT;
    }
}
