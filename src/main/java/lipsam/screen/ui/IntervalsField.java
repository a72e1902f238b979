package lipsam.screen.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import lipsam.io.Source;
import lipsam.io.audio.LabelFile;
import lipsam.setting.IntervalsParameter;
import org.kordamp.ikonli.feather.Feather;

/** Counts the marked stretches of time, and lets them be loaded from a label file or cleared. */
final class IntervalsField extends VBox {
    IntervalsField(IntervalsParameter parameter, Session session) {
        String id = Widgets.idOf(parameter.key());
        Label count = Widgets.stretched(new Label());
        Button load = Widgets.iconButton(
                id + "-browse",
                "Load labels",
                Feather.FOLDER,
                "Reads them from a label file, as Audacity exports it.",
                () -> session.prompts
                        .open("Open a label file", Prompts.FileType.of("Labels", "txt"))
                        .ifPresent(file -> new LatestWork(session::refuse).submit(ticket -> {
                            List<String> notes = new ArrayList<>();
                            List<IntervalsParameter.Stretch> read =
                                    LabelFile.read(new Source.UserFile(file), notes::add);
                            ticket.show(() -> {
                                session.settings.set(parameter, read);
                                session.notice.set(String.join(" ", notes));
                            });
                        })));
        Button clear = Widgets.iconButton(
                id + "-clear",
                "Clear",
                Feather.TRASH_2,
                "Removes every mark.",
                () -> session.settings.set(parameter, List.of()));
        session.settings.follow(now -> now.get(parameter).size(), size -> {
            count.setText(parameter.label() + ": " + (size == 0 ? "none" : size));
            clear.setDisable(size == 0);
        });
        getChildren().addAll(Widgets.row(count, clear, load), Widgets.paragraph(parameter.help(), "note"));
        getStyleClass().addAll("pick", "field");
    }
}
