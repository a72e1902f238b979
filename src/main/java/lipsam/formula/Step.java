package lipsam.formula;

/**
 * One step of a formula. Operands are the positions of earlier steps, or {@link #NONE}.
 *
 * @param number a constant's value, a variable's position or a power's exponent
 */
record Step(Operation operation, int first, int second, int third, double number) {
    static final int NONE = -1;

    double value(double[] at, double x, double y) {
        return switch (operation) {
            case CONSTANT -> number;
            case VARIABLE -> number == 0 ? x : y;
            case ADD -> at[first] + at[second];
            case MULTIPLY -> at[first] * at[second];
            case POWER -> RealFunctions.powerOrNaN(at[first], number);
            case MAX -> Math.max(at[first], at[second]);
            case ABS -> Math.abs(at[first]);
            case EXP -> Math.exp(at[first]);
            case LOG -> Math.log(at[first]);
            case SIN -> Math.sin(at[first]);
            case COS -> Math.cos(at[first]);
            case ATAN -> Math.atan(at[first]);
            case SIGMOID -> RealFunctions.sigmoid(at[first]);
            case SOFTSIGN -> at[first] / (1 + Math.abs(at[first]));
            case SELECT -> at[first] > 0 ? at[second] : at[third];
            case IMPULSE -> 0;
        };
    }

    Interval enclose(Interval[] at, Interval x, Interval y) {
        return switch (operation) {
            case CONSTANT -> Interval.of(number);
            case VARIABLE -> number == 0 ? x : y;
            case ADD -> at[first].plus(at[second]);
            case MULTIPLY -> at[first].times(at[second]);
            case MAX -> at[first].max(at[second]);
            case SELECT ->
                at[first].isUndefined()
                        ? Interval.UNDEFINED
                        : at[first].low() > 0
                                ? at[second]
                                : at[first].high() < 0 ? at[third] : at[second].hull(at[third]);
            default -> encloseFunction(at[first]);
        };
    }

    Tail tail(Tail[] at, double start) {
        return switch (operation) {
            case CONSTANT -> new Tail(Interval.of(number), 0, start);
            case VARIABLE -> new Tail(Interval.ONE, 1, start);
            case ADD -> at[first].join(at[second], Interval::plus);
            case MULTIPLY -> at[first].times(at[second]);
            case POWER -> at[first].power(number);
            case MAX -> at[first].max(at[second]);
            case ABS -> at[first].with(at[first].factor().abs());
            case EXP, SIGMOID -> at[first].belowExp(this::encloseFunction);
            case SELECT ->
                at[first].factor().isUndefined()
                        ? at[first]
                        : at[first].factor().low() > 0
                                ? at[second]
                                : at[first].factor().high() < 0
                                        ? at[third]
                                        : at[second].join(at[third], Interval::hull);
            default -> at[first].flat(encloseFunction(at[first].range()));
        };
    }

    private Interval encloseFunction(Interval x) {
        return switch (operation) {
            case POWER -> x.power(number);
            case ABS -> x.abs();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIN -> x.sin();
            case COS -> x.cos();
            case ATAN -> x.atan();
            case SIGMOID -> x.sigmoid();
            case SOFTSIGN -> x.softsign();
            case IMPULSE -> x.low() > 0 || x.high() < 0 ? Interval.ZERO : Interval.ALL;
            default -> throw new IllegalStateException(operation + " is no function of one operand");
        };
    }
}
