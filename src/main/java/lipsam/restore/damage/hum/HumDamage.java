package lipsam.restore.damage.hum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.core.Numbers;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Piece;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.Sustain;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/** y = x + h, where h is made of the harmonics of a drifting mains frequency. */
public enum HumDamage implements DamageKind {
    HUM;

    public static final NumberParameter LEVEL = NumberParameter.of(
                    "restore.hum-db",
                    "Hum level",
                    -10,
                    -40,
                    10,
                    NumberParameter.Scale.LINEAR,
                    "The power of the hum, relative to the sound.")
            .allowing(-120, 40)
            .in("dB");
    public static final NumberParameter HERTZ = NumberParameter.of(
                    "restore.hum-hertz",
                    "Mains frequency",
                    50,
                    45,
                    65,
                    NumberParameter.Scale.LINEAR,
                    "50 Hz in most of the world, and 60 Hz in the Americas. The hum drifts around it, and has ten harmonics.")
            .in("Hz");

    /** Quieter hum is left alone: −60 dB, the conventional mark for what has died away. */
    private static final double INAUDIBLE = 1e-6;
    /** Hum is named unasked above −45 dB. A judgement: many good recordings have a trace of it. */
    private static final double NOTICEABLE = 3e-5;
    /** In music only above −20 dB. A judgement: an amplifier's own hum is part of a clean take, and lay at −23 dB. */
    private static final double NOTICEABLE_IN_MUSIC = 0.01;
    /** Lines with nearly all of the power are the sound itself, such as a test tone. A judgement. */
    private static final double NEARLY_ALL = 0.97;
    /** Twice the paper's window, about 64 ms, parts lines 50 Hz apart and still fits into a pause. */
    private static final int LENGTHENING = 2;

    @Override
    public String label() {
        return "Hum";
    }

    @Override
    public String help() {
        return "Mains hum or buzz: the harmonics of a frequency that drifts near 50 or 60 Hz.";
    }

    @Override
    public String latex() {
        return "F_0=0\\ \\mathrm{if}\\ y-x=\\textstyle\\sum_k a_k\\cos(k\\varphi+\\theta_k),\\ \\mathrm{else}\\ \\infty";
    }

    @Override
    public Conditions.Fit fit() {
        return Conditions.Fit.SUBTRACTED;
    }

    @Override
    public List<Control> controls() {
        return List.of(
                Control.common(LEVEL, SceneSettings::isSimulated),
                Control.common(HERTZ, SceneSettings::isSimulated),
                Control.rare(SceneSettings.SEED, SceneSettings::isSimulated));
    }

    /** The repair is told the mains' phase, as it is told a simulated room. */
    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Audio sound = clean.audio();
        double power = Signals.powerRatio(settings.get(LEVEL)) * Math.pow(sound.loudness(), 2);
        SimulatedHum hum = SimulatedHum.of(
                sound.frames(), sound.rate(), settings.get(HERTZ), power, settings.whole(SceneSettings.SEED));
        Audio observed = sound.map(samples -> {
            double[] sum = Signals.widen(samples);
            Signals.addScaled(sum, 1, hum.samples());
            return Signals.narrow(sum);
        });
        List<Piece> pieces = Stretch.covering(observed, 0).stream()
                .map(stretch -> stretch.piece(observed, samples -> hum.mains().within(stretch.span())))
                .toList();
        return damage(observed, pieces, "", settings.get(HERTZ), power / Math.pow(observed.loudness(), 2));
    }

    /** One stretch that surely hums vouches for the fainter lines of the same mains in the others. */
    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        Audio observed = recording.audio();
        double total = Math.pow(observed.loudness(), 2);
        List<Stretch> stretches = Stretch.covering(observed, INAUDIBLE * total);
        AtomicReferenceArray<Optional<Comb>> combs = new AtomicReferenceArray<>(stretches.size());
        Cores.each(
                stretches.size(),
                i -> combs.set(
                        i,
                        Comb.in(
                                        observed,
                                        stretches.get(i).channel(),
                                        stretches.get(i).span())
                                .filter(comb -> comb.power() > INAUDIBLE * total)));
        Optional<Comb> surest = IntStream.range(0, stretches.size())
                .mapToObj(combs::get)
                .flatMap(Optional::stream)
                .filter(Comb::isHum)
                .max(Comparator.comparingInt(comb -> comb.harmonics().length));
        if (surest.isEmpty()) {
            return damage(observed, List.of(), "No mains hum was found, so the sound is unchanged.", Double.NaN, 0);
        }
        List<Piece> pieces = new ArrayList<>();
        double power = 0;
        for (int i = 0; i < stretches.size(); i++) {
            Optional<Comb> comb = combs.get(i).filter(surest.get()::hasMainsOf);
            if (comb.isPresent()) {
                pieces.add(stretches
                        .get(i)
                        .piece(observed, samples -> PhaseLock.of(samples, observed.rate(), comb.get())));
                power += comb.get().power()
                        * stretches.get(i).span().length()
                        / observed.frames()
                        / observed.channelCount();
            }
        }
        if (power > NEARLY_ALL * total) {
            remarks.warn(
                    "Nearly all of the sound lies on the mains' harmonics. If it is a test tone, it will be removed as hum.");
        }
        double hertz = surest.get().meanHertz();
        String summary = Numbers.format(
                "Mains hum at %.1f Hz lies about %.0f dB below the sound.",
                hertz, Math.max(0, -Signals.decibels(power / total)));
        return damage(observed, List.copyOf(pieces), summary, hertz, power / total);
    }

    private Damage damage(Audio observed, List<Piece> pieces, String summary, double hertz, double share) {
        return new Damage(
                observed,
                Conditions.unknownCurvature(fit(), observed.rate(), observed.seconds(), 0)
                        .withWindow(LENGTHENING
                                * Framing.likePaperAt(observed.rate()).window()),
                pieces,
                summary,
                () -> Map.of("hum_hz", hertz, "hum_db", Signals.decibels(share)),
                new Damage.Details() {
                    @Override
                    public boolean isEvident() {
                        return share > NOTICEABLE
                                && share <= NEARLY_ALL
                                && (share > NOTICEABLE_IN_MUSIC
                                        || !Sustain.holdsNotes(observed, observed.loudestChannel()));
                    }
                });
    }
}
