package lipsam.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.damage.room.RoomFit;

/** A training run, advanced step by step by its owner. It always holds the best model that validation has seen. */
public final class Training {
    private static final int VALIDATIONS = 25;
    private static final int PRIOR_VALIDATIONS = 8;
    private static final int LEAST_STEPS_BETWEEN_VALIDATIONS = 10;
    private static final int MOST_STEPS_BETWEEN_VALIDATIONS = 500;
    /** Adam's first steps move every weight by the full rate, which would wreck the identity start. */
    private static final double WARM_UP_SHARE = 0.03;

    private static final PriorGradient.Schedule PRIOR_SCHEDULE =
            new PriorGradient.Schedule(14, 8, RoomFit.STEPS_PER_ROUND);

    private final Recipe recipe;
    private final Corpus corpus;
    private final Learner learner;
    private final SplittableRandom random;
    private final double[] losses;
    private final double[] seconds;
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private int steps;
    private Model best;
    private Checkpoint bestCheckpoint;
    private Demonstration demonstration;

    /**
     * One validation. L, a, b, B and τ are NaN where the kind of model has none.
     *
     * @param gainDb the mean fall in error over the validation crops
     */
    public record Checkpoint(int step, double gainDb, double lipschitz, double a, double b, double bound, double tau) {}

    /** An immutable view of a run, for drawing. */
    public record Progress(
            Recipe recipe,
            double[] losses,
            List<Checkpoint> checkpoints,
            Checkpoint best,
            Demonstration demonstration) {}

    private record Validation(Model model, Checkpoint checkpoint, Demonstration first) {}

    public Training(Recipe recipe, Corpus corpus) {
        this.recipe = recipe;
        this.corpus = corpus;
        learner = recipe.kind() == ModelKind.ENERGY_PRIOR
                ? new PriorLearner(PRIOR_SCHEDULE)
                : new DenoiserLearner(recipe.kind(), recipe.snrDb());
        random = new SplittableRandom(recipe.seed());
        losses = new double[recipe.steps()];
        seconds = new double[recipe.steps()];
        Validation start = validate();
        best = start.model;
        bestCheckpoint = start.checkpoint;
        demonstration = start.first;
    }

    public boolean isFinished() {
        return steps == recipe.steps();
    }

    public int steps() {
        return steps;
    }

    /** Takes one step, and says whether it ended with a validation. */
    public boolean advance() {
        Cancellation.check();
        long started = System.nanoTime();
        double loss = learner.gradient(nextBatch());
        if (!Double.isFinite(loss)) {
            throw new InputException("Training diverged at step " + (steps + 1) + ". Lower the learning rate.");
        }
        double share = (steps + 0.5) / recipe.steps();
        double rate = recipe.rate() * Math.min(1, share / WARM_UP_SHARE) * (1 + Math.cos(Math.PI * share)) / 2;
        List<Variable> variables = learner.variables();
        Cores.each(variables.size(), i -> variables.get(i).descend(rate));
        losses[steps] = loss;
        seconds[steps++] = (System.nanoTime() - started) / 1e9;
        int spacing = recipe.steps() / (recipe.kind() == ModelKind.ENERGY_PRIOR ? PRIOR_VALIDATIONS : VALIDATIONS);
        if (!isFinished()
                && steps % Math.max(LEAST_STEPS_BETWEEN_VALIDATIONS, Math.min(MOST_STEPS_BETWEEN_VALIDATIONS, spacing))
                        != 0) {
            return false;
        }
        checkpoint();
        return true;
    }

    /** Validates the model as it stands, unless that has been done, and keeps it if it is the best. */
    public void checkpoint() {
        if (checkpoints.get(checkpoints.size() - 1).step < steps) {
            Validation validation = validate();
            demonstration = validation.first;
            if (validation.checkpoint.gainDb > bestCheckpoint.gainDb) {
                best = validation.model;
                bestCheckpoint = validation.checkpoint;
            }
        }
    }

    public Training finish() {
        while (!isFinished()) {
            advance();
        }
        return this;
    }

    /** The best model so far, with notes on how it was made. */
    public Model best() {
        Map<String, String> notes = new HashMap<>(notes(recipe));
        notes.put("kept_step", Integer.toString(bestCheckpoint.step));
        notes.put("validation_gain_db", Numbers.brief(bestCheckpoint.gainDb));
        return best.withNotes(notes);
    }

    /** The notes that tell a recipe's models from others. */
    public static Map<String, String> notes(Recipe recipe) {
        Map<String, String> notes = new HashMap<>(Map.of(
                "steps",
                Integer.toString(recipe.steps()),
                "batch",
                Integer.toString(recipe.batch()),
                "learning_rate",
                Numbers.brief(recipe.rate()),
                "seed",
                Long.toString(recipe.seed()),
                "varied",
                Boolean.toString(recipe.varied())));
        if (recipe.kind() != ModelKind.ENERGY_PRIOR) {
            notes.put(Model.TRAINING_SNR, Numbers.brief(recipe.snrDb()));
        }
        return notes;
    }

    public Progress progress() {
        return new Progress(
                recipe, Arrays.copyOf(losses, steps), List.copyOf(checkpoints), bestCheckpoint, demonstration);
    }

    /** The median, which leaves out the compiler's warm-up and the validations. */
    public double secondsPerStep() {
        return steps == 0
                ? Double.NaN
                : Arrays.stream(seconds, 0, steps).sorted().toArray()[steps / 2];
    }

    private List<Learner.Example> nextBatch() {
        Learner.Example[] batch = new Learner.Example[recipe.batch()];
        Arrays.setAll(
                batch,
                i -> new Learner.Example(
                        corpus.draw(recipe.varied() ? Variation.SOURCE_LENGTH : Corpus.CROP, random),
                        random.nextLong()));
        Cores.each(recipe.varied() ? batch.length : 0, i -> {
            SplittableRandom own = new SplittableRandom(batch[i].seed());
            batch[i] = new Learner.Example(Variation.of(batch[i].clean(), own), own.nextLong());
        });
        return List.of(batch);
    }

    private Validation validate() {
        Model model = learner.model();
        List<double[]> crops = corpus.validation();
        Demonstration[] results = new Demonstration[crops.size()];
        Cores.each(results.length, i -> results[i] = learner.demonstrate(model, new Learner.Example(crops.get(i), i)));
        Checkpoint checkpoint = describe(
                model,
                Arrays.stream(results)
                        .mapToDouble(Demonstration::gainDb)
                        .average()
                        .orElseThrow());
        checkpoints.add(checkpoint);
        return new Validation(model, checkpoint, results[0]);
    }

    private Checkpoint describe(Model model, double gainDb) {
        double none = Double.NaN;
        if (!(model instanceof DenoiserModel denoiser)) {
            return new Checkpoint(steps, gainDb, none, none, none, none, none);
        }
        boolean hasLine = model.kind() == ModelKind.COREM_LIPSAM_M;
        return new Checkpoint(
                steps,
                gainDb,
                model.kind().isControlled() ? denoiser.lipschitz() : none,
                hasLine ? denoiser.mask().a() : none,
                hasLine ? denoiser.mask().b() : none,
                new ModelDenoiser(denoiser, 1).bound().map(Certificate::upper).orElse(none),
                model.kind().hasNetwork() ? none : denoiser.tau());
    }
}
