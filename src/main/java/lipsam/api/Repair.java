package lipsam.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clicks.ClickDamage;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.damage.room.Rooms;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;

/**
 * One repair, or several in turn. It is immutable, and can be run on any number of sounds. An option applies to all the steps that
 * the repair has so far; for what is not stated, the recommended values are used.
 *
 * <pre>{@code Sound better = Repair.declip().then(Repair.denoise()).run(Sound.read(file)).sound();}</pre>
 */
public final class Repair {
    private final List<Plan> plans;

    private Repair(List<Plan> plans) {
        this.plans = plans;
    }

    /** Finds every kind of damage, and repairs each that is evident. */
    public static Repair all() {
        return new Repair(Damages.FOUND_UNAIDED.stream()
                .map(kind -> new Plan(kind, SceneSettings.UNAIDED, true))
                .toList());
    }

    /** Finds clipping, and restores the peaks. */
    public static Repair declip() {
        return of(ClippingDamage.CLIPPING, settings -> settings);
    }

    /** Takes the samples that are this far from zero for clipped. */
    public static Repair declip(double level) {
        if (!(level > 0)) {
            throw new LipsamException(
                    "The clipping level is " + Numbers.brief(level) + ": give a sample value above 0.");
        }
        return of(ClippingDamage.CLIPPING, settings -> settings.with(ClippingDamage.LEVEL, level));
    }

    /** Finds dropouts, and fills them. */
    public static Repair fill() {
        return of(GapDamage.GAPS, settings -> settings);
    }

    /** Fills these gaps, each given as its start and its end in seconds. */
    public static Repair fill(List<double[]> gaps) {
        if (gaps.isEmpty() || gaps.stream().anyMatch(gap -> gap.length != 2)) {
            throw new LipsamException("Give one or more gaps, each as a start and an end in seconds.");
        }
        return of(
                GapDamage.GAPS,
                settings -> settings.with(
                        GapDamage.MARKED,
                        gaps.stream()
                                .map(gap -> new IntervalsParameter.Stretch(gap[0], gap[1]))
                                .toList()));
    }

    /** Finds clicks, and fills them. */
    public static Repair declick() {
        return of(ClickDamage.CLICKS, settings -> settings);
    }

    /** Takes the late echo out of speech, with no impulse response. Only descent can. */
    public static Repair dereverb() {
        return of(EchoDamage.ECHO, settings -> settings);
    }

    /** Removes noise. Unless its level is stated, any hum is removed first, by a step of its own that takes no options. */
    public static Repair denoise() {
        return of(NoiseDamage.NOISE, settings -> settings);
    }

    /** Removes a known room, and noise. Each channel takes the response's channel of the same number, or its last. */
    public static Repair restore(Sound impulseResponse) {
        return inRoom(impulseResponse, Boundary.OPEN);
    }

    /** The same in the paper's setting, where the reverberation of the end wraps around to the start. */
    public static Repair restoreCircular(Sound impulseResponse) {
        return inRoom(impulseResponse, Boundary.CIRCULAR);
    }

    /** This repair, and then another on its result. */
    public Repair then(Repair next) {
        return new Repair(Stream.concat(plans.stream(), next.plans.stream()).toList());
    }

    /** The default is descent, or with a denoiser the solver that gets most out of it. */
    public Repair solver(Solver solver) {
        return each(plan -> plan.withSolver(Named.parse(Solvers.ALL, solver.name())));
    }

    public Repair denoiser(Denoiser denoiser) {
        return each(plan -> plan.withPrior(denoiser.prior));
    }

    /** Assumes white noise of this power relative to the recording's, in place of an estimate. */
    public Repair noiseDb(double decibels) {
        return each(plan -> plan.withNoise(decibels));
    }

    /** The ridge weight γ. */
    public Repair gamma(double gamma) {
        return each(plan -> plan.stating(Tuning.GAMMA, gamma));
    }

    /** The weight α of the data against the denoiser. */
    public Repair alpha(double alpha) {
        return each(plan -> plan.stating(Tuning.ALPHA, alpha));
    }

    /** The strength s, which replaces the residual R by s·R(·/s). */
    public Repair strength(double strength) {
        return each(plan -> plan.stating(Tuning.STRENGTH, strength));
    }

    /** The most iterations. With no tolerance, exactly so many. */
    public Repair iterations(int iterations) {
        return each(plan -> plan.stating(Tuning.ITERATIONS, iterations));
    }

    /** Stops when Δx is this share of the estimate's size. */
    public Repair tolerance(double tolerance) {
        return each(plan -> plan.stating(Tuning.TOLERANCE, tolerance));
    }

    /** Runs it with no listener. */
    public Result run(Sound recording) {
        return run(recording, progress -> {});
    }

    /**
     * Runs it on the calling thread, with helpers on the other cores.
     *
     * @param listener called on the calling thread after each iteration
     * @throws LipsamException if the sound or the options cannot be used, or the run diverges
     * @throws CancellationException if the listener cancels, or the thread is interrupted
     */
    public Result run(Sound recording, Consumer<Progress> listener) {
        List<Result.Step> steps = new ArrayList<>();
        Remarks remarks = new Remarks();
        Chain.Listener collector = new Chain.Listener() {
            private int iteration;

            @Override
            public void started(int step, Restoration restoration) {
                iteration = 0;
                remarks.addAll(restoration.remarks());
            }

            @Override
            public void advanced(Run run) {
                Progress progress = new Progress(run, ++iteration);
                listener.accept(progress);
                if (progress.cancelled) {
                    throw new CancellationException();
                }
            }

            @Override
            public void ended(Run run) {
                run.warnings().forEach(remarks::warn);
                steps.add(new Result.Step(run));
            }
        };
        Audio repaired = LipsamException.translating(() -> new Chain(
                        plans.stream().flatMap(plan -> plan.repairs().stream()).toList())
                .run(Excerpt.of(recording.audio), Optional.empty(), collector));
        return new Result(new Sound(repaired, List.of()), steps, remarks);
    }

    private static Repair inRoom(Sound response, Boundary boundary) {
        Rooms rooms = (channel, rate, remarks) -> {
            Resampler resampler = new Resampler(response.rate(), rate, true);
            Arrays.stream(response.samples(Math.min(channel, response.channels() - 1)))
                    .forEach(resampler::add);
            return Room.of(resampler.finish(), resampler.lead(), rate);
        };
        return of(
                RoomDamage.in(rooms),
                settings -> settings.with(RoomSettings.NATIVE_RATE, true).with(RoomSettings.BOUNDARY, boundary));
    }

    private static Repair of(DamageKind damage, UnaryOperator<Settings> stated) {
        return LipsamException.translating(
                () -> new Repair(List.of(new Plan(damage, stated.apply(SceneSettings.UNAIDED), false))));
    }

    private Repair each(UnaryOperator<Plan> change) {
        return LipsamException.translating(
                () -> new Repair(plans.stream().map(change).toList()));
    }
}
