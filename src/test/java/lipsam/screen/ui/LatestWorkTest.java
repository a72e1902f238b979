package lipsam.screen.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import lipsam.core.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class LatestWorkTest {
    private final List<String> shown = new CopyOnWriteArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final Semaphore gate = new Semaphore(0);
    private final LatestWork work = new LatestWork(fault -> shown.add("refused: " + fault.getMessage()));

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @Test
    void aNewRequestCancelsTheOneUnderWayAndNothingOfItIsShown() throws Exception {
        startBlockedJob();
        onFx(() -> work.submit(showing("second")));
        finish();
        assertThat(shown).containsExactly("interrupted", "second");
    }

    @Test
    void aQueuedRequestWaitsAndOnlyTheNewestOfThoseRuns() throws Exception {
        startBlockedJob();
        onFx(() -> {
            work.submitNext(showing("second"));
            work.submitNext(showing("third"));
        });
        finish();
        assertThat(shown).containsExactly("first, awaited: true", "third");
    }

    @Test
    void cancellingAlsoDropsWhatWaits() throws Exception {
        startBlockedJob();
        onFx(() -> {
            work.submitNext(showing("second"));
            work.cancel();
        });
        finish();
        assertThat(shown).containsExactly("interrupted");
        assertThat(work.busyProperty().get()).isFalse();
    }

    @Test
    void aRefusalReachesItsHandler() throws Exception {
        onFx(() -> work.submit(ticket -> {
            throw new InputException("no");
        }));
        finish();
        assertThat(shown).containsExactly("refused: no");
    }

    @Test
    void progressThatWasNotShownYetIsReplaced() throws Exception {
        // The JavaFX thread is held until the job has reported three times.
        onFx(() -> {
            work.submit(ticket -> {
                List.of("1", "2", "3").forEach(step -> ticket.progress(() -> shown.add(step)));
                gate.release();
            });
            gate.acquireUninterruptibly();
        });
        finish();
        assertThat(shown).containsExactly("3");
    }

    private LatestWork.Job showing(String text) {
        return ticket -> ticket.show(() -> shown.add(text));
    }

    private void startBlockedJob() throws Exception {
        onFx(() -> work.submit(ticket -> {
            started.countDown();
            gate.acquireUninterruptibly();
            if (Thread.currentThread().isInterrupted()) {
                shown.add("interrupted");
            }
            ticket.show(() -> shown.add("first, awaited: " + ticket.isAwaited()));
        }));
        started.await();
        assertThat(work.busyProperty().get()).isTrue();
    }

    private void finish() throws TimeoutException {
        gate.release();
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> CompletableFuture.supplyAsync(Background::isIdle, Platform::runLater)
                        .join());
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }
}
