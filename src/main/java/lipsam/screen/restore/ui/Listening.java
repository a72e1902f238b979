package lipsam.screen.restore.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lipsam.io.sound.Mixer;
import lipsam.io.sound.Speaker;
import lipsam.restore.Scene;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.Iterate;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Session;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Plays the clean, observed or restored signal, and switches between them without losing the place. */
final class Listening {
    enum Version {
        CLEAN(0),
        OBSERVED(1),
        RESTORED(2);

        /** Its place in the mixer. */
        private final int track;

        Version(int track) {
            this.track = track;
        }
    }

    final ObjectProperty<Optional<Version>> heard = new SimpleObjectProperty<>(Optional.empty());
    /** The time being played, in seconds of the input file; NaN in silence. */
    final DoubleProperty time = new SimpleDoubleProperty(Double.NaN);
    /** Why nothing can be played, or empty. */
    final StringProperty obstacle = new SimpleStringProperty("");

    private final Session session;
    private final RestoreModel model;
    private final LatestWork playing;
    private Optional<Mixer> mixer = Optional.empty();
    private Optional<Iterate> mixed = Optional.empty();

    Listening(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
        playing = new LatestWork(fault -> {
            obstacle.set(fault.getMessage());
            session.refuse(fault);
            stop();
        });
        new LatestWork(fault -> obstacle.set(fault.getMessage()))
                .submit(ticket -> session.sound.speaker(Signals.RATE, 1).close());
        session.settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> stop());
    }

    /** Starts a version, switches to it, or stops if it is the one being heard. */
    void toggle(Version version) {
        if (heard.get().equals(Optional.of(version))) {
            stop();
        } else if (mixer.isPresent() && (version != Version.RESTORED || mixed.equals(model.iterate()))) {
            mixer.get().choose(version.track);
            heard.set(Optional.of(version));
        } else {
            model.study.get().ifPresent(study -> start(study.scene(), version));
        }
    }

    void stop() {
        playing.cancel();
        mixer = Optional.empty();
        heard.set(Optional.empty());
        time.set(Double.NaN);
    }

    private void start(Scene scene, Version version) {
        Optional<Iterate> iterate = model.iterate();
        mixer = Optional.empty();
        mixed = iterate;
        heard.set(Optional.of(version));
        playing.submit(ticket -> {
            Audio observed = scene.observed();
            // A version that is missing cannot be chosen, so anything may stand in its place.
            Mixer made = new Mixer(
                    List.of(
                            scene.reference()
                                    .map(clean -> clean.excerpt(observed.frames()))
                                    .orElse(observed),
                            observed,
                            iterate.map(Iterate::output).orElse(observed)),
                    version.track);
            try (Speaker speaker = session.sound.speaker(made.rate(), made.channels())) {
                ticket.show(() -> {
                    mixer = Optional.of(made);
                    obstacle.set("");
                });
                speaker.play(
                        made,
                        seconds -> ticket.progress(() -> time.set(scene.input().startTime() + seconds)));
            }
            ticket.show(this::stop);
        });
    }
}
