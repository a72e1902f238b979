package lipsam.restore.damage.clicks;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.restore.damage.box.Suspect;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Tells clicks from the other {@link Spikes} of a channel, by a trial repair. A click is added to the sound and then gone,
 * so mending a few samples leaves nothing of it. A pluck, a castanet or a pulse of the voice sets something ringing, and
 * the sound after it is not what it was before.
 *
 * <p>The numbers that cite a trial were chosen on five shapes of click in twelve clips, against 400 clean clips.
 */
final class Clicks {
    /** For the evidence in dB, by trial. */
    private static final Suspect.Standard STANDARD = new Suspect.Standard(34, 22, 14);
    /** Anything longer has a pitch or a colour, and is more likely part of the sound. */
    private static final double LONGEST_SECONDS = 0.0025;
    /** A click may swell for this long before it stands out. */
    private static final double LEAD_SECONDS = 0.0004;
    /** A sample is mended if that gains this many times the usual squared error. Chance gains it once. */
    private static final double PRICE = 5;
    /** And if it gains this share of what the click's samples gain on average: the tail counts down to −40 dB. */
    private static final double TAIL = 1e-4;
    /** From one side of a click to the other, steady sound changes its power by up to this many dB. By trial. */
    private static final double STEADY_DB = 5;
    /** Clicks that lie close together hide one another, so the search is repeated with those found mended. */
    private static final int MOST_SEARCHES = 3;

    /** Most clicks are over by then, and each doubling of the length costs 3 dB of evidence. By trial. */
    private static final double USUAL_SECONDS = 0.0004;
    /** Next to another click, only this share of the sound on each side can be compared: 1.6 ms. */
    private static final double CLOSE_SHARE = 0.08;
    /** That little says much less, since a pulse of the voice also stands out from it. By trial. */
    private static final double CLOSE_DISCOUNT_DB = 14;

    private final Audio mended;
    private final double loudness;
    private final int longest;

    private Clicks(Audio channel) {
        mended = channel.copy();
        loudness = channel.loudness();
        longest = Math.max(2, channel.framesIn(LONGEST_SECONDS));
    }

    /** @param explained samples of other damage, whose edges are no clicks */
    static List<Span> in(Audio channel, BitSet explained) {
        return new Clicks(channel).beside(explained);
    }

    private List<Span> beside(BitSet explained) {
        List<Suspect> found = List.of();
        for (int search = 0; search < MOST_SEARCHES; search++) {
            Map<Suspect, double[]> changes = suspects(explained);
            List<Suspect> more = STANDARD.met(
                    Stream.concat(found.stream(), changes.keySet().stream()).toList(), mended.rate());
            if (more.size() == found.size()) {
                break;
            }
            found = more;
            changes.keySet().retainAll(Set.copyOf(found));
            changes.forEach((click, change) -> mend(click.span(), change));
        }
        return found.stream().map(Suspect::span).toList();
    }

    /** The spikes that may be clicks, each with what would mend it. */
    private Map<Suspect, double[]> suspects(BitSet explained) {
        Map<Suspect, double[]> changes = new LinkedHashMap<>();
        int lead = Math.max(2, mended.framesIn(LEAD_SECONDS));
        for (Span spike : Spikes.in(mended, longest)) {
            Cancellation.check();
            Span zone = spike.widened(lead, 0, mended.frames());
            if (!explained.get(zone.start(), spike.start() + 1).isEmpty()) {
                continue;
            }
            Trial trial = narrowed(Trial.of(mended, zone, Spikes.FLOOR).refitted(Spikes.FLOOR), spike.start());
            // What has not ended by the end of the zone is a step or an onset.
            if (trial.span().length() > 0 && trial.place().end() < zone.end()) {
                double evidence = Math.max(
                        evidence(trial, Trial.PULSE_SHARE),
                        Math.min(STANDARD.inCompany(), evidence(trial, CLOSE_SHARE) - CLOSE_DISCOUNT_DB));
                if (evidence >= STANDARD.inCompany()) {
                    changes.put(new Suspect(trial.place(), evidence), trial.change());
                }
            }
        }
        return changes;
    }

    private static Trial narrowed(Trial trial, int spike) {
        Trial.Sides errors = trial.errorPower(Trial.PULSE_SHARE);
        return trial.narrowed(
                spike,
                Math.max(
                        PRICE * Math.min(errors.before(), errors.after()),
                        TAIL * trial.gain() / trial.span().length()));
    }

    /**
     * The trial's contrast over a share of its sound, less what speaks for a natural sound: errors that stay high, an onset
     * or an end, a great length, or being faint like a click of the lips.
     */
    private double evidence(Trial trial, double share) {
        Trial.Sides errors = trial.errorPower(share);
        double rougher = Math.max(0, errors.rise()) / 2;
        double unsteady = Math.max(0, Math.abs(trial.soundPower(share).rise()) - STEADY_DB);
        double lengthy = Math.max(0, Signals.decibels(trial.span().length() / (USUAL_SECONDS * mended.rate())));
        double faint = Math.max(0, 2 * Signals.decibels(loudness / Signals.peak(trial.change())));
        return trial.contrast(errors) - rougher - unsteady - lengthy - faint;
    }

    private void mend(Span click, double[] change) {
        for (int i = 0; i < change.length; i++) {
            mended.channels()[0][click.start() + i] += (float) change[i];
        }
    }
}
