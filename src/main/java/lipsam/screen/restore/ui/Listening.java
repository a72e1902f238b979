package lipsam.screen.restore.ui;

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

/** Plays the clean, observed or restored signal, and switches between them without losing the place. The restored one is the iteration on show. */
final class Listening {
    /** The restored signal's place in the mixer. */
    private static final int RESTORED = 2;

    final Player player;

    private final RestoreModel model;

    Listening(Session session, RestoreModel model) {
        this.model = model;
        player = new Player(session);
        InvalidationListener follow = changed ->
                model.iterate().ifPresent(shown -> player.update(mixer -> mixer.replace(RESTORED, shown.output())));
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
                        new Player.Version("restored", model.hasNoRun)),
                this::play);
    }

    void stop() {
        player.stop();
    }

    private void play(int version) {
        if (!player.switchTo(version)) {
            model.study.get().ifPresent(study -> start(study.scene(), version));
        }
    }

    private void start(Scene scene, int version) {
        Optional<Iterate> iterate = model.iterate();
        Audio observed = scene.observed();
        // A version that is missing cannot be chosen, so anything may stand in its place.
        player.start(
                version,
                () -> new Mixer(
                        List.of(
                                scene.reference()
                                        .map(clean -> clean.excerpt(observed.frames()))
                                        .orElse(observed),
                                observed,
                                iterate.map(Iterate::output).orElse(observed)),
                        version),
                scene.input().startTime());
    }
}
