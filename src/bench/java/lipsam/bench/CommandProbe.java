package lipsam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.Tags;
import lipsam.io.audio.WavWriter;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Times the repair commands as whole processes. */
public final class CommandProbe {
    private static final int NATIVE_RATE = 48_000;
    /** In a line of the collector's log, the megabytes in use after a full collection. */
    private static final Pattern HEAP_AFTER = Pattern.compile("Pause Full.*->(\\d+)M");

    private final Programs programs;
    private final Path folder;
    private final Path output;

    private CommandProbe(String jar, Path folder) {
        this.folder = folder;
        programs = new Programs(jar, folder.resolve("log.txt"));
        output = folder.resolve("out.wav");
    }

    /** Takes the jar, a scratch folder, a part of the benchmark and, if wanted, a folder of music. */
    public static void main(String[] arguments) throws IOException {
        CommandProbe probe = new CommandProbe(arguments[0], Files.createDirectories(Path.of(arguments[1])));
        switch (arguments[2]) {
            case "declip" ->
                probe.declip(Recordings.music(
                        Arrays.stream(arguments).skip(3).map(Path::of).findFirst()));
            case "restore" -> probe.restore();
            case "stress" -> probe.stress();
            case "growth" -> probe.growth();
            case "find" -> probe.find();
            case "long" -> probe.longRecordings();
            default -> throw new IllegalArgumentException("No such part: " + arguments[2]);
        }
    }

    private void declip(Audio clean) {
        for (int sdr : new int[] {20, 3}) {
            Audio clipped = Recordings.clipped(clean, sdr);
            Path input = write("clipped", clipped);
            String name = Numbers.format("%.0f s of music clipped to %d dB SDR, ", clean.seconds(), sdr);
            // ffmpeg's time grows steeply with the share of clipped samples, so it gets the light case only.
            if (sdr == 20) {
                List<String> ffmpeg = List.of(
                        "ffmpeg",
                        "-nostdin",
                        "-y",
                        "-i",
                        input.toString(),
                        "-af",
                        "adeclip",
                        "-c:a",
                        "pcm_f32le",
                        output.toString());
                report(name + "ffmpeg's adeclip", programs.seconds(ffmpeg, 3), clean, clipped);
            }
            List<String> declip = command(List.of(), "declip", input);
            report(name + "declip", programs.seconds(declip, sdr == 20 ? 3 : 1), clean, clipped);
        }
    }

    private void restore() {
        System.out.println(Numbers.format("restore of 4 s: %.2f s", programs.seconds(restoring(Signals.RATE, 4), 5)));
        System.out.println(Numbers.format(
                "restore --rate native of 60 s at 48 kHz: %.1f s", programs.seconds(restoring(NATIVE_RATE, 60), 1)));
    }

    private void stress() {
        Path speech = write("speech", Recordings.speech(Signals.RATE, 1));
        for (String model : List.of("rem-am-m", "corem-lipsam-m")) {
            System.out.println(Numbers.format(
                    "stress %s on 1 s: %.2f s, or %.2f s with --free",
                    model,
                    programs.seconds(command(List.of(), "stress", model, speech), 5),
                    programs.seconds(command(List.of(), "stress", model, speech, "--free"), 3)));
        }
    }

    private List<String> restoring(int rate, int seconds) {
        Path wet = write("wet", Recordings.reverberant(Recordings.speech(rate, seconds)));
        Path room = write("room", Recordings.room(rate));
        return rate == Signals.RATE
                ? command(List.of(), "restore", wet, "--rir", room)
                : command(List.of(), "restore", wet, "--rir", room, "--rate", "native");
    }

    private void growth() throws IOException {
        Audio clean = Recordings.speech(NATIVE_RATE, 60);
        grow("declip", clean, Recordings.clipped(clean, 20));
        grow("fill", clean, Recordings.withGaps(clean));
        grow("denoise", clean, Recordings.withNoise(clean, -20));
        Path room = write("room", Recordings.room(NATIVE_RATE));
        grow("restore", clean, Recordings.reverberant(clean), "--rir", room, "--rate", "native", "--noise-db", "-40");
    }

