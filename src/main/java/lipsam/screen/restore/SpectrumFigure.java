package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.restore.Scene;
import lipsam.restore.damage.Spectra;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** The recording's spectrum beside the room's and the noise's. Where the noise comes close to the recording, little can be restored. */
final class SpectrumFigure {
    private static final double LOWEST_DB = -75;
    /** A band with less than this between the recording and the noise is as good as left alone. */
    private static final double DROWNED_DB = 3;

    private SpectrumFigure() {}

    static Chart of(Scene scene) {
        return scene.damage()
                .details()
                .spectra()
                .map(SpectrumFigure::of)
                .orElse(new Chart("Spectrum", Scale.log("Hz", 10, 4000), Scale.linear("dB", 0, 1))
                        .saying("For a room or noise, in at least a quarter of a second of sound"));
    }

    private static Chart of(Spectra spectra) {
        double[] hertz = spectra.hertz();
        Scale x = Scale.log("frequency (Hz)", hertz[0], hertz[hertz.length - 1]);
        Scale y = Scale.around(
                "power (dB)",
                Signals.map(spectra.recording(), level -> Math.max(level, LOWEST_DB)),
                Signals.map(spectra.noise(), level -> Math.max(level, LOWEST_DB)),
                Signals.map(spectra.room(), level -> Math.max(level, 0)),
                new double[] {spectra.assumed()});
        BitSet drowned = new BitSet();
        IntStream.range(0, hertz.length)
                .filter(i -> spectra.recording()[i] - spectra.noise()[i] < DROWNED_DB)
                .forEach(drowned::set);
        List<Mark> marks = new ArrayList<>();
        for (Span band : Span.runsOf(drowned)) {
            Mark box = Mark.box(
                    "mostly noise",
                    Ink.RED,
                    0.12,
                    hertz[band.start()],
                    y.low(),
                    hertz[Math.min(band.end(), hertz.length - 1)],
                    y.high());
            marks.add(box.listedIf(marks.isEmpty()));
        }
        boolean hasRoom = spectra.room().length > 0;
        if (hasRoom) {
            marks.add(new Mark.Curve("room |H|²", Ink.GREY, Mark.Pen.FAINT, hertz, spectra.room()));
        }
        marks.add(new Mark.Curve("recording", Ink.BLUE, Mark.Pen.SOLID, hertz, spectra.recording()));
        marks.add(new Mark.Curve(
                hasRoom ? "unexplained (estimate)" : "noise (estimate)",
                Ink.RED,
                Mark.Pen.SOLID,
                hertz,
                spectra.noise()));
        if (!Double.isNaN(spectra.assumed())) {
            marks.add(Mark.level("assumed noise", Ink.TEXT, Mark.Pen.DASHED, x, spectra.assumed())
                    .unlisted());
            marks.add(Mark.note(
                    "assumed noise",
                    Ink.TEXT,
                    Mark.Side.ABOVE,
                    x.valueAt(0.5),
                    y.valueAt(y.share(spectra.assumed()) + 0.02)));
        }
        return new Chart(hasRoom ? "What the room does not explain" : "The noise under the sound", x, y).with(marks);
    }
}
