package lipsam.screen.restore.ui;

import javafx.animation.AnimationTimer;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.SettingsStore;

/** Moves the playhead through a run. The solver never waits for it. */
final class Transport {
    /** The pace is this many iterations a second at first, and later a share of the iterations so far. */
    private static final double LEAST_PACE = 2.5;

    private static final double GROWTH = 0.9;

    private final RestoreModel model;
    private final SettingsStore settings;
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            tick(now);
        }
    };
    private double position;
    private long lastTick;

    Transport(RestoreModel model, SettingsStore settings) {
        this.model = model;
        this.settings = settings;
    }

    void play() {
        position = model.playhead.get();
        lastTick = 0;
        model.playing.set(true);
        timer.start();
    }

    void pause() {
        timer.stop();
        model.playing.set(false);
    }

    void moveTo(int iteration) {
        pause();
        model.playhead.set(model.run.get().map(run -> run.nearest(iteration)).orElse(0));
    }

    void stepForward() {
        model.run.get().ifPresent(run -> moveTo(run.after(model.playhead.get())));
    }

    void stepBack() {
        moveTo(model.playhead.get() - 1);
    }

    boolean isAtEnd() {
        return model.run
                .get()
                .filter(run -> run.isComplete() && model.playhead.get() >= run.length())
                .isPresent();
    }

    private void tick(long now) {
        double seconds = lastTick == 0 ? 0 : (now - lastTick) / 1e9;
        lastTick = now;
        position = Math.min(
                model.lastIteration(),
                position + seconds * settings.get(RestoreSettings.SPEED) * Math.max(LEAST_PACE, GROWTH * position));
        model.playhead.set((int) position);
        if (isAtEnd()) {
            pause();
        }
    }
}
