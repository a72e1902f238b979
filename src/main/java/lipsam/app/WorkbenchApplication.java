package lipsam.app;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ui.Prompts;
import lipsam.screen.workspace.Home;

/** Opens the window. */
public final class WorkbenchApplication extends Application {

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
