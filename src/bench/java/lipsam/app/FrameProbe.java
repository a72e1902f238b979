package lipsam.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.stage.Stage;
import lipsam.core.Numbers;
import lipsam.core.Threads;
import lipsam.io.sound.SoundSystem;
import lipsam.restore.Damages;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.Background;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Session;
import lipsam.screen.workspace.Home;
import lipsam.setting.Settings;

/**
 * Moves the real window's sliders and times its plots. A frame is the time from one new picture of a screen's slowest
 * plot to the next, while the slider moves faster than that.
 */
public final class FrameProbe {
    private static final int DRAG_MILLISECONDS = 4000;
    private static final int POINTER_MILLISECONDS = 4;

    private final Stage stage = new Stage();
    final Session session;

    private FrameProbe(Path home) {
        session = new Workbench(stage, new Home(home), new DesktopPrompts(stage), SoundSystem.ofComputer()).session;
        resize();
        stage.show();
    }

    private boolean resize() {
        stage.setWidth(1280);
        stage.setHeight(720);
        return true;
    }

    /** Opens the window with a home in a scratch folder, and lets it warm up as it does for a user. */
    static FrameProbe open(String scratch) throws IOException {
        Path home = Files.createTempDirectory(Files.createDirectories(Path.of(scratch)), "home");
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            fault.printStackTrace();
            System.exit(1);
        });
        Platform.startup(() -> {});
        FrameProbe probe = onFx(() -> new FrameProbe(home));
        WarmUp.interaction();
        Threads.sleep(3000);
        // GTK may have opened it at 200 × 200, where no plot is drawn.
        onFx(probe::resize);
        Threads.sleep(3000);
        return probe;
    }

    /** Takes a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        FrameProbe probe = open(arguments[0]);
        probe.drag("Mask", on(ScreenId.MASK), "mask-a", "mask-slope");
        probe.drag("Continuity", on(ScreenId.CONTINUITY), "continuity-z-size", "continuity-inputs");
        probe.drag("Bound", on(ScreenId.BOUND), "mask-a", "bound-slopes");
        probe.drag(
                "Mask's real speech",
                on(ScreenId.MASK).with(MaskSettings.PAGE, MaskSettings.Page.SPEECH),
                "mask-a",
                "mask-cloud");
        Settings second = on(ScreenId.RESTORE).with(InputSettings.LENGTH, 1.0);
        Settings live = second.with(RestoreSettings.LIVE, true);
        for (Boundary boundary : Boundary.values()) {
            Settings room = live.with(RoomSettings.BOUNDARY, boundary);
            probe.change(
                    "contraction, " + boundary.id(),
                    room.with(RestoreSettings.SOLVER, Contraction.KIND),
                    "restore-strength");
            probe.change("descent, " + boundary.id(), room, "restore-noise-db");
        }
        probe.change("clipping", live.with(Damages.KIND, ClippingDamage.CLIPPING), "restore-clip-at");
        probe.change("gaps", live.with(Damages.KIND, GapDamage.GAPS), "restore-gap-length");
        probe.change("noise", live.with(Damages.KIND, NoiseDamage.NOISE), "restore-noise-db");
        probe.animate(second.with(InputSettings.LENGTH, 3.0)
                .with(RestoreSettings.SOLVER, Admm.KIND)
                .with(RestoreSettings.DENOISER, RestoreSettings.DENOISER.offered("rem-am-m-10db")));
        // An orderly exit would race with the frames that are still being drawn.
        Runtime.getRuntime().halt(0);
    }

    private static Settings on(ScreenId screen) {
        return Settings.INITIAL.with(ViewSettings.SCREEN, screen);
    }

    private void drag(String name, Settings settings, String control, String plot) {
        show(settings);
        Slider slider = onFx(() -> slider(control));
        List<Long> times = watch(plot);
        for (int pass = 0; pass < 3; pass++) {
            times.clear();
            for (long end = System.nanoTime() + DRAG_MILLISECONDS * 1_000_000L;
                    System.nanoTime() < end;
                    Threads.sleep(POINTER_MILLISECONDS)) {
                double position = 0.4 + 0.25 * Math.sin(System.nanoTime() / 2e8);
                onFx(() -> move(slider, position));
            }
            if (pass != 1) {
                report("Dragging on " + name + (pass == 0 ? ", first seconds" : ", warm"), intervals(times));
            }
        }
    }

    private void change(String name, Settings settings, String control) {
        show(settings);
        Slider slider = onFx(() -> slider(control));
        double start = onFx(slider::getValue);
        double[] times = new double[40];
        for (int i = 0; i < times.length; i++) {
            double position = start + (i % 2 == 0 ? 0.03 : -0.03);
            long started = System.nanoTime();
            onFx(() -> move(slider, position));
            settle();
            times[i] = (System.nanoTime() - started) / 1e6;
        }
        report("Live change to a settled picture, " + name, Arrays.copyOfRange(times, 10, times.length));
    }

    /** From iteration 60 on the playhead moves by more than one iteration a frame, so every frame is new. */
    private void animate(Settings settings) {
        show(settings);
        List<Long> times = watch("restore-restored");
        onFx(() -> {
            session.currentScreen().run();
            return true;
        });
        Threads.sleep(3000);
        times.clear();
        Threads.sleep(2000);
        report("Animating on Restore", intervals(times));
    }

    private void show(Settings settings) {
        onFx(() -> {
            session.settings.replace(settings);
            return true;
        });
        Threads.sleep(500);
        settle();
    }

    private List<Long> watch(String plot) {
        List<Long> times = Collections.synchronizedList(new ArrayList<>());
        return onFx(() -> {
            ((ChartView) stage.getScene().lookup("#plot-" + plot))
                    .picture()
                    .shownProperty()
                    .addListener((property, before, after) -> times.add(System.nanoTime()));
            return times;
        });
    }

    private static boolean move(Slider slider, double position) {
        slider.setValue(position);
        return true;
    }

    private Slider slider(String control) {
        return (Slider) stage.getScene().lookup("#" + control + " .slider");
    }

    /** It asks the JavaFX thread only to confirm, since waking that all the time would hold up the work. */
    static void settle() {
        while (!(Background.isIdle() && onFx(Background::isIdle))) {
            Threads.sleep(2);
        }
    }

    private static double[] intervals(List<Long> times) {
        List<Long> copy = List.copyOf(times);
        return IntStream.range(1, copy.size())
                .mapToDouble(i -> (copy.get(i) - copy.get(i - 1)) / 1e6)
                .toArray();
    }

    static void report(String name, double[] milliseconds) {
        Arrays.sort(milliseconds);
        System.out.println(Numbers.format(
                "%s: median %.1f ms, 99th percentile %.1f ms",
                name, milliseconds[milliseconds.length / 2], milliseconds[milliseconds.length * 99 / 100]));
    }

    static <T> T onFx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
