package lipsam.screen.restore.ui;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import lipsam.io.sound.Mixer;
import lipsam.restore.Scene;
import lipsam.screen.restore.Iterate;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.Session;
import lipsam.signal.Audio;

/**
 * Plays the clean, observed or restored signal, or what was removed, and switches between them without losing the place. The last
 * two follow the iteration on show.
 */
final class Listening {
    /** Places in the mixer. */
    private static final int RESTORED = 2;

    private static final int REMOVED = 3;

    final Player player;

    private final Session session;
    private final RestoreModel model;

    /** What was removed has a mixer of its own. It may be a few sharp peaks, and to match it the others would all but vanish. */
    private boolean hearsRemoved;

    Listening(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
        player = new Player(session);
        InvalidationListener follow = changed -> model.run.get().ifPresent(run -> {
            Audio shown = run.at(model.playhead.get()).output();
            boolean removed = hearsRemoved;
            player.update(mixer -> mixer.replace(
                    removed ? REMOVED : RESTORED, removed ? run.study().scene().removedBy(shown) : shown));
        });
        model.playhead.addListener(follow);
        model.run.addListener(follow);
    }

    Node bar() {
        return player.bar(
                List.of(
                        new Player.Version(
                                "clean",
                                model.study.map(now -> now.flatMap(
                                                ready -> ready.scene().reference())
                                        .isEmpty())),
                        new Player.Version("observed", model.study.map(Optional::isEmpty)),
                        new Player.Version("restored", model.hasNoRun),
                        new Player.Version("removed", model.hasNoRun)),
                this::play);
    }

    void stop() {
        player.stop();
    }

    private void play(int version) {
        if (hearsRemoved != (version == REMOVED) || !player.switchTo(version)) {
            model.study.get().ifPresent(study -> start(study.scene(), version));
        }
    }

    private void start(Scene scene, int version) {
        Audio observed = scene.observed();
        // A version that is missing cannot be chosen, so anything may stand in its place.
        Audio restored = model.iterate().map(Iterate::output).orElse(observed);
        double place = player.time.get();
        hearsRemoved = version == REMOVED;
        session.silence();
        player.start(
                version,
                () -> new Mixer(
                        version == REMOVED
                                ? Collections.nCopies(REMOVED + 1, scene.removedBy(restored))
                                : List.of(
                                        scene.reference()
                                                .map(clean -> clean.excerpt(observed.frames()))
                                                .orElse(observed),
                                        observed,
                                        restored),
                        version),
                scene.input().startTime());
        if (!Double.isNaN(place)) {
            player.seek(place);
        }
    }
}
