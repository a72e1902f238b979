package lipsam.screen.train.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import lipsam.prior.ModelKind;
import lipsam.screen.ScreenId;
import lipsam.screen.train.TrainFigures;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.train.ui.TrainModel.Snapshot;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SkippedFiles;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Train screen. */
final class TrainView {
    final Node root;

    TrainView(Session session, TrainModel model, Screen screen, Runnable saveModel) {
        Fields fields = new Fields(session);
        VBox recipe = Widgets.styled(
                new VBox(
                        Widgets.section(
                                "What to train",
                                fields.choice(TrainSettings.KIND),
                                fields.pick(TrainSettings.CORPUS),
                                fields.when(
                                        now -> now.get(TrainSettings.KIND) != ModelKind.ENERGY_PRIOR,
                                        fields.number(TrainSettings.SNR)),
                                fields.flag(TrainSettings.VARIED)),
                        Widgets.section(
                                "How",
                                fields.presets("train-preset", TrainSettings.PRESETS),
                                fields.number(TrainSettings.STEPS),
                                fields.number(TrainSettings.BATCH),
                                fields.number(TrainSettings.RATE),
                                fields.number(TrainSettings.SEED))),
                "sections");
        recipe.disableProperty().bind(model.training);
        PlotArea plots = new PlotArea(session, ScreenId.TRAIN);
        plots.chart("loss").showing(model.snapshot, Snapshot::loss);
        plots.chart("gain").showing(model.snapshot, now -> TrainFigures.gain(now.progress()));
        plots.chart("parameters").showing(model.snapshot, now -> TrainFigures.parameters(now.progress()));
        plots.chart("noisy").showing(model.snapshot, now -> now.example().get(0));
        plots.chart("denoised").showing(model.snapshot, now -> now.example().get(1));
        plots.chart("clean").showing(model.snapshot, now -> now.example().get(2));
        plots.arrange(() -> plots.grid(3, List.of("loss", "gain", "parameters", "noisy", "denoised", "clean")));
        root = new ScreenFrame(
                session,
                ScreenId.TRAIN,
                TrainSettings.ALL,
                model.latex,
                model.verdict,
                List.of(recipe, SkippedFiles.of(model.skipped)),
                toolbar(session, model, screen, saveModel),
                plots);
    }

    private static Node toolbar(Session session, TrainModel model, Screen screen, Runnable saveModel) {
        Button train = Widgets.styled(
                Widgets.button(
                        "train-run", "Train", Feather.PLAY, "Trains a new model from the start (F5).", screen::run),
                Styles.ACCENT,
                "run");
        Button stop = Widgets.button(
                "train-stop",
                "Stop and keep",
                Feather.SQUARE,
                "Ends the run, and keeps the best model so far (F7).",
                screen::stop);
        Button use = Widgets.button(
                "train-use",
                "Use on Restore",
                Feather.ARROW_RIGHT,
                "Opens Restore with the new model.",
                () -> model.kept
                        .get()
                        .ifPresent(file -> session.screen(ScreenId.RESTORE).open(file)));
        Button save = Widgets.iconButton(
                "train-save",
                "Save the model",
                Feather.DOWNLOAD,
                "Saves the new model as a safetensors file.",
                saveModel);
        ProgressBar progress = Widgets.progressBar("Progress of the training", "The share of the steps taken.");
        progress.progressProperty().bind(model.share);
        train.disableProperty().bind(model.training);
        stop.disableProperty().bind(model.training.not());
        use.disableProperty().bind(model.kept.map(Optional::isEmpty));
        save.disableProperty().bind(use.disableProperty());
        return Widgets.row(train, stop, progress, use, save);
    }
}
