package lipsam.screen.take.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ChoiceBox;
import javafx.util.StringConverter;
import lipsam.io.sound.Microphone;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The choice of microphone, which all pages share. */
final class Microphones {
    private static final String NONE = "No microphone was found. Plug one in, and allow the workbench to use it"
            + " in the system's privacy settings.";

    /** Why nothing can be recorded, or empty. */
    final StringProperty obstacle = new SimpleStringProperty("");

    final ChoiceBox<Microphone> box = Widgets.withId(
            Widgets.described(new ChoiceBox<>(), "Microphone", "The device that records."), "take-device");

    private final SoundSystem sound;
    private final LatestWork listing = new LatestWork(fault -> obstacle.set(fault.getMessage()));

    Microphones(SoundSystem sound) {
        this.sound = sound;
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Microphone microphone) {
                return microphone == null ? "None" : microphone.name();
            }

            @Override
            public @Nullable Microphone fromString(String name) {
                return named(box.getItems(), name).orElse(null);
            }
        });
        box.setPrefWidth(220);
        refresh();
    }

    /** Looks again, since one may have been plugged in. The choice stays if its device is still there. */
    void refresh() {
        listing.submit(ticket -> {
            List<Microphone> found = sound.microphones();
            ticket.show(() -> {
                Optional<Microphone> same = chosen().flatMap(before -> named(found, before.name()));
                box.getItems().setAll(found);
                box.setValue(same.or(() -> found.stream().findFirst()).orElse(null));
                obstacle.set(found.isEmpty() ? NONE : "");
            });
        });
    }

    Optional<Microphone> chosen() {
        return Optional.ofNullable(box.getValue());
    }

    private static Optional<Microphone> named(List<Microphone> microphones, String name) {
        return microphones.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
