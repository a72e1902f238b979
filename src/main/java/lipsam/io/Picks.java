package lipsam.io;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lipsam.core.Memo;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Samples;
import lipsam.io.model.ShippedModels;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** Finds and loads the files that settings name. What was read last is kept until the file changes. */
public final class Picks {
    private static final Memo<List<Object>, Clip> CLIPS = new Memo<>(4);
    /** A recording and its reference, which may be hundreds of megabytes each. */
    private static final Memo<Object, AudioFile> WHOLE_FILES = new Memo<>(2);

    private Picks() {}

    public static List<Pick.BuiltIn> offers(List<Samples.Sample> samples) {
        return samples.stream()
                .map(sample -> new Pick.BuiltIn(sample.id(), sample.label()))
                .toList();
    }

    public static Source source(Pick pick) {
        if (pick instanceof Pick.Own own) {
            return new Source.UserFile(own.path());
        }
        String id = ((Pick.BuiltIn) pick).id();
        return Stream.of(Samples.SPEECH, Samples.MUSIC, Samples.ROOMS)
                .flatMap(List::stream)
                .filter(sample -> sample.id().equals(id))
                .findFirst()
                .map(Samples.Sample::source)
                .or(() -> ShippedModels.find(id))
                .orElseThrow();
    }

    /** One channel at the paper's rate. */
    public static Clip speech(Pick pick, int channel) {
        Source source = source(pick);
        return CLIPS.get(List.of(source.version(), channel), () -> Clip.speech(source, channel));
    }

    /**
     * One channel at a rate, with the ringing before time zero.
     *
     * @param assumedRate for a file that states none
     */
    public static Clip impulseResponse(Pick pick, int channel, int rate, OptionalInt assumedRate) {
        Source source = source(pick);
        return CLIPS.get(
                List.of(source.version(), channel, rate, assumedRate),
                () -> Clip.impulseResponse(source, channel, rate, assumedRate));
    }

    /** Every channel at the file's own rate. */
    public static AudioFile audio(Pick pick) {
        Source source = source(pick);
        return WHOLE_FILES.get(source.version(), () -> AudioFile.read(source));
    }

    /** A cache key for whatever is computed from these parameters. It changes when one of their files is overwritten. */
    public static Object key(Settings settings, List<Parameter<?>> parameters) {
        return List.of(
                settings.only(parameters),
                parameters.stream()
                        .<Object>map(settings::get)
                        .filter(Pick.Own.class::isInstance)
                        .map(pick -> source((Pick) pick).version())
                        .toList());
    }
}