    /** One iteration is enough, since each costs the same and none needs more memory than the first. */
    private void grow(String name, Audio clean, Audio damaged, Object... options) throws IOException {
        for (int seconds : new int[] {60, 600}) {
            Path logs = Files.createTempDirectory(folder, "heap");
            Path input = write("long", Recordings.repeated(damaged, seconds, 2));
            Path reference = write("reference", Recordings.repeated(clean, seconds, 2));
            List<String> command = command(
                    watchingHeap("-Xmx2g", logs),
                    Stream.concat(
                                    Stream.of(name, input, "--reference", reference, "--iterations", 1),
                                    Arrays.stream(options))
                            .toArray());
            System.out.println(Numbers.format(
                    "%s, one iteration on %d s of 48 kHz stereo with a reference: %.1f s, at most %d MB after a full collection",
                    name, seconds, programs.seconds(command, 1), largestHeap(logs)));
        }
    }

    private void find() {
        Audio clean = Recordings.speech(NATIVE_RATE, 60);
        inspect("clean", clean);
        inspect("clipped and gappy", Recordings.withGaps(Recordings.clipped(clean, 20)));
    }

    private void inspect(String name, Audio minute) {
        List<String> command =
                programs.workbench(List.of(), "inspect", write("found", Recordings.repeated(minute, 60, 2)));
        System.out.println(
                Numbers.format("inspect of 60 s of 48 kHz stereo, %s: %.2f s", name, programs.seconds(command, 3)));
    }

    /** Whole runs with no options, on one minute of speech over and over. */
    private void longRecordings() throws IOException {
        Audio clean = Recordings.speech(NATIVE_RATE, 60);
        atLength("declip", Recordings.clipped(clean, 40));
        atLength("denoise", Recordings.withNoise(clean, -20));
    }

    private void atLength(String name, Audio minute) throws IOException {
        Path input = folder.resolve("long.wav");
        for (int minutes : new int[] {6, 60}) {
            Path logs = Files.createTempDirectory(folder, "heap");
            AudioOutput.to(input, OptionalInt.of(16))
                    .write(new Recordings.Loop(minute, minutes), Tags.NONE, false, note -> {}, share -> {});
            double seconds = programs.seconds(command(watchingHeap("-Xmx1g", logs), name, input), 1);
            System.out.println(Numbers.format(
                    "%s of %d minutes of 48 kHz stereo in a 1 GB heap: %.0f s, at most %d MB after a full collection",
                    name, minutes, seconds, largestHeap(logs)));
        }
        Files.delete(input);
        Files.delete(output);
    }

    /** A heap that starts small is collected in full each time that it grows. */
    private static List<String> watchingHeap(String limit, Path logs) {
        return List.of(limit, "-Xms64m", "-Xlog:gc:file=" + logs.resolve("%p.log"));
    }

    private static int largestHeap(Path logs) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(logs)) {
            for (Path file : files.toList()) {
                text.append(Files.readString(file));
            }
        }
        return HEAP_AFTER
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
    }

    /** With a home of its own, so that only the class archive of the build helps. */
    private List<String> command(List<String> options, Object... arguments) {
        return programs.workbench(
                Stream.concat(options.stream(), Stream.of("-Dlipsam.home=" + folder.resolve("no-home")))
                        .toList(),
                Stream.concat(Arrays.stream(arguments), Stream.of("-o", output)).toArray());
    }

    /** With the output's gain in SDR on the clipped samples. */
    private void report(String name, double seconds, Audio clean, Audio clipped) {
        double[] wanted = clean.read(0);
        double[] before = clipped.read(0);
        double[] after = AudioFile.read(new Source.UserFile(output)).audio().read(0);
        Arrays.setAll(after, i -> before[i] == wanted[i] ? wanted[i] : after[i]);
        double gain = 2 * Signals.decibels(Signals.distance(wanted, before) / Signals.distance(wanted, after));
        System.out.println(Numbers.format("%s: %.1f s, for a gain of %.1f dB", name, seconds, gain));
    }

    private Path write(String name, Audio audio) {
        Path file = folder.resolve(name + ".wav");
        WavWriter.write(file, audio, 1);
        return file;
    }
}
