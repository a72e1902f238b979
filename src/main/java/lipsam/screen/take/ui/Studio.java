package lipsam.screen.take.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import lipsam.scene.InputSettings;
import lipsam.screen.take.Takes;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons that lead to the recording pages. A page is built when it is first opened, and keeps its last result. */
public final class Studio {
    private static final String MEASURE = "Measures the room that you are in, or one that you recorded a sweep in.";

    private final Session session;
    private final BiConsumer<PickParameter, Pick> onPick;
    private final Consumer<Takes.Trial> onTrial;
    private final Microphones microphones;
    private final Map<PickParameter, RecordPage> pages = new HashMap<>();
    private @Nullable RoomPage roomPage;

    public Studio(Session session, BiConsumer<PickParameter, Pick> onPick, Consumer<Takes.Trial> onTrial) {
        this.session = session;
        this.onPick = onPick;
        this.onTrial = onTrial;
        microphones = new Microphones(session.sound);
    }

    /** For a place beside the choice of a sound or an impulse response. */
    public Button recordButton(PickParameter parameter) {
        String id = Widgets.idOf(parameter.key()) + "-record";
        String purpose = parameter.label().toLowerCase(Locale.ROOT);
        return explained(
                parameter.kind() == PickParameter.Kind.RESPONSE
                        ? Widgets.iconButton(id, "Measure a room", Feather.MIC, MEASURE, this::openRoom)
                        : Widgets.iconButton(
                                id,
                                "Record the " + purpose,
                                Feather.MIC,
                                "Records a few seconds from the microphone.",
                                () -> pages.computeIfAbsent(
                                                parameter,
                                                key -> new RecordPage(session, microphones, purpose, picking(key)))
                                        .open()));
    }

    public Button trialButton() {
        return explained(Widgets.button("restore-try-room", "Try this room…", Feather.MIC, MEASURE, this::openRoom));
    }

    private void openRoom() {
        if (roomPage == null) {
            roomPage = new RoomPage(session, microphones, picking(InputSettings.ROOM), onTrial);
        }
        roomPage.open();
    }

    private Consumer<Path> picking(PickParameter parameter) {
        return file -> onPick.accept(parameter, new Pick.Own(file));
    }

    /** Without a microphone the button still opens its page, which looks again and can measure from files. */
    private Button explained(Button button) {
        String help = button.getAccessibleHelp();
        Widgets.onValue(microphones.obstacle, obstacle -> {
            button.setGraphic(new FontIcon(obstacle.isEmpty() ? Feather.MIC : Feather.MIC_OFF));
            Widgets.described(button, button.getAccessibleText(), (help + " " + obstacle).strip());
        });
        return button;
    }
}
