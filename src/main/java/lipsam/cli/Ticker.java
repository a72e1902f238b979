package lipsam.cli;

import java.util.function.Supplier;

/** Passes on progress at most once a second. */
final class Ticker {
    private static final long INTERVAL_NANOS = 1_000_000_000;

    private final Report report;
    private final long started = System.nanoTime();
    private long last = started;

    Ticker(Report report) {
        this.report = report;
    }

    synchronized void tick(Supplier<String> message) {
        if (System.nanoTime() - last > INTERVAL_NANOS) {
            last = System.nanoTime();
            report.note(message.get());
        }
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }
}
