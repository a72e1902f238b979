package lipsam.app;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ui.Prompts;
import lipsam.screen.workspace.Home;

/** Opens the window. */
public final class WorkbenchApplication extends Application {

    /** Held here, since a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** Returns when the window has been closed. */
    public static void open(String... files) {
        WarmUp.drawing();
        // JavaFX warns when it is not loaded as a module, though it works as well from the jar.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        launch(WorkbenchApplication.class, files);
    }

    @Override
    public void start(Stage stage) {
        Prompts prompts = new DesktopPrompts(stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            fault.printStackTrace();
            Platform.runLater(() -> prompts.unexpected(fault));
        });
        Home home = Home.ofUser();
        Workbench workbench = new Workbench(stage, home, prompts, SoundSystem.ofComputer());
        WindowKeeper window = new WindowKeeper(stage, home);
        stage.setOnHiding(event -> {
            workbench.close();
            window.save();
        });
        stage.setOnHidden(event -> Platform.exit());
        window.show();
        getParameters().getRaw().forEach(file -> workbench.documents.open(Path.of(file)));
        WarmUp.interaction();
    }
}
