package lipsam.screen.take;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.core.Numbers;
import lipsam.restore.damage.room.measure.Decay;
import lipsam.restore.damage.room.measure.Measurement;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** The plots of a take and of a measured room. */
public final class TakeFigures {
    private static final int COLUMNS = 1500;
    private static final Scale SECOND = Scale.linear(SignalFigures.TIME, 0, 1);
    private static final Scale FULL = Scale.linear("share of full scale", -1.05, 1.05);
    private static final Scale RELATIVE = Scale.linear("share of the peak", -1.05, 1.05);
    private static final Scale LEVELS = Scale.linear("energy to come (dB)", -70, 3);
    private static final String RESPONSE = "Impulse response";
    private static final String DECAY = "Decay, up to 4 kHz";
    private static final String UNMEASURED = "No room has been measured yet.";

    public static final Chart NO_TAKE = new Chart("Take", SECOND, FULL).saying("Nothing has been recorded yet.");
    public static final Chart NO_RESPONSE = new Chart(RESPONSE, SECOND, RELATIVE).saying(UNMEASURED);
    public static final Chart NO_DECAY = new Chart(DECAY, SECOND, LEVELS).saying(UNMEASURED);

    private TakeFigures() {}

    public static Chart take(Takes.Take take) {
        return new Chart(String.valueOf(take.file().getFileName()), time(take.audio()), FULL)
                .with(waveform(take.audio(), 1));
    }

    public static Chart response(Measurement room) {
        Audio shown = room.response().channel(room.response().loudestChannel());
        return new Chart(RESPONSE, time(shown), RELATIVE).with(waveform(shown, 1 / shown.peak()));
    }

    public static Chart decay(Measurement room) {
        Decay decay = room.decay();
        int step = decay.levelsDb().length / COLUMNS + 1;
        int[] taps = IntStream.iterate(0, i -> i < decay.levelsDb().length, i -> i + step)
                .filter(i -> decay.levelsDb()[i] >= LEVELS.low())
                .toArray();
        Chart curve = new Chart(DECAY, time(room.response()), LEVELS)
                .with(new Mark.Curve(
                        "measured",
                        Ink.BLUE,
                        Mark.Pen.SOLID,
                        Arrays.stream(taps)
                                .mapToDouble(i -> i / (double) room.response().rate())
                                .toArray(),
                        Arrays.stream(taps)
                                .mapToDouble(i -> decay.levelsDb()[i])
                                .toArray()));
        return Double.isFinite(decay.rt60())
                ? curve.with(Mark.segment(
                        Numbers.format("60 dB in %.2f s (estimated)", decay.rt60()),
                        Ink.RED,
                        Mark.Pen.DASHED,
                        0,
                        decay.startDb(),
                        decay.rt60(),
                        decay.startDb() - 60))
                : curve;
    }

    public static String summary(Takes.MeasuredRoom room) {
        Measurement measured = room.measurement();
        double rt60 = measured.decay().rt60();
        return (Double.isFinite(rt60)
                        ? Numbers.format("RT60 is an estimated %.2f s. ", rt60)
                        : "Too little of the decay lies above the noise to estimate RT60. ")
                + Numbers.format("The response lies about %.0f dB above its noise. ", measured.snrDb())
                + String.join(" ", measured.notes())
                + " Kept as " + room.file() + ".";
    }

    private static Scale time(Audio audio) {
        return Scale.linear(SignalFigures.TIME, 0, audio.seconds());
    }

    /** Through the lowest and the highest sample of each column, so that no peak is lost. */
    private static Mark waveform(Audio audio, double gain) {
        List<Span> columns = new Span(0, audio.frames()).split(audio.frames() / COLUMNS + 1);
        double[] x = new double[2 * columns.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < columns.size(); i++) {
            double[] samples =
                    audio.read(0, columns.get(i).start(), columns.get(i).end());
            Arrays.fill(x, 2 * i, 2 * i + 2, columns.get(i).start() / (double) audio.rate());
            y[2 * i] = Arrays.stream(samples).min().orElse(0);
            y[2 * i + 1] = Arrays.stream(samples).max().orElse(0);
        }
        return new Mark.Curve("", Ink.BLUE, Mark.Pen.THIN, x, Signals.scaled(y, gain));
    }
}
