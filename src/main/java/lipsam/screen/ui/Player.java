package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lipsam.io.sound.Mixer;
import lipsam.io.sound.Speaker;
import lipsam.signal.Signals;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Plays the versions of a sound, with a button for each. It falls silent when the screen is left. */
public final class Player {
    /** The time being played, in seconds; NaN in silence. */
    public final DoubleProperty time = new SimpleDoubleProperty(Double.NaN);

    private final ObjectProperty<OptionalInt> heard = new SimpleObjectProperty<>(OptionalInt.empty());

    /** Why nothing can be played, or empty. */
    private final StringProperty obstacle = new SimpleStringProperty("");

    private final Session session;
    private final LatestWork playing;
    private final LatestWork replacing;
    private Optional<Mixer> mixer = Optional.empty();
    /** What was asked for while the mixer was being made. */
    private final List<Consumer<Mixer>> early = new ArrayList<>();

    private double startTime;

    /**
     * One button, in the order of the mixer's versions.
     *
     * @param id follows "listen-" in the button's id
     */
    public record Version(String id, String label, String help, ObservableValue<Boolean> missing) {
        /** @param name one lower-case word, for one of several versions that are equally loud */
        public Version(String name, ObservableValue<Boolean> missing) {
            this(
                    name,
                    name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                    "Plays the " + name + " signal, as loud as the others.",
                    missing);
        }
    }

    public Player(Session session) {
        this.session = session;
        playing = new LatestWork(fault -> {
            obstacle.set(fault.getMessage());
            session.refuse(fault);
            stop();
        });
        new LatestWork(fault -> obstacle.set(fault.getMessage()))
                .submit(ticket -> session.sound.speaker(Signals.RATE, 1).close());
        replacing = new LatestWork(session::refuse);
        session.onSilence(this::stop);
    }

    /** Switches without losing the place, and tells whether anything was playing to switch. */
    public boolean switchTo(int version) {
        if (isPlaying()) {
            tell(now -> now.choose(version));
            heard.set(OptionalInt.of(version));
        }
        return isPlaying();
    }

    /** Jumps to a value of {@link #time}, if anything is playing. */
    public void seek(double seconds) {
        tell(now -> now.seek(seconds - startTime));
    }

    /**
     * Changes the sounds that are playing, if any are, without losing the place.
     *
     * @param change called in the background, where a newer one takes its place unless it has begun
     */
    public void update(Consumer<Mixer> change) {
        tell(now -> replacing.submitNext(ticket -> change.accept(now)));
    }

    /**
     * Starts from the beginning, and stops any other player.
     *
     * @param mix called in the background
     * @param firstTime what {@link #time} is at the first sample
     */
    public void start(int version, Supplier<Mixer> mix, double firstTime) {
        session.silence();
        startTime = firstTime;
        heard.set(OptionalInt.of(version));
        playing.submit(ticket -> {
            Mixer made = mix.get();
            try (Speaker speaker = session.sound.speaker(made.rate(), made.channels())) {
                ticket.show(() -> {
                    mixer = Optional.of(made);
                    early.forEach(this::tell);
                    obstacle.set("");
                });
                speaker.play(made, seconds -> ticket.progress(() -> time.set(firstTime + seconds)));
            }
            ticket.show(this::stop);
        });
    }

    public void stop() {
        playing.cancel();
        replacing.cancel();
        mixer = Optional.empty();
        early.clear();
        heard.set(OptionalInt.empty());
        time.set(Double.NaN);
    }

    private boolean isPlaying() {
        return heard.get().isPresent();
    }

    private void tell(Consumer<Mixer> order) {
        if (isPlaying()) {
            mixer.ifPresentOrElse(order, () -> early.add(order));
        }
    }

    /** The buttons. A click on the one that is heard stops it, and a click on another is passed to {@code play}. */
    public Node bar(List<Version> versions, IntConsumer play) {
        HBox bar = Widgets.styled(new HBox(), "listen");
        bar.setMinWidth(Region.USE_PREF_SIZE);
        for (int i = 0; i < versions.size(); i++) {
            String pill = i == 0 ? Styles.LEFT_PILL : i < versions.size() - 1 ? Styles.CENTER_PILL : Styles.RIGHT_PILL;
            bar.getChildren().add(Widgets.styled(button(versions.get(i), i, play), pill));
        }
        return bar;
    }

    /** One of the buttons, for a place of its own. */
    public ToggleButton button(Version version, int number, IntConsumer play) {
        String help = version.help() + " While it plays, click another to switch, or a plot to jump there.";
        ToggleButton button = Widgets.withId(
                Widgets.described(new ToggleButton(version.label()), "Listen: " + version.label(), help),
                "listen-" + version.id());
        BooleanSupplier isHeard = () -> heard.get().equals(OptionalInt.of(number));
        button.setOnAction(event -> {
            if (isHeard.getAsBoolean()) {
                stop();
            } else {
                play.accept(number);
            }
            button.setSelected(isHeard.getAsBoolean());
        });
        Widgets.onValue(heard, now -> button.setSelected(isHeard.getAsBoolean()));
        Widgets.onValue(obstacle, why -> {
            button.setGraphic(new FontIcon(why.isEmpty() ? Feather.VOLUME_2 : Feather.VOLUME_X));
            button.getTooltip().setText(why.isEmpty() ? help : why);
        });
        button.disableProperty().bind(version.missing());
        return button;
    }
}
