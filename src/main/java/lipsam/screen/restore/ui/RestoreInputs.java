package lipsam.screen.restore.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.io.audio.MissingRateException;
import lipsam.io.model.ModelFile;
import lipsam.prior.Model;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.Findings;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.take.Takes;
import lipsam.screen.ui.LatestWork;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** Takes in the user's files. Each is read in the background before it replaces anything, so bad input loses nothing. */
final class RestoreInputs {
    private final Session session;
    private final SettingsStore settings;
    private final RestoreModel model;

    RestoreInputs(Session session, RestoreModel model) {
        this.session = session;
        this.model = model;
        settings = session.settings;
    }

    /** A file that came with no word of what it is: a model, or sound that may be damaged. */
    void open(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(ModelFile.EXTENSION)) {
            pickModel(new Pick.Own(file));
            return;
        }
        read(file, () -> Findings.of(file), session::refuse, findings -> {
            settings.change(
                    now -> findings.repairing(now, findings.likeliest()).with(ViewSettings.SCREEN, ScreenId.RESTORE));
            model.findings.set(Optional.of(findings));
            model.offering.set(true);
        });
    }

    void pickModel(Pick pick) {
        if (pick.equals(RestoreSettings.USUAL_PRIOR)) {
            settings.set(RestoreSettings.PRIOR, pick);
            return;
        }
        Settings asked = settings.get();
        new LatestWork(session::refuse).submit(ticket -> {
            Model loaded = RestoreStudy.load(pick, asked);
            ticket.show(() -> settings.change(
                    now -> RestoreEdits.withModel(now, pick, loaded).with(ViewSettings.SCREEN, ScreenId.RESTORE)));
        });
    }

    void pickAudio(PickParameter parameter, Pick pick) {
        boolean isInput = parameter.equals(InputSettings.file(settings.get()));
        if (!(pick instanceof Pick.Own own)) {
            settings.change(now ->
                    isInput ? now.with(parameter, pick).with(InputSettings.START, 0.0) : now.with(parameter, pick));
        } else if (parameter.kind() == PickParameter.Kind.RESPONSE) {
            pickResponse(own, OptionalInt.empty());
        } else {
            read(
                    own.path(),
                    () -> Picks.speech(own, 1),
                    session::refuse,
                    clip -> settings.change(
                            now -> isInput ? RestoreEdits.withAudio(now, own.path()) : now.with(parameter, pick)));
        }
    }

    /** Restores the speech of a trial with the room from the same take, by the default method. */
    void openTrial(Takes.Trial trial) {
        session.showAndRun(ScreenId.RESTORE, now -> {
            Settings repairing = RestoreEdits.withDamage(
                    RestoreEdits.withInput(now, SceneSettings.Input.RECORDING)
                            .with(RoomSettings.BOUNDARY, Boundary.OPEN)
                            .with(RoomSettings.NATIVE_RATE, false),
                    RoomDamage.ROOM);
            return withResponse(
                            RestoreEdits.withAudio(repairing, trial.recording()),
                            new Pick.Own(trial.room().file()),
                            OptionalInt.empty())
                    .with(InputSettings.REFERENCE, new Pick.Own(trial.reference()));
        });
        session.notice.set(String.join(" ", trial.warnings()));
    }

    /** A file of numbers may state no rate. The user is then asked for it. */
    private void pickResponse(Pick.Own file, OptionalInt rate) {
        read(
                file.path(),
                () -> Picks.impulseResponse(file, 1, Signals.RATE, rate),
                fault -> {
                    if (fault instanceof MissingRateException) {
                        session.prompts
                                .sampleRate(file.label())
                                .ifPresent(given -> pickResponse(file, OptionalInt.of(given)));
                    } else {
                        session.refuse(fault);
                    }
                },
                clip -> settings.change(now -> withResponse(now, file, rate)));
    }

    private static Settings withResponse(Settings settings, Pick.Own file, OptionalInt rate) {
        return settings.with(InputSettings.ROOM, file)
                .with(InputSettings.ROOM_CHANNEL, 0.0)
                .with(InputSettings.ROOM_RATE, (double) rate.orElse(0));
    }

    private <T> void read(Path file, Supplier<T> reading, Consumer<InputException> onRefusal, Consumer<T> onRead) {
        session.status.set("Reading " + file.getFileName() + "…");
        new LatestWork(fault -> {
                    session.status.set("");
                    onRefusal.accept(fault);
                })
                .submit(ticket -> {
                    T result = reading.get();
                    ticket.show(() -> {
                        session.status.set("");
                        session.notice.set("");
                        onRead.accept(result);
                    });
                });
    }
}
