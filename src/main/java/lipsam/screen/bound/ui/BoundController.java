package lipsam.screen.bound.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import lipsam.chart.Chart;
import lipsam.core.Threads;
import lipsam.screen.ScreenId;
import lipsam.screen.bound.BoundFigures;
import lipsam.screen.bound.BoundMap;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.Confirmation;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;

/** Proves the bound as the controls move, and runs the searches that are drawn beside it. */
public final class BoundController implements Screen {
    /** The slower searches wait this long for the hand to come to rest. */
    private static final int REST_MILLISECONDS = 300;

    /** The first restart is shown slowly enough to follow, and the others more quickly. */
    private static final int FIRST_FRAME_MILLISECONDS = 35;

    private static final int LATER_FRAME_MILLISECONDS = 6;

    private final Session session;
    private final BoundModel model = new BoundModel();
    private final BoundView view;
    private final LatestWork proving;
    private final LatestWork search;
    private final LatestWork confirming;
    private final LatestWork mapping;
    private boolean swarmsWanted;

    public BoundController(Session session) {
        this.session = session;
        proving = new LatestWork(session::refuse);
        search = new LatestWork(session::refuse);
        confirming = new LatestWork(session::refuse);
        mapping = new LatestWork(session::refuse);
        model.searching.bind(search.busyProperty());
        view = new BoundView(
                session,
                model,
                this,
                (startX, startY, placement) -> (a, b) -> session.settings.change(
                        mapping,
                        now -> now.with(MaskSettings.A, MaskSettings.A.tidy(a))
                                .with(MaskSettings.B, MaskSettings.B.tidy(b))));
        session.watch(
                ScreenId.BOUND,
                now -> now.only(BoundSettings.SUBJECT)
                        .withFrom(now, List.of(BoundSettings.RESTARTS, BoundSettings.SEED)),
                now -> search(now, REST_MILLISECONDS));
        session.watch(
                ScreenId.BOUND,
                now -> now.only(BoundSettings.SUBJECT).withFrom(now, List.of(BoundSettings.PAGE)),
                now -> onLandscape(now, mapping, ticket -> {
                    Chart map = BoundFigures.map(BoundMap.of(now), MaskSettings.mask(now));
                    ticket.show(() -> model.map.set(Optional.of(map)));
                }));
        session.watch(
                ScreenId.BOUND,
                now -> now.only(List.of(
                        MaskSettings.G, MaskSettings.A, MaskSettings.B, BoundSettings.SEED, BoundSettings.PAGE)),
                now -> onLandscape(now, confirming, ticket -> {
                    Consumer<Confirmation> show =
                            partial -> ticket.progress(() -> model.confirmation.set(Optional.of(partial)));
                    show.accept(Confirmation.of(now, show));
                }));
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void run() {
        search(session.settings.get(), 0);
    }

    @Override
    public void stop() {
        swarmsWanted = false;
        search.cancel();
    }

    /** The bound follows a drag frame by frame; only the swarms start afresh. */
    private void search(Settings now, int rest) {
        search.cancel();
        swarmsWanted = true;
        proving.submitNext(ticket -> {
            BoundStudy study = BoundStudy.of(now);
            ticket.show(() -> {
                model.search.set(Optional.of(new BoundModel.Search(study, SwarmSearch.Progress.NONE)));
                if (swarmsWanted && !ticket.isAwaited() && study.bound().isBounded()) {
                    search.submit(swarming -> runSwarms(study, rest, swarming));
                }
            });
        });
    }

    private void runSwarms(BoundStudy study, int rest, LatestWork.Ticket ticket) {
        Threads.sleep(rest);
        for (SwarmSearch swarms = new SwarmSearch(study.settings()); !swarms.isFinished(); ) {
            swarms.advance();
            SwarmSearch.Progress progress = swarms.progress();
            ticket.progress(() -> model.search.set(Optional.of(new BoundModel.Search(study, progress))));
            Threads.sleep(progress.finished() == 0 ? FIRST_FRAME_MILLISECONDS : LATER_FRAME_MILLISECONDS);
        }
    }

    private static void onLandscape(Settings now, LatestWork work, LatestWork.Job job) {
        if (now.get(BoundSettings.PAGE) == BoundSettings.Page.LANDSCAPE) {
            work.submit(job);
        } else {
            work.cancel();
        }
    }
}
