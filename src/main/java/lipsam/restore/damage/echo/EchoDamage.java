package lipsam.restore.damage.echo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Piece;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** y = Hx for a room H that is not known. Its late echo is taken out, and its first 50 ms stay. */
public enum EchoDamage implements DamageKind {
    ECHO;

    public static final NumberParameter MICROPHONES = NumberParameter.of(
                    "restore.microphones",
                    "Microphones",
                    2,
                    1,
                    2,
                    NumberParameter.Scale.WHOLE,
                    "How many microphones hear the simulated room. With two, far more of the echo can be predicted.")
            .allowing(1, 8);

    /** Reflections this soon after the direct sound are heard as part of the voice: the customary limit for the clarity of speech. */
    private static final double EARLY_SECONDS = 0.05;
    /** Each block learns the room anew, since people move. A longer one gains little more in a room that stays the same. */
    private static final double BLOCK_SECONDS = 20;
    /** A block's samples over all channels, which need about 130 bytes each. High rates get shorter blocks. */
    private static final int MOST_SAMPLES = 2_400_000;
    /** A block also hears the past that its first frames are predicted from, and a few frames after its last. */
    private static final double BEFORE_SECONDS = 1, AFTER_SECONDS = 0.1;
    /** In simulated rooms the first length gained next to nothing, and the second half of what 10 s gain. */
    private static final double SHORTEST_SECONDS = 1, SHORT_SECONDS = 2.5;

    /**
     * What a screen can show of an unknown room.
     *
     * @param isEvident whether the recording seems to be reverberant speech
     * @param target in a simulation, the sound with only the room's first 50 ms
     * @param decays in a simulation, the true one at each microphone
     */
    public record Details(boolean isEvident, Optional<Audio> target, List<EchoDecay> decays)
            implements Damage.Details {}

    @Override
    public String label() {
        return "Unknown room";
    }

    @Override
    public String help() {
        return "The echo of speech in a room that was never measured. It is learned from the recording's own past.";
    }

    @Override
    public String latex() {
        return "Gx=Gy-g*(Gy)_{\\mathrm{past}},\\quad F_0=\\textstyle\\sum\\lambda|g|^2";
    }

    @Override
    public Conditions.Fit fit() {
        return Conditions.Fit.PREDICTED;
    }

    @Override
    public List<Control> controls() {
        return List.of(
                Control.common(RoomSettings.RT60, SceneSettings::isSimulated),
                Control.common(MICROPHONES, SceneSettings::isSimulated),
                Control.rare(SceneSettings.NOISE, SceneSettings::isSimulated),
                Control.rare(SceneSettings.SEED, SceneSettings::isSimulated));
    }

    /** A simulation runs at the paper's rate, so that its first microphone hears just what the known room's does. */
    @Override
    public boolean keepsFormat(Settings settings) {
        return SceneSettings.isRecording(settings);
    }

    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        int rate = clean.whole().rate();
        int count = settings.whole(MICROPHONES);
        float[][] wet = new float[count][];

        EchoDecay[] decays = new EchoDecay[count];
        for (int microphone = 0; microphone < count; microphone++) {
            double[] taps = response(settings, rate, microphone);
            wet[microphone] = Signals.narrow(SceneSettings.withNoise(heard(clean, taps), rate, microphone, settings));

            decays[microphone] =
                    EchoDecay.of(Arrays.copyOfRange(taps, RoomSimulator.directTap(rate), taps.length), rate);
        }
        remarks.note("The score is taken against the sound with the room's first 50 ms, which are kept.");
        return damage(new Audio(rate, wet), Optional.of(early(clean, settings)), List.of(decays), remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        return damage(recording.audio(), Optional.empty(), List.of(), remarks);
    }

