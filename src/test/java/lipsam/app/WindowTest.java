package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import lipsam.chart.Chart;
import lipsam.core.InputException;
import lipsam.core.Threads;
import lipsam.io.sound.SoundSystem;
import lipsam.io.sound.StandInDevice;
import lipsam.screen.ui.Background;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.PictureView;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScrollTo;
import lipsam.screen.workspace.Home;
import lipsam.setting.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window at 1280 × 720, with a scripted user at the dialogs and a stand-in for the sound card. */
abstract class WindowTest extends FxRobot {
    /** Only turns a hang into a failure. */
    private static final int PATIENCE_SECONDS = 60;

    static final int ANSWERED_RATE = 24_000;

    @TempDir
    Path folder;

    final Deque<Path> answers = new ConcurrentLinkedDeque<>();
    final List<String> questions = new CopyOnWriteArrayList<>();
    final List<Throwable> faults = new CopyOnWriteArrayList<>();
    final StandInDevice output = new StandInDevice("Hall speakers");
    final ByteArrayOutputStream played = output.played;
    volatile boolean hasSoundCard = true;
    Workbench workbench;
    Stage stage;

    @BeforeEach
    void open() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        onFx(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            stage = new Stage();
            workbench = new Workbench(stage, new Home(folder.resolve("home")), new ScriptedPrompts(), soundSystem());
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
            stage.requestFocus();
        });
        targetWindow(stage);
        settle();
    }

    @AfterEach
    void close() {
        onFx(() -> workbench.session.builtScreens().forEach(Screen::stop));
        settle();
        onFx(() -> {
            workbench.close();
            stage.close();
        });
        assertThat(faults).isEmpty();
    }

    SoundSystem soundSystem() {
        return (rate, channels) -> {
            if (!hasSoundCard) {
                throw new InputException("There is no audio output.");
            }
            return output.speaker(rate, channels);
        };
    }

    Settings settings() {
        return fromFx(workbench.session.settings::get);
    }

    void change(UnaryOperator<Settings> edit) {
        onFx(() -> workbench.session.settings.change(edit));
        settle();
    }

    /** Scrolls a control into view and clicks it. */
    void click(String query) {
        onFx(() -> ScrollTo.reveal(node(query)));
        WaitForAsyncUtils.waitForFxEvents();
        clickOn(fromFx(() -> node(query)));
    }

    void enter(String control, String text) {
        click("#" + control + " .text-field");
        onFx(() -> ((TextField) node("#" + control + " .text-field")).selectAll());
        write(text, 0).type(KeyCode.ENTER);
        settle();
    }

    Node node(String query) {
        return Objects.requireNonNull(stage.getScene().lookup(query), query);
    }

    String text(String id) {
        return fromFx(() -> ((Labeled) node("#" + id)).getText());
    }

    /** The chart whose pixels are on the screen. */
    Chart plot(String name) {
        return (Chart) fromFx(() -> picture(name).shownProperty().get().orElseThrow());
    }

    /** The place on the screen of a point in a plot's own units. */
    Point2D at(String name, double x, double y) {
        return fromFx(() -> picture(name)
                .placement()
                .map(axes -> picture(name).localToScreen(axes.across(x), axes.down(y)))
                .orElseThrow());
    }

    /** Waits until all work has ended, and has stayed so over a few frames. */
    void settle() {
        for (int quiet = 0; quiet < 3; quiet = fromFx(Background::isIdle) ? quiet + 1 : 0) {
            until(Background::isIdle);
            Threads.sleep(20);
        }
    }

    void until(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fromFx(condition::getAsBoolean));
        } catch (TimeoutException hung) {
            throw new AssertionError("The window did not get there. Faults: " + faults, hung);
        }
    }

    static void onFx(Runnable action) {
        fromFx(() -> {
            action.run();
            return true;
        });
    }

    static <T> T fromFx(Supplier<T> read) {
        return Platform.isFxApplicationThread()
                ? read.get()
                : CompletableFuture.supplyAsync(read, Platform::runLater).join();
    }

    private PictureView picture(String name) {
        return ((ChartView) node("#plot-" + name)).picture();
    }

    private final class ScriptedPrompts implements Prompts {
        @Override
        public Optional<Path> open(String title, FileType type) {
            return folder(title);
        }

        @Override
        public Optional<Path> folder(String title) {
            return Optional.ofNullable(answers.poll());
        }

        @Override
        public Optional<Path> save(String title, String suggestedName, FileType type) {
            return folder(title);
        }

        @Override
        public boolean confirm(String question, String detail, String yes, String no) {
            return questions.add(question);
        }

        @Override
        public OptionalInt sampleRate(String fileName) {
            questions.add("The rate of " + fileName + "?");
            return OptionalInt.of(ANSWERED_RATE);
        }

        @Override
        public void unexpected(Throwable fault) {
            faults.add(fault);
        }
    }
}
