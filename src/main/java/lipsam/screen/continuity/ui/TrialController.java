package lipsam.screen.continuity.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.core.InputException;
import lipsam.core.Threads;
import lipsam.io.sound.Mixer;
import lipsam.prior.trial.Climb;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.LoudnessSweep;
import lipsam.screen.continuity.Race;
import lipsam.screen.continuity.TrialPage;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialSettings.View;
import lipsam.screen.continuity.TrialStudy;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.Session;
import lipsam.setting.Settings;

/** Runs the searches of the page of real networks, and plays what they find. */
final class TrialController {
    private static final long FRAME_NANOS = 100_000_000;

    /** A search that is watched slows its first steps to this, since most of the climb is in them. */
    private static final long FIRST_STEP_MILLISECONDS = 250;

    final TrialModel model = new TrialModel();

    /** One for each side. */
    final List<Player> players;

    private final Session session;
    private final LatestWork work = new LatestWork(this::refuse);

    TrialController(Session session) {
        this.session = session;
        players = List.of(new Player(session), new Player(session));
        session.watch(
                ScreenId.CONTINUITY,
                now -> List.of(ContinuitySettings.showsNetworks(now), now.only(TrialSettings.ALL)),
                this::update);
        // In and Out mean other sounds in another view.
        session.settings.follow(now -> now.get(TrialSettings.VIEW), view -> players.forEach(Player::stop));
    }

    /** Searches again from the random change, slowly enough to watch. */
    void run() {
        work.submit(job(session.settings.get(), Optional.empty(), true));
    }

    /** Keeps what has been found, which is a lower bound all the same. */
    void stop() {
        session.silence();
        if (work.busyProperty().get()) {
            work.cancel();
            model.page
                    .get()
                    .filter(page -> page.verdict().tone() != Verdict.Tone.BAD)
                    .ifPresent(page -> model.verdict.set(new Verdict(
                            Verdict.Tone.NEUTRAL, "Stopped", page.verdict().text())));
        }
    }

    void play(int side, int version) {
        Player player = players.get(side);
        if (!player.switchTo(version)) {
            model.page
                    .get()
                    .ifPresent(
                            page -> player.start(version, () -> Mixer.loopingAsTheyAre(page.sounds(side), version), 0));
        }
    }

    private void update(Settings now) {
        if (!ContinuitySettings.showsNetworks(now)) {
            work.cancel();
            session.silence();
            return;
        }
        Optional<TrialStudy> known = model.page.get().map(TrialPage::study).filter(TrialStudy::isFinished);
        boolean first = model.page.get().isEmpty() && !session.guided.get();
        // Under a moving slider, cancelling would leave no search long enough to show anything.
        work.submitNext(job(now, known, first));
    }

    /** @param known a finished race, which is kept if only the view has changed */
    private LatestWork.Job job(Settings now, Optional<TrialStudy> known, boolean watched) {
        View view = now.get(TrialSettings.VIEW);
        return ticket -> {
            Object key = TrialStudy.keyOf(now);
            Function<TrialStudy, TrialPage> sketch = study -> switch (view) {
                case RACE -> TrialPage.race(study);
                case LOUDNESS -> TrialPage.loudness(study, new LoudnessSweep(study));
                case BUDGET -> TrialPage.waitingForBudget(study);
            };
            TrialStudy study = known.filter(old -> old.key().equals(key))
                    .orElseGet(() -> race(new Race(now), watched && view == View.RACE, sketch, ticket));
            show(sketch.apply(study), ticket);
            if (view == View.LOUDNESS) {
                for (LoudnessSweep sweep = new LoudnessSweep(study); !sweep.isFinished() && !ticket.isAwaited(); ) {
                    sweep.advance();
                    show(TrialPage.loudness(study, sweep), ticket);
                }
            } else if (view == View.BUDGET && !ticket.isAwaited()) {
                show(TrialPage.budget(study), ticket);
            }
        };
    }

    /** Ends early if a newer job waits. */
    private TrialStudy race(
            Race race, boolean watched, Function<TrialStudy, TrialPage> sketch, LatestWork.Ticket ticket) {
        long shown = System.nanoTime();
        for (int step = 1; !race.isFinished(); step++) {
            long pause = watched ? (long) (FIRST_STEP_MILLISECONDS / Math.pow(step, 0.7)) : 0;
            if ((watched && step <= Climb.STEPS) || System.nanoTime() - shown > FRAME_NANOS) {
                if (ticket.isAwaited()) {
                    break;
                }
                show(sketch.apply(race.snapshot()), ticket);
                shown = System.nanoTime();
                Threads.sleep(pause);
            }
            race.advance();
        }
        return race.snapshot();
    }

    private void show(TrialPage page, LatestWork.Ticket ticket) {
        ticket.progress(() -> {
            // A loop goes on with the new sound, unless that is another kind of sound or of another length.
            Function<TrialPage, Object> kind =
                    shown -> List.of(shown.view(), shown.study().speech().noisy().length);
            if (!model.page.get().map(kind).equals(Optional.of(kind.apply(page)))) {
                players.forEach(Player::stop);
            }
            model.page.set(Optional.of(page));
            model.verdict.set(page.verdict());
            if (page.verdict().tone() == Verdict.Tone.BAD) {
                session.notice.set(page.verdict().text());
            }
            IntStream.range(0, players.size())
                    .forEach(side -> players.get(side).update(mixer -> mixer.replace(page.sounds(side))));
        });
    }

    private void refuse(InputException fault) {
        players.forEach(Player::stop);
        model.page.set(Optional.empty());
        model.verdict.set(Verdict.refused(fault));
    }
}
