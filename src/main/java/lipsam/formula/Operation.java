package lipsam.formula;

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
    LOG,
    SIN,
    COS,
    ATAN,
    SIGMOID,
    SOFTSIGN,
    /** The second operand where the first is positive, else the third: the derivative at a kink. */
    SELECT,
    /** Zero, except that it is unbounded where its operand is zero: the derivative of a jump. */
    IMPULSE
}
