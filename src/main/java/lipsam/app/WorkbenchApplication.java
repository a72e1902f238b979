package lipsam.app;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ui.Prompts;
import lipsam.screen.workspace.Home;

/** Opens the window. */
public final class WorkbenchApplication extends Application {
    private static final double WIDTH = 1480;
    private static final double HEIGHT = 900;

    /** Returns when the window has been closed. */
    public static void open(String... files) {
        WarmUp.drawing();
        launch(WorkbenchApplication.class, files);
    }

    @Override
    public void start(Stage stage) {
        Prompts prompts = new DesktopPrompts(stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            fault.printStackTrace();
            Platform.runLater(() -> prompts.unexpected(fault));
        });
        Workbench workbench = new Workbench(stage, Home.ofUser(), prompts, SoundSystem.ofComputer());
        Rectangle2D desktop = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDTH, desktop.getWidth()));
        stage.setHeight(Math.min(HEIGHT, desktop.getHeight()));
        stage.setMinWidth(Math.min(960, desktop.getWidth()));
        stage.setMinHeight(Math.min(540, desktop.getHeight()));
        stage.setMaximized(desktop.getWidth() <= WIDTH);
        stage.setOnHiding(event -> workbench.close());
        stage.setOnHidden(event -> Platform.exit());
        stage.show();
        getParameters().getRaw().forEach(file -> workbench.documents.open(Path.of(file)));
        WarmUp.interaction();
    }
}
