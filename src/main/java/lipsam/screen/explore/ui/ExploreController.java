package lipsam.screen.explore.ui;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import lipsam.core.InputException;
import lipsam.screen.ScreenId;
import lipsam.screen.Verdict;
import lipsam.screen.ViewSettings;
import lipsam.screen.explore.Cell;
import lipsam.screen.explore.CellWords;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Plan;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** Fills the map while the screen is on show, follows the pointer, and opens a cell on its own screen. */
public final class ExploreController implements Screen {
    private final Session session;
    private final ExploreModel model = new ExploreModel();
    private final ExploreView view;
    private final LatestWork surveying = new LatestWork(this::refuse);
    private final LatestWork sketching;

    /** The cell that the close-up was last asked for. */
    private Optional<Cell> inCloseUp = Optional.empty();

    public ExploreController(Session session) {
        this.session = session;
        sketching = new LatestWork(session::refuse);
        model.filling.bind(surveying.busyProperty());
        model.closeUp.set(Optional.of(ExploreModel.CloseUp.absent("Working…")));

        model.pointed.addListener((property, before, after) -> showCloseUp());
        // A hidden map leaves the cores to the screen on show. Its cells are remembered, so it goes on where it was.
        session.settings.follow(
                now -> Optional.of(ExploreSettings.request(now))
                        .filter(request -> now.get(ViewSettings.SCREEN) == ScreenId.EXPLORE),
                request -> request.ifPresentOrElse(this::survey, this::stop));
        // Last, so that the first cells are computed while it is built.
        view = new ExploreView(session, model, this, this::open);
    }

    @Override
    public Node root() {
        return view.root;
    }

    @Override
    public void run() {
        if (!model.filling.get()) {
            survey(ExploreSettings.request(session.settings.get()));
        }
    }

    @Override
    public void stop() {
        if (model.filling.get()) {
            surveying.cancel();
            session.progress.set(0);
            // The last map stays up until the next has something to show, but must not be left to stand for it.
            model.snapshot.set(model.snapshot
                    .get()
                    .filter(shown ->
                            shown.survey().plan().settings().equals(ExploreSettings.request(session.settings.get()))));
            showCloseUp();
            model.verdict.set(new Verdict(
                    Verdict.Tone.CAUTION,
                    "Stopped",
                    model.snapshot.get().map(shown -> shown.verdict().text()).orElse("No cell was computed.")));
        }
    }

    /** A control that shows a setting in other units has that setting's key with an ending of its own. */
    @Override
    public Optional<Runnable> exploring(NumberParameter control) {
        Settings now = session.settings.get();
        Subject subject = Subjects.of(now.get(ViewSettings.SCREEN)).orElse(ExploreSettings.subject(now));
        return subject.numbers().stream()
                .filter(setting -> (control.key() + ".").startsWith(setting.key() + "."))
                .findFirst()
                .map(setting -> () ->
                        session.showAndRun(ScreenId.EXPLORE, all -> ExploreSettings.exploring(all, subject, setting)));
    }

    private void survey(Settings request) {
        model.verdict.set(
                new Verdict(Verdict.Tone.NEUTRAL, "Working", model.verdict.get().text()));
        surveying.submit(ticket -> {
            Plan plan = Plan.of(request);
            Consumer<Survey> show = survey -> {
                ExploreModel.Snapshot snapshot = ExploreModel.Snapshot.of(survey);
                ticket.progress(() -> show(snapshot));
            };
            String latex = plan.latex();
            ticket.show(() -> model.latex.set(latex));
            show.accept(Surveyor.run(plan, show));
        });
    }

    private void show(ExploreModel.Snapshot snapshot) {
        Survey survey = snapshot.survey();
        model.snapshot.set(Optional.of(snapshot));
        model.verdict.set(snapshot.verdict());
        session.progress.set(
                survey.isComplete() ? 0 : survey.done() / (double) survey.plan().size());
        showCloseUp();
    }

    private void refuse(InputException fault) {
        session.progress.set(0);
        model.snapshot.set(Optional.empty());
        model.verdict.set(Verdict.refused(fault));
        showCloseUp();
    }

    private void showCloseUp() {
        Optional<Survey> survey = model.snapshot.get().map(ExploreModel.Snapshot::survey);
        Optional<Cell> pointed = model.pointed.get().flatMap(this::cell);
        Optional<Cell> wanted = pointed.or(() -> survey.flatMap(Survey::current));
        if (wanted.isEmpty()) {
            sketching.cancel();
            model.closeUp.set(
                    Optional.of(ExploreModel.CloseUp.absent(survey.isEmpty() ? "Nothing to show" : "Working…")));
        } else if (!wanted.equals(inCloseUp)) {
            CellWords words = new CellWords(survey.orElseThrow().plan(), wanted.get());
            sketching.submitNext(ticket -> {
                ExploreModel.CloseUp closeUp = new ExploreModel.CloseUp(
                        pointed.isEmpty() ? "Now: " + words.place() : words.placeAndMethod(),
                        words.text(),
                        ExploreFigures.cell(words.plan(), words.cell()));
                ticket.show(() -> model.closeUp.set(Optional.of(closeUp)));
            });
        }
        inCloseUp = wanted;
    }

    private Optional<Cell> cell(int index) {
        return model.snapshot
                .get()
                .map(shown -> shown.survey().cells())
                .filter(cells -> index < cells.size())
                .flatMap(cells -> cells.get(index));
    }

    /** A cell that is still waiting stays shut, since its settings may not be known without reading files. */
    private void open(int index) {
        cell(index).ifPresent(cell -> {
            Plan plan = model.snapshot.get().orElseThrow().survey().plan();
            if (cell.isRefused()) {
                session.refuse(new InputException(cell.refusal()));
                return;
            }
            model.pointed.set(Optional.empty());
            Subject subject = plan.subject();
            session.showAndRun(
                    subject.screen(),
                    now -> subject.turnedTo(plan.shown(), now.withFrom(cell.settings(), subject.inputs())));
        });
    }
}
