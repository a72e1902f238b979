package lipsam.screen.lesson.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.BooleanExpression;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.handout.Handout;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Session;

/** Writes one handout at a time in the background, and tells how far it has got. */
public final class HandoutExport {
    private static final Prompts.FileType PAGE = new Prompts.FileType("Web page", List.of("html", "htm"));

    private final Session session;
    private final LatestWork work;

    HandoutExport(Session session) {
        this.session = session;
        work = new LatestWork(fault -> {
            tell("", 0);
            session.refuse(fault);
        });
    }

    public BooleanExpression busy() {
        return work.busyProperty();
    }

    public void stop() {
        work.cancel();
        tell("The handout was stopped.", 0);
    }

    void export(Lesson lesson) {
        if (busy().get()) {
            session.notice.set("Another handout is still being computed. Wait, or stop it in the Lesson menu.");
        } else {
            session.prompts.save("Export the handout", lesson.fileName(), PAGE).ifPresent(file -> write(lesson, file));
        }
    }

    private void write(Lesson lesson, Path file) {
        int steps = lesson.steps().size();
        work.submit(ticket -> {
            List<String> warnings = new ArrayList<>();
            Handout.write(
                    lesson,
                    file,
                    step -> ticket.show(() -> tell(
                            "Computing step " + step + " of " + steps + " for the handout…", (step - 0.5) / steps)),
                    warnings::add);
            ticket.show(() -> {
                tell("Saved " + file + ". Any browser opens it.", 0);
                if (!warnings.isEmpty()) {
                    session.notice.set("The handout was written. " + String.join(" ", warnings));
                }
            });
        });
    }

    private void tell(String status, double progress) {
        session.status.set(status);
        session.progress.set(progress);
    }
}
