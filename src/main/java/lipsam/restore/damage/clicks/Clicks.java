package lipsam.restore.damage.clicks;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    /** A sample is mended if that gains this many times the usual squared error. Chance gains it once. By trial. */
    private static final double PRICE = 12;
    /** And if it gains this share of what the click's samples gain on average. By trial. */
    private static final double LEAST_SHARE = 2e-3;
    /** From one side of a click to the other, steady sound changes its power by up to this many dB. By trial. */
    private static final double STEADY_DB = 5;
    /** Clicks that lie close together hide one another, so the search is repeated with those found mended. */
    private static final int MOST_SEARCHES = 2;

    /** Most clicks are over by then, and each doubling of the length costs 3 dB of evidence. By trial. */
    private static final double USUAL_SECONDS = 0.0004;
    /** Next to another click, only this share of the sound on each side can be compared: 1.6 ms. */
    private static final double CLOSE_SHARE = 0.08;
    /** That little says much less, since a pulse of the voice also stands out from it. By trial. */
    private static final double CLOSE_DISCOUNT_DB = 10;

    /** If the sound moves this much less on one side than on the other, the spike is the edge of a dropout. By trial. */
    private static final double STILL_DB = 20;

    /** A click's smooth tail is easy to predict, and yet wrong. So a mark goes on by this share of its length. By trial. */
    private static final double TAIL_SHARE = 0.25;

    /** A click is large if this share of the others are smaller. */
    private static final double LARGE_QUANTILE = 0.75;
    /** One that is this many times larger still must be certain on its own. By trial. */
    private static final double OVERSIZED = 2.2;

    /** With less contrast over its whole zone, a spike is no more than the sound around it, and needs no closer look. */
    private static final double WORTH_REFINING_DB = 3;

    private final Audio mended;
    private final double loudness;
    private final int longest;

    private Clicks(Audio channel) {
        mended = channel.copy();
        loudness = channel.loudness();
        longest = Math.max(2, channel.framesIn(LONGEST_SECONDS));
    }

    static List<Span> in(Audio channel) {
        return new Clicks(channel).search();
    }

    private List<Span> search() {
        // What mends each click that has been found.
        Map<Suspect, double[]> found = new LinkedHashMap<>();
        for (int search = 0; search < MOST_SEARCHES; search++) {
            Map<Suspect, double[]> all = suspects();
            all.putAll(found);
            all.keySet().retainAll(Set.copyOf(STANDARD.met(List.copyOf(all.keySet()), mended.rate())));
            dropOversized(all);
            all.keySet().removeAll(found.keySet());
            if (all.isEmpty()) {
                break;
            }
            all.forEach((click, change) -> mend(click.span(), change));
            found.putAll(all);
        }
        return found.keySet().stream()
                .map(Suspect::span)
                .map(click -> click.widened(0, (int) (TAIL_SHARE * click.length()), mended.frames()))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    /** Among faint clicks, one wrong guess in loud sound would do more harm than all of them. */
    private static void dropOversized(Map<Suspect, double[]> clicks) {
        if (!clicks.isEmpty()) {
            double large = Signals.quantile(
                    clicks.values().stream().mapToDouble(Signals::norm).toArray(), LARGE_QUANTILE);
            clicks.entrySet()
                    .removeIf(click -> click.getKey().evidence() < STANDARD.alone()
                            && Signals.norm(click.getValue()) > OVERSIZED * large);
        }
    }

    /** The spikes that may be clicks, each with what would mend it. */
    private Map<Suspect, double[]> suspects() {
        Map<Suspect, double[]> changes = new LinkedHashMap<>();
        int lead = Math.max(2, mended.framesIn(LEAD_SECONDS));
        for (Span spike : Spikes.in(mended, longest)) {
            Cancellation.check();
            Span zone = spike.widened(lead, 0, mended.frames());
            Trial rough = Trial.of(mended, zone, Spikes.FLOOR);
            if (rough.contrast() < WORTH_REFINING_DB) {
                continue;
            }
            Trial trial = narrowed(rough.refitted(Spikes.FLOOR), spike.start());
            // What has not ended by the end of the zone is a step or an onset.
            if (trial.span().length() > 0 && trial.place().end() < zone.end() && !bordersStillness(trial)) {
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
                        LEAST_SHARE * trial.gain() / trial.span().length()));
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

    private static boolean bordersStillness(Trial trial) {
        return Math.abs(trial.movement(CLOSE_SHARE).rise()) > STILL_DB;
    }

    private void mend(Span click, double[] change) {
        for (int i = 0; i < change.length; i++) {
            mended.channels()[0][click.start() + i] += (float) change[i];
        }
    }
}
