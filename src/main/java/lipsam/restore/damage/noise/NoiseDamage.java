package lipsam.restore.damage.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Cores;
import lipsam.core.Numbers;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.Piece;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.Spectra;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** y = x + n, for noise whose spectrum stays the same, though its level may change. */
public enum NoiseDamage implements DamageKind {
    NOISE;

    /** A judgement: several times the reach of the speech kernel, so that a piece's edges do not show. */
    private static final double HEARD_SECONDS = 0.3;
    /** Quieter noise than this is not heard, and is left alone: −60 dB, the conventional mark for what has died away. */
    private static final double INAUDIBLE = 1e-6;
    /** Noise is named unasked above −30 dB. A judgement: a good recording's own room lies below that. */
    private static final double NOTICEABLE = 1e-3;
    /** Hiss is heard more easily, and named above −43 dB. A judgement too. */
    private static final double NOTICEABLE_HISS = 5e-5;
    /** A judgement: a level that is stated 10 dB too high removes wanted sound. */
    private static final double OVERSTATED = 10;

    @Override
    public String label() {
        return "Noise";
    }

    @Override
    public String help() {
        return "Hiss or rumble, at a steady or slowly changing level.";
    }

    @Override
    public String latex() {
        return "F_0=\\textstyle\\frac{1}{2}\\|x-y\\|^2";
    }

    @Override
    public Conditions.Fit fit() {
        return Conditions.Fit.DIRECT;
    }

    @Override
    public List<Control> controls() {
        return SceneSettings.noiseControls();
    }

    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Audio sound = clean.audio();
        float[][] noisy = new float[sound.channelCount()][];
        Arrays.setAll(
                noisy,
                channel ->
                        Signals.narrow(SceneSettings.withNoise(sound.read(channel), sound.rate(), channel, settings)));
        // The level is stated relative to the clean sound, and the solvers take it relative to the noisy one.
        double ratio = SceneSettings.noiseRatio(settings);
        return damage(new Audio(sound.rate(), noisy), settings, ratio / (1 + ratio), remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        return damage(recording.audio(), settings, SceneSettings.noiseRatio(settings), remarks);
    }

    /** Noise on its own has to be loud to be worth removing. */
    @Override
    public double usualNoiseDb() {
        return -10;
    }

