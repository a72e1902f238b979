package lipsam.screen.mask.ui;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import lipsam.chart.Placement;
import lipsam.io.sound.Mixer;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;

/** Recomputes the Mask screen as its controls move, turns a drag on the line into a and b, and plays the result. */
public final class MaskController implements Screen {
    /** A press in this left share of the plot moves the line; further right it tilts it. */
    private static final double OFFSET_ZONE = 0.15;

    private final SettingsStore settings;
    private final MaskModel model = new MaskModel();
    private final Player player;
    private final MaskView view;

    public MaskController(Session session) {
        settings = session.settings;
        player = new Player(session);
        view = new MaskView(session, model, this::dragLine, player, this::play);
        LatestWork work = new LatestWork(fault -> {
            model.verdict.set(Verdict.refused(fault));
            model.heard.set(Optional.empty());
            player.stop();
        });
        session.watch(ScreenId.MASK, now -> now.only(MaskSettings.ALL), now -> {
            Optional<MaskModel.Heard> before = model.heard.get();
            work.submitNext(ticket -> {
                MaskStudy study = MaskStudy.of(now);
                Optional<MaskModel.Heard> heard =
                        MaskSettings.showsSpeech(now) ? Optional.of(MaskModel.Heard.of(now, before)) : Optional.empty();
                Verdict verdict = heard.map(shown -> shown.study().verdict()).orElseGet(study::verdict);
                ticket.show(() -> {
                    model.study.set(Optional.of(study));
                    model.verdict.set(verdict);
                    show(heard);
                });
            });
        });
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void stop() {
        player.stop();
    }

    @Override
    public void pause() {
        player.stop();
    }

    private void play(int version) {
        if (!player.switchTo(version)) {
            model.heard
                    .get()
                    .ifPresent(heard -> player.start(
                            version, () -> Mixer.looping(heard.study().sounds(), version), 0));
        }
    }

    /** The loop goes on with the new sound, unless that is of another length. */
    private void show(Optional<MaskModel.Heard> heard) {
        Function<MaskModel.Heard, Integer> length = shown -> shown.study().masked().length;
        if (!heard.map(length).equals(model.heard.get().map(length))) {
            player.stop();
        }
        model.heard.set(heard);
        heard.ifPresent(
                shown -> player.update(mixer -> mixer.replace(shown.study().sounds())));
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
