package lipsam.screen.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import lipsam.io.model.ModelShelf;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import org.kordamp.ikonli.feather.Feather;

/** A list of what is on offer, with a button and a drop target for the user's own file. */
final class PickField extends VBox {
    private static final int LONGEST_BESIDE_CAPTION = 23;

    private final PickParameter parameter;
    private final Session session;
    private final ComboBox<Pick> choices = Fields.comboBox(Pick::label);
    private boolean showing;

    /** @param onPick applies a pick, perhaps later and perhaps not at all */
    PickField(PickParameter parameter, Session session, Consumer<Pick> onPick) {
        this.parameter = parameter;
        this.session = session;
        Widgets.described(choices, parameter.label(), parameter.help());
        choices.valueProperty().addListener((property, before, pick) -> {
            if (!showing && pick != null) {
                onPick.accept(pick);
                // Shows what is in force, in case the pick is refused.
                Platform.runLater(this::show);
            }
        });
        String title = "Choose your own " + parameter.label().toLowerCase(Locale.ROOT);
        Button browse = Widgets.iconButton(
                Widgets.idOf(parameter.key()) + "-browse",
                title,
                Feather.FOLDER,
                title + ", or drop it here.",
                () -> session.prompts
                        .pick(title, parameter.kind())
                        .ifPresent(path -> onPick.accept(new Pick.Own(path))));
        Drops.accept(this, path -> onPick.accept(new Pick.Own(path)));
        Label caption = Fields.caption(parameter.label(), choices);
        Widgets.stretched(choices);
        // The names of models and folders need the panel's whole width.
        getChildren()
                .addAll(
                        parameter.offered().stream()
                                                .allMatch(pick -> pick.label().length() <= LONGEST_BESIDE_CAPTION)
                                        && parameter.kind() != PickParameter.Kind.FOLDER
                                ? List.of(Widgets.row(caption, choices, browse))
                                : List.of(caption, Widgets.row(choices, browse)));
        getStyleClass().addAll("pick", "field");
        session.settings.follow(settings -> settings.get(parameter), pick -> show());
        session.ownModels.addListener((ListChangeListener<Path>) change -> show());
    }

    private void show() {
        Pick pick = session.settings.get(parameter);
        Stream<Pick> trained = session.ownModels.stream()
                .filter(file -> ModelShelf.kindOf(file) == parameter.kind())
                .map(Pick.Own::new);
        List<Pick> items = Stream.of(parameter.offered().stream().map(Pick.class::cast), trained, Stream.of(pick))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        showing = true;
        if (!choices.getItems().equals(items)) {
            choices.getItems().setAll(items);
        }
        choices.setValue(pick);
        showing = false;
    }
}
