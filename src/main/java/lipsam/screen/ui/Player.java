package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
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
import lipsam.screen.ViewSettings;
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
    private Optional<Mixer> mixer = Optional.empty();

    /**
     * One button, in the order of the mixer's versions.
     *
     * @param name one lower-case word
     */
    public record Version(String name, ObservableValue<Boolean> missing) {}

    public Player(Session session) {
        this.session = session;
        playing = new LatestWork(fault -> {
            obstacle.set(fault.getMessage());
            session.refuse(fault);
            stop();
        });
        new LatestWork(fault -> obstacle.set(fault.getMessage()))
                .submit(ticket -> session.sound.speaker(Signals.RATE, 1).close());
        session.settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> stop());
    }

    /** The mixer that is playing. */
    public Optional<Mixer> mixer() {
        return mixer;
    }

    /** Switches without losing the place, and tells whether anything was playing to switch. */
    public boolean switchTo(int version) {
        mixer.ifPresent(playingNow -> {
            playingNow.choose(version);
            heard.set(OptionalInt.of(version));
        });
        return mixer.isPresent();
    }

    /**
     * Starts from the beginning.
     *
     * @param mix called in the background
     * @param startTime what {@link #time} is at the first sample
     */
    public void start(int version, Supplier<Mixer> mix, double startTime) {
        mixer = Optional.empty();
        heard.set(OptionalInt.of(version));
        playing.submit(ticket -> {
            Mixer made = mix.get();
            try (Speaker speaker = session.sound.speaker(made.rate(), made.channels())) {
                ticket.show(() -> {
                    mixer = Optional.of(made);
                    obstacle.set("");
                });
                speaker.play(made, seconds -> ticket.progress(() -> time.set(startTime + seconds)));
            }
            ticket.show(this::stop);
        });
    }

    public void stop() {
        playing.cancel();
        mixer = Optional.empty();
        heard.set(OptionalInt.empty());
        time.set(Double.NaN);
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

    private Node button(Version version, int number, IntConsumer play) {
        String word = version.name();
        String help = "Plays the " + word + " signal. Click another while it plays to switch; all are equally loud.";
        ToggleButton button = Widgets.withId(
                Widgets.described(
                        new ToggleButton(word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)),
                        "Listen to the " + word + " signal",
                        help),
                "listen-" + word);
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
