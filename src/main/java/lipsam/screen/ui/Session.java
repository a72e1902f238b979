package lipsam.screen.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import lipsam.chart.Look;
import lipsam.core.InputException;
import lipsam.io.model.ModelShelf;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.setting.Settings;

/** What the screens share. They know each other only through its settings. */
public final class Session {
    private static final double PRESENTER_SCALE = 1.4;

    public final SettingsStore settings;
    /** What a new window starts with, and what "restore defaults" goes back to. */
    public final Settings opening;

    public final ModelShelf shelf;
    /** The folder for sound that is recorded in the window. */
    public final Path takes;

    public final Prompts prompts;
    public final SoundSystem sound;

    /** The line in the status bar. */
    public final StringProperty status = new SimpleStringProperty("");
    /** What is under the pointer in a plot. */
    public final StringProperty readout = new SimpleStringProperty("");
    /** A refusal that needs the user's attention, or empty. */
    public final StringProperty notice = new SimpleStringProperty("");
    /** Of the long work under way, from 0 to 1; 0 if there is none. */
    public final DoubleProperty progress = new SimpleDoubleProperty();

    public final BooleanProperty presenting = new SimpleBooleanProperty();
    /** Whether a lesson is setting the screens up. */
    public final BooleanProperty guided = new SimpleBooleanProperty();

    public final BooleanProperty controlsShown = new SimpleBooleanProperty(true);
    /** What alone is shown while a lesson is presented. */
    public final ObjectProperty<Optional<Spotlight>> spotlight = new SimpleObjectProperty<>(Optional.empty());

    /** The plot that fills the window, if any. */
    public final ObjectProperty<Optional<Node>> enlarged = new SimpleObjectProperty<>(Optional.empty());
    /** The models trained here, newest first. */
    public final ObservableList<Path> ownModels = FXCollections.observableArrayList();

    private final ReadOnlyObjectWrapper<Look> look = new ReadOnlyObjectWrapper<>(Look.LIGHT);
    private final Map<ScreenId, Screen> screens = new EnumMap<>(ScreenId.class);
    private final BiFunction<Session, ScreenId, Screen> screenFactory;
    private final List<Runnable> silencers = new ArrayList<>();

    public Session(
            SettingsStore settings,
            Settings opening,
            ModelShelf shelf,
            Path takes,
            Prompts prompts,
            SoundSystem sound,
            BiFunction<Session, ScreenId, Screen> screenFactory) {
        this.settings = settings;
        this.opening = opening;
        this.shelf = shelf;
        this.prompts = prompts;
        this.sound = sound;
        this.takes = takes;
        this.screenFactory = screenFactory;
        ownModels.setAll(shelf.models());
        settings.follow(now -> now.get(ViewSettings.DARK), dark -> updateLook());
        settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> silence());
        presenting.addListener((property, before, after) -> updateLook());
    }

    public ReadOnlyObjectProperty<Look> look() {
        return look.getReadOnlyProperty();
    }

    /** The plots of this screen that alone are shown, or none if it shows its own. */
    public List<String> spotlightOn(ScreenId screen) {
        return spotlight
                .get()
                .filter(on -> on.screen() == screen)
                .map(Spotlight::plots)
                .orElse(List.of());
    }

    /** For what makes way while a lesson is presented. */
    public BooleanBinding showsEverything() {
        return Bindings.createBooleanBinding(() -> spotlight.get().isEmpty(), spotlight);
    }

    /** Screens are built when first shown, which keeps the start short. */
    public Screen currentScreen() {
        return screen(settings.get(ViewSettings.SCREEN));
    }

    public Screen screen(ScreenId screen) {
        return screens.computeIfAbsent(screen, id -> screenFactory.apply(this, id));
    }

    public List<Screen> builtScreens() {
        return List.copyOf(screens.values());
    }

    /** Shows a screen with changed settings, and presses its Run. */
    public void showAndRun(ScreenId screen, UnaryOperator<Settings> edit) {
        settings.replace(edit.apply(settings.get()).with(ViewSettings.SCREEN, screen));
        currentScreen().pause();
        currentScreen().run();
    }

    /**
     * Calls the listener whenever the screen is on show and this part of the settings is not what it last saw. A hidden
     * screen thus costs nothing while a shared slider moves.
     */
    public void watch(ScreenId screen, Function<Settings, Object> part, Consumer<Settings> listener) {
        AtomicReference<Object> seen = new AtomicReference<>(new Object());
        settings.follow(Function.identity(), now -> {
            if (now.get(ViewSettings.SCREEN) == screen) {
                Object current = part.apply(now);
                if (!seen.getAndSet(current).equals(current)) {
                    listener.accept(now);
                }
            }
        });
    }

    /** Whatever plays or records registers here how it is stopped. */
    public void onSilence(Runnable stop) {
        silencers.add(stop);
    }

    /** Stops all playing and recording. Leaving a screen does it, and so does closing the window. */
    public void silence() {
        silencers.forEach(Runnable::run);
    }

    public void refuse(InputException fault) {
        notice.set("");
        notice.set(fault.getMessage());
    }

    /** Asks where to save, and writes there in the background. */
    public void save(String title, String suggestedName, Prompts.FileType type, Consumer<Path> write) {
        prompts.save(title, suggestedName, type).ifPresent(file -> {
            status.set("Saving " + file.getFileName() + "…");
            new LatestWork(fault -> {
                        status.set("");
                        refuse(fault);
                    })
                    .submit(ticket -> {
                        write.accept(file);
                        ticket.show(() -> status.set("Saved " + file));
                    });
        });
    }

    private void updateLook() {
        look.set(new Look(settings.get(ViewSettings.DARK), presenting.get() ? PRESENTER_SCALE : 1));
    }
}