    private Damage damage(Audio observed, Settings settings, double statedRatio, Remarks remarks) {
        double[] loudnesses = new double[observed.channelCount()];
        Cores.each(
                loudnesses.length,
                channel -> loudnesses[channel] = observed.channel(channel).loudness());
        if (!(Signals.peak(loudnesses) > 0)) {
            throw Level.silence(observed);
        }
        int loudest = IntStream.range(0, loudnesses.length)
                .boxed()
                .max(Comparator.comparingDouble(channel -> loudnesses[channel]))
                .orElseThrow();
        boolean estimates = settings.get(SceneSettings.ESTIMATE_NOISE);
        List<Optional<NoiseFloor>> floors = new ArrayList<>(Collections.nCopies(loudnesses.length, Optional.empty()));
        Cores.each(floors.size(), channel -> {
            if (estimates || channel == loudest) {
                floors.set(channel, NoiseFloor.of(observed, channel));
            }
        });
        // The loudest channel speaks for all, unless only another has noise.
        Optional<NoiseFloor> shown = Stream.concat(Stream.of(floors.get(loudest)), floors.stream())
                .flatMap(Optional::stream)
                .filter(NoiseDamage::isAudible)
                .findFirst()
                .or(() -> floors.get(loudest));
        List<Piece> pieces = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int channel = 0; channel < observed.channelCount(); channel++) {
            double loudness = loudnesses[channel];
            Optional<NoiseFloor> floor = floors.get(channel).filter(found -> estimates && isAudible(found));
            if (loudness > 0 && (!estimates || floor.isPresent())) {
                double power = floor.map(NoiseFloor::equalisedPower).orElse(loudness * loudness);
                double ratio = floor.map(found -> found.geometricMean() / power).orElse(statedRatio);
                Level level = new Level(observed.mean(channel), Signals.LEVEL / Math.sqrt(power));
                pieces.addAll(pieces(observed, channel, level, ratio, floor));
                ratios.add(ratio);
            }
        }
        shown.ifPresent(floor -> warn(floor, estimates, statedRatio, remarks));
        double noiseDb = estimates
                ? shown.filter(NoiseFloor::isFound)
                        .map(floor -> Signals.decibels(floor.share()))
                        .orElse(Double.NaN)
                : settings.get(SceneSettings.NOISE);
        String summary = pieces.isEmpty()
                ? "No steady noise was found, so none was removed. To remove some all the same, state its level."
                : estimates ? shown.map(NoiseDamage::summary).orElse("") : "";
        double noiseRatio =
                ratios.stream().mapToDouble(Double::doubleValue).average().orElse(statedRatio);
        return new Damage(
                observed,
                Conditions.unknownCurvature(fit(), observed.rate(), observed.seconds(), noiseRatio)
                        .withCurvature(1, 1)
                        .withWindow(shown.filter(floor -> estimates && !pieces.isEmpty())
                                .map(NoiseFloor::window)
                                .orElse(Framing.likePaperAt(observed.rate()).window())),
                List.copyOf(pieces),
                summary,
                () -> Map.of("noise_db", noiseDb),
                new Damage.Details() {
                    @Override
                    public boolean isEvident() {
                        return shown.filter(NoiseDamage::isNoticeable).isPresent();
                    }

                    @Override
                    public Optional<Spectra> spectra() {
                        return shown.map(floor -> spectraOf(
                                floor, observed.rate(), estimates ? Double.NaN : Signals.decibels(statedRatio)));
                    }
                });
    }

    private static List<Piece> pieces(
            Audio observed, int channel, Level level, double ratio, Optional<NoiseFloor> floor) {
        int margin = observed.framesIn(HEARD_SECONDS);
        return Piece.covering(
                channel,
                new Span(0, observed.frames()),
                Piece.USUAL_LENGTH,
                margin,
                margin,
                observed.frames(),
                heard -> new NoiseTerm(observed, channel, heard, level, ratio, floor));
    }

    private static boolean isAudible(NoiseFloor floor) {
        return floor.share() > INAUDIBLE;
    }

    private static boolean isNoticeable(NoiseFloor floor) {
        return switch (floor.basis()) {
            case PAUSES, SURE_PART -> floor.share() > NOTICEABLE || floor.hissShare() > NOTICEABLE_HISS;
            case ALL_LIKE_NOISE, GUESS -> false;
        };
    }

    private static void warn(NoiseFloor floor, boolean estimates, double statedRatio, Remarks remarks) {
        if (!estimates && statedRatio > OVERSTATED * floor.greatestShare()) {
            remarks.warn("The recording holds far less noise than this run assumes, so wanted sound will be removed. "
                    + "Let the noise be estimated.");
        } else if (estimates && isAudible(floor)) {
            if (floor.basis() == NoiseFloor.Basis.GUESS) {
                remarks.warn(
                        "The sound is too short for the noise to be heard alone, so wanted sound may be removed with it.");
            } else if (floor.basis() == NoiseFloor.Basis.ALL_LIKE_NOISE) {
                remarks.warn(
                        "The whole sound is as steady and toneless as noise, as rain or a drone is. Wanted sound may be removed.");
            }
        }
    }

    private static String summary(NoiseFloor floor) {
        return Numbers.format(
                        "%s lies %.0f dB below the sound.",
                        floor.envelope().isSteady() ? "Steady noise" : "Noise of a changing level",
                        Math.max(0, -Signals.decibels(floor.share())))
                + (floor.basis() == NoiseFloor.Basis.SURE_PART
                        ? " It is never heard alone, so only what is surely noise is counted."
                        : "");
    }

    /** From the first bin above zero, which a logarithmic axis can show. */
    private static Spectra spectraOf(NoiseFloor floor, int rate, double assumedDb) {
        int bins = floor.noise().length;
        double mean = Signals.mean(floor.recording());
        UnaryOperator<double[]> levels =
                powers -> Signals.map(Arrays.copyOfRange(powers, 1, bins), power -> Signals.decibels(power / mean));
        return new Spectra(
                Arrays.copyOfRange(Signals.evenly(0, rate / 2.0, bins), 1, bins),
                levels.apply(floor.recording()),
                new double[0],
                levels.apply(floor.noise()),
                assumedDb);
    }
}