    /** What the simulated microphones would hear of dry sound if the room ended after its first 50 ms. */
    public static Audio early(Excerpt dry, Settings settings) {
        int rate = dry.whole().rate();
        int end = RoomSimulator.directTap(rate) + (int) (EARLY_SECONDS * rate);
        float[][] early = new float[settings.whole(MICROPHONES)][];
        Arrays.setAll(early, microphone -> {
            double[] taps = response(settings, rate, microphone);
            return Signals.narrow(heard(dry, Arrays.copyOf(taps, Math.min(taps.length, end))));
        });
        return new Audio(rate, early);
    }

    private static double[] response(Settings settings, int rate, int microphone) {
        return RoomSimulator.simulate(
                        settings.get(RoomSettings.RT60), settings.whole(SceneSettings.SEED), rate, microphone)
                .taps();
    }

    /** What was said before the excerpt still rings in it. */
    private static double[] heard(Excerpt clean, double[] taps) {
        Span span = clean.span();
        int from = Math.max(0, span.start() - taps.length);
        double[] longer = new Room(taps, 0, clean.whole().rate())
                .reverberate(clean.whole().read(0, from, span.end()), Boundary.OPEN);
        return Arrays.copyOfRange(longer, span.start() - from, longer.length);
    }

    private Damage damage(Audio observed, Optional<Audio> target, List<EchoDecay> decays, Remarks remarks) {
        Conditions conditions = Conditions.unknownCurvature(fit(), observed.rate(), observed.seconds(), 0);
        if (observed.seconds() < SHORTEST_SECONDS) {
            remarks.warn(
                    "The recording is too short to learn its room from, so it is unchanged. It needs 1 s at least, and 10 s are better.");
            return new Damage(observed, conditions, List.of(), "", Map::of, new Details(false, target, decays));
        }
        Microphones microphones = Microphones.of(observed);
        boolean evident = judge(observed, remarks);
        int count = microphones.distinct().size();
        if (count < observed.channelCount()) {
            remarks.note(Numbers.format(
                    "Of the %d channels, %d %s silent or the same as another.",
                    observed.channelCount(),
                    observed.channelCount() - count,
                    observed.channelCount() - count == 1 ? "is" : "are"));
        }
        String summary = !evident
                ? ""
                : "The speech echoes in a room. "
                        + (count == 1
                                ? "With one microphone, only about half of the echo can be taken out."
                                : "The echo is learned from " + count + " microphones together.");
        return new Damage(
                observed,
                conditions,
                blocks(observed, microphones),
                summary,
                Map::of,
                new Details(evident, target, decays));
    }

    /** Whether it is plainly reverberant speech. Warns if it is plainly not, or too short. */
    private static boolean judge(Audio observed, Remarks remarks) {
        Reverberance reverberance = Reverberance.of(observed);
        if (observed.seconds() < SHORT_SECONDS) {
            remarks.warn("The recording is too short to learn its room well, so little is gained. 10 s are enough.");
        } else if (reverberance.holdsNotes()) {
            remarks.warn(
                    "This sounds like music or a steady tone. Held notes are as predictable as an echo, so they will be damaged.");
        } else if (reverberance.isDry()) {
            remarks.warn("Hardly any echo was found. There is little to gain, and dry sound is damaged a little.");
        }
        return observed.seconds() >= SHORT_SECONDS && reverberance.isPlainlyReverberantSpeech();
    }

    private static List<Piece> blocks(Audio observed, Microphones microphones) {
        int most = Math.min(
                observed.framesIn(BLOCK_SECONDS),
                MOST_SAMPLES / microphones.distinct().size());
        return Piece.overlapping(new Span(0, observed.frames()), most).stream()
                .map(kept -> {
                    Span heard = kept.widened(
                            observed.framesIn(BEFORE_SECONDS), observed.framesIn(AFTER_SECONDS), observed.frames());
                    return new Piece(
                            0, observed.channelCount(), heard, kept, () -> new EchoTerm(observed, heard, microphones));
                })
                .toList();
    }
}
