package lipsam.study;

import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Memo;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Samples;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** Finds and loads what a pick stands for. */
public final class Picks {
    private static final Memo<List<Object>, Clip> CLIPS = new Memo<>(4);

    private Picks() {}

    public static Source source(Pick pick) {
        if (pick instanceof Pick.Own own) {
            return new Source.UserFile(own.path());
        }
        String id = ((Pick.BuiltIn) pick).id();
        return Stream.concat(Samples.SPEECH.stream(), Samples.ROOMS.stream())
                .filter(sample -> sample.id().equals(id))
                .findFirst()
                .map(Samples.Sample::source)
                .or(() -> ShippedModels.find(id))
                .orElseThrow();
    }

    public static Model model(Pick pick, Settings settings) {
        return pick.equals(RestoreSettings.HAND_MADE)
                ? DenoiserModel.handMade(MaskSettings.mask(settings))
                : ModelFile.load(source(pick));
    }

    public static Clip speech(Pick pick, int channel) {
        Source source = source(pick);
        return CLIPS.get(List.of(source.version(), channel, "speech"), () -> Clip.speech(source, channel));
    }

    static Clip impulseResponse(Pick pick, int channel) {
        Source source = source(pick);
        return CLIPS.get(List.of(source.version(), channel, "room"), () -> Clip.impulseResponse(source, channel));
    }

    /** What tells the picked files from earlier versions of them. */
    static List<Object> versions(Settings settings, List<Parameter<?>> parameters) {
        return parameters.stream()
                .<Object>map(settings::get)
                .filter(Pick.Own.class::isInstance)
                .map(pick -> source((Pick) pick).version())
                .toList();
    }
}
