package lipsam.screen.continuity;

/** A point of the plane in which Continuity's inputs and outputs lie. */
public record Complex(double real, double imaginary) {
    static final Complex ONE = new Complex(1);

    Complex(double real) {
        this(real, 0);
    }

    public double norm() {
        return Math.hypot(real, imaginary);
    }

    public Complex subtract(Complex other) {
        return new Complex(real - other.real, imaginary - other.imaginary);
    }

    Complex add(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    Complex multiply(double factor) {
        return new Complex(factor * real, factor * imaginary);
    }

    Complex divide(double divisor) {
        return new Complex(real / divisor, imaginary / divisor);
    }
}
