package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioOutputTest {
    private static final int QUAD = 0x33;
    private static final Tags TAGS = Tags.of(Map.of(
                    "title",
                    "Étude 音",
                    "artist",
                    "A=B",
                    "location",
                    "+48.8577+002.2950/",
                    "time_reference",
                    "172800000"))
            .countedAt(48_000);

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, 2, RIFF, 0",
        "a.WAV, 3, RIFF, 0",
        "a.result, 1, RIFF, 0",
        "flac, 1, RIFF, 0",
        "a.flac, 2, fLaC, 1e-6",
        "a.flac, 8, fLaC, 1e-6",
        "a.m4a, 2, ftypM4A, 0.03",
        "a.m4a, 6, ftypM4A, 0.03",
        "a.MP3, 2, ID3, 0.03",
        "a.opus, 1, OpusHead, 0.03",
        "a.opus, 6, OpusHead, 0.06"
    })
    void theEndingChoosesAFormatThatKeepsLengthTimingChannelsAndTags(
            String name, int channels, String signature, double error) throws IOException {
        AudioFile read = written(name, OptionalInt.empty(), Tones.of(48_000, channels, 20_011), TAGS);
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                        .substring(0, 40))
                .contains(signature);
        assertThat(read.audio().frames()).isEqualTo(20_011);
        assertThat(read.audio().channelCount()).isEqualTo(channels);
        assertThat(Tones.error(read.audio())).isLessThanOrEqualTo(error);
        assertThat(read.tags().fields()).containsExactlyInAnyOrderEntriesOf(TAGS.fields());
        assertThat(read.warnings()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wav", "a.flac", "a.m4a", "a.opus"})
    void quadStaysQuad(String name) {
        AudioFile read = written(name, OptionalInt.empty(), Tones.of(48_000, 4, 9600), Tags.NONE.withSpeakers(QUAD));
        assertThat(read.tags().speakers()).isEqualTo(QUAD);
        // Opus filters out DC, which turns the lowest tone's phase a little.
        assertThat(Tones.error(read.audio())).isLessThan(0.06);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.m4a", "a.opus"})
    void surroundChannelsKeepTheirOrder(String name) {
        for (int channels = 3; channels <= 8; channels++) {
            Audio read = written(name, OptionalInt.empty(), Tones.of(48_000, channels, 4800), Tags.NONE)
                    .audio();
            // Two channels that changed places would give 1.4.
            assertThat(Tones.error(read)).as("%d channels", channels).isLessThan(0.3);
        }
    }

    @Test
    void aLayoutThatTheFormatLacksIsNoted() {
        written("a.opus", OptionalInt.empty(), Tones.of(48_000, 4, 960), Tags.NONE.withSpeakers(0x107));
        assertThat(notes).singleElement().asString().contains("usual layout for 4 channels");
    }

    /** Six channels make the writer's blocks seven seconds long, so this crosses from one to the next. */
    @Test
    void aRateThatTheFormatLacksIsConvertedWithTheTimeReference() {
        AudioFile read = written("a.opus", OptionalInt.empty(), Tones.of(2000, 6, 15_000), TAGS.countedAt(2000));
        assertThat(notes).first().asString().contains("resampled to 48000 Hz");
        assertThat(read.audio().frames()).isEqualTo(24 * 15_000);
        assertThat(read.tags().timeReference()).hasValue(24 * 172_800_000L);
        assertThat(Tones.error(read.audio().channel(0))).isLessThan(0.03);
    }

    @ParameterizedTest
    @CsvSource({"a.wav, 16", "a.wav, 24", "a.flac, 16", "a.flac, 24"})
    void onlyChangedSamplesAreDithered(String name, int bits) {
        double step = Math.scalb(1.0, 1 - bits);
        float[] samples = new float[20_001];
        for (int n = 0; n < 10_000; n++) {
            samples[n] = n == 0 ? -1 : (n * 37 % 65_536 - 32_768) / 32_768f;
        }
        Arrays.fill(samples, 10_000, samples.length, (float) (0.25 * step));
        Audio read = written(name, OptionalInt.of(bits), new Audio(8000, new float[][] {samples}), Tags.NONE)
                .audio();
        assertThat(Arrays.copyOf(read.channels()[0], 10_000)).containsExactly(Arrays.copyOf(samples, 10_000));
        // Plain rounding would give zeros. Triangular dither keeps the mean, with an error of half a step.
        double[] rest = Signals.scaled(read.read(0, 10_000, samples.length), 1 / step);
        assertThat(Signals.mean(rest)).isCloseTo(0.25, within(0.02));
        assertThat(Signals.rms(Signals.withoutMean(rest))).isCloseTo(0.5, within(0.02));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.flac, 0.999, 6.0 dB", "a.mp3, 0.85, 7.0 dB", "a.m4a, 0.85, 7.0 dB"})
    void peaksThatTheFormatCannotHoldAreTurnedDown(String name, double least, String amount) {
        Audio loud =
                Tones.of(16_000, 1, 8000).map(samples -> Signals.narrow(Signals.scaled(Signals.widen(samples), 5)));
        assertThat(written("a.wav", OptionalInt.empty(), loud, Tags.NONE)
                        .audio()
                        .peak())
                .isCloseTo(2, within(1e-3));
        assertThat(written(name, OptionalInt.empty(), loud, Tags.NONE).audio().peak())
                .isBetween(least, 1.0);
        assertThat(notes).singleElement().asString().contains("turned down by " + amount, "cannot hold its peaks");
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforehand() {
        for (String name : List.of("a.ogg", "a.AIFF", "a.aac", "a.wma", "a.mp4")) {
            assertThatThrownBy(() -> AudioOutput.to(folder.resolve(name))).hasMessageContainingAll(name, ".flac");
        }
        assertThatThrownBy(() -> AudioOutput.to(folder.resolve("a.mp3"), OptionalInt.of(16)))
                .hasMessageContaining("--bits");
        assertThatThrownBy(() -> AudioOutput.to(folder.resolve("a.wav"), OptionalInt.of(8)))
                .hasMessageContaining("16 or 24");
        assertThatThrownBy(() -> AudioOutput.to(folder.resolve("a.mp3")).requireChannels(4))
                .hasMessageContaining("at most 2");
        assertThatThrownBy(() -> AudioOutput.to(folder.resolve("a.wav")).requireRoom(Long.MAX_VALUE))
                .hasMessageContainingAll("disk space", "is free");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wav", "a.flac"})
    void aCancelledWriteLeavesTheOldFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        assertThatThrownBy(() -> AudioOutput.to(file)
                        .write(
                                Track.of(Tones.of(8000, 1, 9000)),
                                TAGS,
                                false,
                                notes::add,
                                share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aWavPastFourGigabytesIsRf64() {
        long frames = 4 * 3600 * 48_000L;
        ByteBuffer header = ByteBuffer.wrap(
                        WavWriter.header(new Encoder.Plan(48_000, 2, frames, Encoder.FLOAT, Tags.NONE)))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(new String(header.array(), 0, 16, StandardCharsets.ISO_8859_1))
                .isEqualTo("RF64ÿÿÿÿWAVEds64");
        assertThat(List.of(header.getLong(20), header.getLong(28), header.getLong(36)))
                .containsExactly(header.limit() - 8 + 8 * frames, 8 * frames, frames);
        assertThat(header.getInt(header.limit() - 4)).isEqualTo(-1);
    }

    @Test
    void aBroadcastHeaderAndMarkersAfterTheSamplesAreCarriedOver() {
        byte[] broadcast = new byte[620];
        ByteBuffer.wrap(broadcast)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("Scene 4".getBytes(StandardCharsets.US_ASCII))
                .putLong(338, 5_000_000_000L)
                .put(610, (byte) 'h');
        byte[] marker = {1, 0, 0, 0, 7, 7, 7};
        Wav wav = new Wav("RIFF")
                .plain()
                .data(16, out -> out.putLong(1).putLong(2))
                .chunk("cue ", marker)
                .chunk("bext", broadcast);
        AudioFile input = AudioFile.read(new Source.UserFile(Fixtures.write(folder.resolve("in.wav"), wav.bytes())));
        assertThat(input.tags().fields())
                .containsOnly(entry("description", "Scene 4"), entry("time_reference", "5000000000"));
        assertThat(written("a.wav", OptionalInt.of(16), input.audio(), input.tags())
                        .tags()
                        .chunks())
                .extracting(Tags.Chunk::bytes)
                .containsExactly(broadcast, marker);
        Tags excerpt = written(
                        "b.wav", OptionalInt.of(16), input.audio(), input.tags().from(0.5))
                .tags();
        assertThat(excerpt.timeReference()).hasValue(5_000_004_000L);
        assertThat(excerpt.chunks()).extracting(Tags.Chunk::id).containsExactly("bext");
    }

    @Test
    void olderId3TagsAreRead() {
        String version3 =
                "ID3\3\0\0\0\0\0\0TIT2\0\0\0\7\0\0\1\u00FF\u00FE\u00F3\u0097\0\0COMM\0\0\0\7\0\0\0eng\0hiTALB\u007F\0\0\0\0\0cut";
        assertThat(Id3.read(version3.getBytes(StandardCharsets.ISO_8859_1)).fields())
                .containsOnly(entry("title", "音"), entry("comment", "hi"));
        assertThat(Id3.read("ID3\2\0\0\0\0\0\0TP1\0\0\3\0Zé".getBytes(StandardCharsets.ISO_8859_1))
                        .fields())
                .containsOnly(entry("artist", "Zé"));
    }

    private AudioFile written(String name, OptionalInt bits, Audio audio, Tags tags) {
        AudioOutput.to(folder.resolve(name), bits).write(audio, tags, false, notes::add);
        return AudioFile.read(new Source.UserFile(folder.resolve(name)));
    }
}
