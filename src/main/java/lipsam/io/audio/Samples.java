package lipsam.io.audio;

import java.util.List;
import lipsam.io.Source;

/** The speech, music and rooms of {@code sample-audio}, which are also inside the application. */
public final class Samples {
    public static final List<Sample> SPEECH = List.of(
            new Sample("speech/english-reader-1", "English reader 1"),
            new Sample("speech/english-reader-2", "English reader 2"),
            new Sample("speech/english-allison", "English, Allison"),
            new Sample("speech/french-june", "French, June"),
            new Sample("speech/italian-carlo", "Italian, Carlo"),
            new Sample("speech/russian-nickolay", "Russian, Nickolay"));

    public static final List<Sample> MUSIC = List.of(new Sample("music/guitar-chord", "Guitar chord (44.1 kHz)"));
    public static final List<Sample> ROOMS = List.of(
            new Sample("rooms/simulated-office", "Simulated office"),
            new Sample("rooms/simulated-classroom", "Simulated classroom"),
            new Sample("rooms/simulated-hall", "Simulated hall"));

    /** One shipped file. */
    public record Sample(String path, String label) {
        public String id() {
            return path.substring(path.indexOf('/') + 1);
        }

        public Source source() {
            return new Source.Shipped("sample-audio/" + path + ".wav");
        }
    }

    private Samples() {}

    public static List<Source> sources(List<Sample> samples) {
        return samples.stream().map(Sample::source).toList();
    }
}
