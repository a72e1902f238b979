package lipsam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelaunchTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChildIsAwaitedAndNeverKilledOutright(boolean canBeAsked) {
        Child child = new Child(canBeAsked);
        Relaunch.stop(child);
        assertThat(child.destroyed).isEqualTo(canBeAsked);
        assertThat(child.awaited).isTrue();
    }

    /** Stands for a process on Linux, which can be asked to end, or on Windows, where destroying it kills it. */
    private static final class Child extends Process {
        private final boolean canBeAsked;
        private boolean destroyed;
        private boolean awaited;

        Child(boolean canBeAsked) {
            this.canBeAsked = canBeAsked;
        }

        @Override
        public boolean supportsNormalTermination() {
            return canBeAsked;
        }

        @Override
        public void destroy() {
            destroyed = true;
        }

        @Override
        public CompletableFuture<Process> onExit() {
            return CompletableFuture.supplyAsync(() -> {
                awaited = true;
                return this;
            });
        }

        @Override
        public int waitFor() {
            return 0;
        }

        @Override
        public int exitValue() {
            return 0;
        }

        @Override
        public OutputStream getOutputStream() {
            return OutputStream.nullOutputStream();
        }

        @Override
        public InputStream getInputStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public InputStream getErrorStream() {
            return InputStream.nullInputStream();
        }
    }
}
