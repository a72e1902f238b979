package lipsam.screen.continuity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.io.Picks;
import lipsam.prior.trial.Ceiling;
import lipsam.prior.trial.Climb;
import lipsam.screen.SpeechExcerpt;
import lipsam.setting.Settings;

/** Two models' searches, step for step, from the same random change. A repaired model is also searched as it was. */
public final class Race {
    private final Object key;
    private final Settings settings;
    private final SpeechExcerpt speech;
    private final List<Climb> climbs = new ArrayList<>();
    private final List<Lane> lanes;

    public Race(Settings settings) {
        key = TrialStudy.keyOf(settings);
        this.settings = settings;
        speech = speechOf(settings).louderBy(settings.get(TrialSettings.LOUDNESS));
        lanes = Stream.of(TrialSettings.MODEL, TrialSettings.RIVAL)
                .map(side -> new Lane(Contestant.of(settings, side)))
                .toList();
    }

    /** At the training level. */
    static SpeechExcerpt speechOf(Settings settings) {
        return SpeechExcerpt.of(
                Picks.speech(settings.get(TrialSettings.SPEECH), 1),
                settings.get(TrialSettings.LENGTH),
                settings.get(TrialSettings.NOISE));
    }

    public boolean isFinished() {
        return climbs.get(0).isFinished();
    }

    public void advance() {
        Cancellation.check();
        Cores.each(climbs.size(), i -> climbs.get(i).advance());
    }

    public TrialStudy snapshot() {
        return new TrialStudy(
                key, settings, speech, lanes.stream().map(Lane::standing).toList());
    }

    public TrialStudy finish() {
        while (!isFinished()) {
            advance();
        }
        return snapshot();
    }

    private final class Lane {
        private final Contestant contestant;
        private final Ceiling ceiling;
        private final double[] output;
        private final double gainDb;
        private final Climb climb;
        private final Optional<Lane> unrepaired;

        Lane(Contestant contestant) {
            this.contestant = contestant;
            ceiling = contestant.defendant().ceiling();
            output = contestant.defendant().denoise(speech.noisy());
            gainDb = contestant.denoisingGain(speech);
            climb = contestant
                    .defendant()
                    .climb(speech.noisy(), settings.get(TrialSettings.FREE), settings.whole(TrialSettings.SEED));
            climbs.add(climb);
            unrepaired = contestant.unrepaired().map(Lane::new);
        }

        Standing standing() {
            return new Standing(contestant, ceiling, climb.progress(), output, gainDb, unrepaired.map(Lane::standing));
        }
    }
}
