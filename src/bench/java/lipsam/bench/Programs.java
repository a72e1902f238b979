package lipsam.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Starts the jar or a peer as a whole process, with its output going to a log. */
record Programs(String jar, Path log) {
    /** The command that runs the jar with these options for Java. */
    List<String> workbench(List<String> options, Object... arguments) {
        return Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                        options.stream(),
                        Stream.of("-jar", jar),
                        Arrays.stream(arguments))
                .flatMap(part -> part.map(Object::toString))
                .toList();
    }

    Process start(List<String> command) {
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The median over so many runs. */
    double seconds(List<String> command, int runs) {
        return DoubleStream.generate(() -> seconds(command))
                .limit(runs)
                .sorted()
                .toArray()[runs / 2];
    }

    private double seconds(List<String> command) {
        long started = System.nanoTime();
        if (start(command).onExit().join().exitValue() != 0) {
            throw new IllegalStateException(command + " failed: see " + log);
        }
        return (System.nanoTime() - started) / 1e9;
    }
}
