package lipsam.restore.damage.hum;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.restore.damage.Piece;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** A part of a channel in which the hum is found and fitted on its own. */
record Stretch(int channel, Span span) {
    /** A stretch this long has a pause as a rule, and a held note seldom lasts through it. A judgement. */
    private static final double LONGEST_SECONDS = 12;
    /** One period at 50 Hz. */
    private static final double PERIOD_SECONDS = 0.02;

    /** Covers all channels. A period with less than the least power cannot hum, and ends a stretch. */
    static List<Stretch> covering(Audio audio, double leastPower) {
        return IntStream.range(0, audio.channelCount())
                .boxed()
                .flatMap(channel ->
                        sounding(audio.channels()[channel], Math.max(2, audio.framesIn(PERIOD_SECONDS)), leastPower)
                                .stream()
                                .flatMap(run -> Piece.overlapping(run, audio.framesIn(LONGEST_SECONDS)).stream())
                                .map(span -> new Stretch(channel, span)))
                .toList();
    }

    Piece piece(Audio observed, Function<double[], Mains> mains) {
        return new Piece(channel, span, span, () -> {
            double[] samples = observed.read(channel, span.start(), span.end());
            return new HumTerm(samples, mains.apply(samples), observed.rate());
        });
    }

    private static List<Span> sounding(float[] samples, int period, double leastPower) {
        BitSet sounding = new BitSet();
        for (Span part : new Span(0, samples.length).split(period)) {
            double sum = 0;
            double squares = 0;
            for (int i = part.start(); i < part.end(); i++) {
                sum += samples[i];
                squares += (double) samples[i] * samples[i];
            }
            sounding.set(
                    part.start(),
                    part.end(),
                    Math.abs(squares - sum * sum / part.length()) >= leastPower * part.length());
        }
        return Span.runsOf(sounding);
    }
}
