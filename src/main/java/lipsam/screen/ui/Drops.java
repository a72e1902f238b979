package lipsam.screen.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;

/** Lets files be dropped on a node. */
public final class Drops {
    private Drops() {}

    public static void accept(Node node, Consumer<Path> onFile) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        node.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            event.consume();
            // Later, since a dialog opened during the drop would freeze the program that the file came from.
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> onFile.accept(file.toPath())));
        });
    }
}
