package lipsam.screen.continuity.ui;

import java.util.Optional;
import javafx.scene.Node;
import lipsam.chart.Placement;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.Complex;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Recomputes the Continuity screen, and moves its two points. */
public final class ContinuityController implements Screen {
    private final SettingsStore settings;
    private final ContinuityModel model = new ContinuityModel();
    private final ContinuityView view;
    private final LatestWork search;
    private final Session session;
    private @Nullable TrialController trial;

    public ContinuityController(Session session) {
        this.session = session;
        settings = session.settings;
        search = new LatestWork(session::refuse);
        view = new ContinuityView(session, model, this::dragPoint, this::run, this::trial);
        LatestWork work = new LatestWork(session::refuse);
        session.watch(ScreenId.CONTINUITY, now -> now.only(ContinuitySettings.INPUTS), now -> {
            search.cancel();
            work.submitNext(ticket -> {
                ContinuityModel.Snapshot snapshot = ContinuityModel.Snapshot.of(now);
                ticket.show(() -> model.snapshot.set(Optional.of(snapshot)));
            });
        });
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void run() {
        Settings now = settings.get();
        if (ContinuitySettings.showsNetworks(now)) {
            trial().run();
            return;
        }
        search.submit(ticket -> {
            Settings worst = ContinuityStudy.of(now).withWorstPair(now);
            ticket.show(() -> settings.change(current -> current.withFrom(worst, ContinuitySettings.PLANE)));
        });
    }

    @Override
    public void stop() {
        if (trial != null) {
            trial.stop();
        }
    }

    @Override
    public void pause() {
        session.silence();
    }

    /** Made when its page is first shown, since this is the screen that the window starts on. */
    private TrialController trial() {
        if (trial == null) {
            trial = new TrialController(session);
        }
        return trial;
    }

    private ChartView.Gesture dragPoint(double startX, double startY, Placement placement) {
        ContinuityStudy study = model.snapshot.get().orElseThrow().study();
        Complex press = new Complex(startX, startY);
        boolean isZ =
                press.subtract(study.z()).norm() <= press.subtract(study.w()).norm();
        NumberParameter size = isZ ? ContinuitySettings.Z_SIZE : ContinuitySettings.W_SIZE;
        NumberParameter angle = isZ ? ContinuitySettings.Z_ANGLE : ContinuitySettings.W_ANGLE;
        return (x, y) -> settings.change(
                size,
                now -> now.with(size, size.tidy(Math.hypot(x, y) / study.radius()))
                        .with(angle, angle.tidy(Math.toDegrees(Math.atan2(y, x)))));
    }
}
