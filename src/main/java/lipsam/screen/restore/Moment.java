package lipsam.screen.restore;

import java.util.List;
import java.util.Optional;
import lipsam.restore.Reference;
import lipsam.restore.damage.Finding;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * All that Restore's plots are drawn from: a run at one iteration, and how it is looked at.
 *
 * @param run empty until it has started
 * @param display the settings that say how it is shown
 * @param waiting what a plot says while it has no run to show
 * @param findings all that was found in the recording, of which the study repairs one kind
 */
public record Moment(
        RestoreStudy study,
        Optional<RunRecord> run,
        int playhead,
        List<RunRecord> pins,
        Zoom zoom,
        Settings display,
        String waiting,
        Marked findings) {
    /** Findings, with {@code offset} the place of the excerpt's first sample in the sound that they were found in */
    public record Marked(List<Finding> found, int offset) {
        public static final Marked NONE = new Marked(List.of(), 0);
    }

    /** With no findings but the study's own. */
    public Moment(
            RestoreStudy study,
            Optional<RunRecord> run,
            int playhead,
            List<RunRecord> pins,
            Zoom zoom,
            Settings display,
            String waiting) {
        this(study, run, playhead, pins, zoom, display, waiting, Marked.NONE);
    }

    /** A whole run, at one of its iterations. */
    public static Moment of(RunRecord run, int iteration, List<RunRecord> pins, Settings display) {
        return new Moment(run.study(), Optional.of(run), iteration, pins, Zoom.WHOLE, display, "");
    }

    public Optional<Iterate> iterate() {
        return run.map(record -> record.at(playhead));
    }

    public Optional<Reference> reference() {
        return run.map(RunRecord::reference).orElse(study.scene().reference());
    }

    Audio observed() {
        return study.scene().observed();
    }

    /** The time in the input file of a sample of the excerpt. */
    double time(int sample) {
        return study.scene().input().startTime() + sample / (double) observed().rate();
    }
}
