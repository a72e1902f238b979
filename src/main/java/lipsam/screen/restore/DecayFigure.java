package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.List;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.echo.EchoDecay;
import lipsam.signal.Signals;

/** How the echo dies away, as a run in an unknown room has learned it, beside the truth where that is known. */
final class DecayFigure {
    private static final String TITLE = "The echo's decay";

    /** The learned curve is mostly chance below this, in dB. */
    private static final double LOWEST_DB = -40;

    private DecayFigure() {}

    static Chart of(Moment moment) {
        Chart chart = new Chart(
                TITLE,
                Scale.linear("time after the direct sound (s)", 0, EchoDecay.SECONDS),
                Scale.linear("energy left (dB)", LOWEST_DB, 1));
        if (!(moment.study().scene().damage().details() instanceof EchoDamage.Details room)) {
            return chart.saying("For an unknown room");
        }
        int channel = moment.study().channel();
        List<Mark> curves = new ArrayList<>();
        room.decays().stream().skip(channel).findFirst().ifPresent(truth -> curves.add(curve("true", Ink.GREY, truth)));
        moment.iterate()
                .filter(iterate -> iterate.iteration() > 0)
                .map(iterate -> EchoDecay.learned(moment.observed(), iterate.output(), channel))
                .ifPresent(learned ->
                        curves.add(curve("learned (estimate)", moment.study().ink(), learned)));
        return curves.isEmpty()
                ? chart.saying(moment.run().isPresent() ? "Nothing is learned yet" : moment.waiting())
                : chart.with(curves);
    }

    private static Mark curve(String name, Ink ink, EchoDecay decay) {
        return new Mark.Curve(
                name,
                ink,
                Mark.Pen.SOLID,
                decay.seconds(),
                Signals.map(decay.levels(), level -> Double.isFinite(level) ? level : Double.NaN));
    }
}
