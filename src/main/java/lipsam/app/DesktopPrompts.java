package lipsam.app;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputDialog;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import lipsam.io.audio.OutputFormat;
import lipsam.screen.ui.Prompts;
import org.jspecify.annotations.Nullable;

/** The system's file choosers, and dialogs in the workbench's own theme. */
final class DesktopPrompts implements Prompts {
    private final Stage owner;
    private @Nullable File lastFolder;
    private boolean reporting;

    DesktopPrompts(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title, FileType type) {
        FileChooser chooser = chooser(title, type);
        // Files are recognised by content, so any name may be chosen.
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, FileType type) {
        String extension = "." + type.extensions().get(0);
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName + extension);
        return remember(chooser.showSaveDialog(owner)).flatMap(file -> {
            String name = file.toString().toLowerCase(Locale.ROOT);
            // An audio format that is not written is passed on too, to be refused with the reason.
            if (type.extensions().stream().anyMatch(known -> name.endsWith("." + known))
                    || (type.equals(FileType.RESULT) && OutputFormat.isAudioName(file))) {
                return Optional.of(file);
            }
            // The chooser asked only about the name as it was typed.
            Path completed = file.resolveSibling(file.getFileName() + extension);
            return Optional.of(completed)
                    .filter(path -> !Files.exists(path)
                            || confirm(
                                    "Replace " + path.getFileName() + "?",
                                    "A file of that name is there already.",
                                    "Replace",
                                    "Cancel"));
        });
    }

    @Override
    public boolean confirm(String question, String detail, String yes, String no) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.OK_DONE);
        Alert alert = new Alert(
                Alert.AlertType.CONFIRMATION, detail, agree, new ButtonType(no, ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.setHeaderText(question);
        return Dialogs.own(alert, owner, Workbench.NAME).showAndWait().equals(Optional.of(agree));
    }

    @Override
    public Optional<Boolean> confirmOrCancel(String question, String detail, String yes, String no) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.YES);
        Alert alert = new Alert(
                Alert.AlertType.CONFIRMATION,
                detail,
                agree,
                new ButtonType(no, ButtonBar.ButtonData.NO),
                ButtonType.CANCEL);
        alert.setHeaderText(question);
        return Dialogs.own(alert, owner, Workbench.NAME)
                .showAndWait()
                .filter(pressed -> !pressed.equals(ButtonType.CANCEL))
                .map(agree::equals);
    }

    @Override
    public OptionalInt sampleRate(String fileName) {
        TextInputDialog dialog = new TextInputDialog("48000");
        dialog.setHeaderText(fileName + " does not say at which sample rate it was measured.");
        dialog.setContentText("Sample rate (Hz)");
        TextField field = dialog.getEditor();
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(field.textProperty().map(text -> !text.strip().matches("[1-9][0-9]{2,5}")));
        return Dialogs.own(dialog, owner, Workbench.NAME).showAndWait().stream()
                .mapToInt(text -> Integer.parseInt(text.strip()))
                .findFirst();
    }

    /** One dialog at a time: a fault that repeats must not bury the window. */
    @Override
    public void unexpected(Throwable fault) {
        if (!reporting) {
            reporting = true;
            Dialog<ButtonType> dialog = Dialogs.own(Dialogs.unexpected(fault), owner, Workbench.NAME);
            dialog.setOnHidden(event -> reporting = false);
            dialog.show();
        }
    }

    private FileChooser chooser(String title, FileType type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        type.label(),
                        type.extensions().stream()
                                .flatMap(extension ->
                                        Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                                .toList()));
        return chooser;
    }

    private @Nullable File startFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            lastFolder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
