package lipsam.screen.mask.ui;

import java.util.Optional;
import javafx.scene.Node;
import lipsam.chart.Placement;
import lipsam.screen.ScreenId;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;

/** Recomputes the Mask screen as its controls move, and turns a drag on the line into a and b. */
public final class MaskController implements Screen {
    /** A press in this left share of the plot moves the line; further right it tilts it. */
    private static final double OFFSET_ZONE = 0.15;

    private final SettingsStore settings;
    private final MaskView view;

    public MaskController(Session session) {
        settings = session.settings;
        MaskModel model = new MaskModel();
        view = new MaskView(session, model, this::dragLine);
        LatestWork work = new LatestWork(session::refuse);
        session.watch(
                ScreenId.MASK,
                now -> now.only(MaskSettings.ALL),
                now -> work.submitNext(ticket -> {
                    MaskStudy study = MaskStudy.of(now);
                    ticket.show(() -> model.study.set(Optional.of(study)));
                }));
    }

    @Override
    public Node root() {
        return view.root;
    }

    private ChartView.Gesture dragLine(double startX, double startY, Placement placement) {
        if (placement.x().share(startX) < OFFSET_ZONE) {
            // Held to the slider's range, or the axis would grow under the pointer without end.
            return (x, y) -> settings.set(
                    MaskSettings.B,
                    MaskSettings.B.tidy(MaskSettings.B.slider().clamp(y - settings.get(MaskSettings.A) * startX)));
        }
        double nearest = placement.x().valueAt(0.01);
        return (x, y) -> settings.set(
                MaskSettings.A,
                MaskSettings.A.tidy(Math.max(1e-3, (y - settings.get(MaskSettings.B)) / Math.max(x, nearest))));
    }
}
