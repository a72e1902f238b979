package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_READ;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avutil.av_strdup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.io.Source;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What phones, browsers and cameras record. Each test makes its own file. */
class PhoneRecordingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.opus, OGG, webm, false, 'WebM or Matroska, Opus'", "a.m4a, MP4, mp4, true, 'MP4, AAC'"})
    void theSoundOfAnyContainerKeepsItsLengthAndTiming(
            String name, Container container, String muxer, boolean pictures, String encoding) throws IOException {
        AudioFile file =
                read(Remux.into(muxer, pictures, container, encoded(name, 48_000, 24_000), folder.resolve("b.wav")));
        assertThat(file.format().encoding()).isEqualTo(encoding);
        assertThat(file.audio().frames()).isEqualTo(24_000);
        assertThat(Tones.error(file.audio())).isLessThan(0.03);
        assertThat(file.warnings()).isEmpty();
    }

    /** In IMA ADPCM a block starts with a sample, and codes of zero at the smallest step repeat it. */
    @Test
    void aCompressedWavOpens() {
        Wav wav = new Wav("RIFF")
                .chunk(
                        "fmt ",
                        ByteBuffer.allocate(16)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putShort((short) 0x11)
                                .putShort((short) 1)
                                .putInt(8000)
                                .putInt(4000)
                                .putShort((short) 256)
                                .putShort((short) 4)
                                .array())
                .data(256, out -> out.putShort((short) 8192).put(new byte[254]));
        assertThat(read(Fixtures.write(folder.resolve("a"), wav.bytes()))
                        .audio()
                        .read(0))
                .hasSize(505)
                .containsOnly(0.25);
    }

    @Test
    void aDamagedLossyBlockBecomesAGapAndTheTimingIsKept() throws IOException {
        byte[] bytes = Files.readAllBytes(encoded("a.m4a", 16_000, 32_000));
        Arrays.fill(bytes, bytes.length / 3, bytes.length / 3 + 1500, (byte) 0);
        AudioFile file = read(Fixtures.write(folder.resolve("b"), bytes));
        assertThat(file.audio().frames()).isEqualTo(32_000);
        assertThat(file.warnings()).singleElement().asString().contains("read as silence");
    }

    @Test
    void aCutOrDamagedVoiceNoteIsNamed() throws IOException {
        byte[] bytes = Files.readAllBytes(encoded("a.opus", 48_000, 150_000));
        AudioFile cut = read(Fixtures.write(folder.resolve("b"), Arrays.copyOf(bytes, bytes.length * 3 / 4)));
        assertThat(cut.warnings()).singleElement().asString().contains("ends sooner");
        bytes[bytes.length / 2] ^= 1;
        assertThatThrownBy(() -> read(Fixtures.write(folder.resolve("c"), bytes)))
                .hasMessageContainingAll("damaged", "checksum");
    }

    @Test
    void aMemoThatLacksItsIndexIsCalledDamaged() throws IOException {
        byte[] bytes = Files.readAllBytes(encoded("a.m4a", 16_000, 16_000));
        assertThatThrownBy(() -> read(Fixtures.write(folder.resolve("b"), Arrays.copyOf(bytes, bytes.length / 2))))
                .hasMessageContainingAll("damaged", "index");
    }

    @Test
    void joinedMp3FilesLoseNoFrameToTheTagBetween() throws IOException {
        byte[] part = Files.readAllBytes(encoded("a.mp3", 16_000, 8000));
        AudioFile joined = read(Fixtures.write(
                folder.resolve("b"),
                ByteBuffer.allocate(2 * part.length).put(part).put(part).array()));
        // The second part keeps its tag's frame, its delay and its padding: 17 frames of 576.
        assertThat(joined.audio().frames()).isEqualTo(8000 + 17 * 576);
        assertThat(joined.warnings()).isEmpty();
    }

    @Test
    void aLongFileIsKnownToBeLongBeforeItIsDecoded() {
        assertThat(AudioSummary.of(new Source.UserFile(encoded("a.flac", 1000, 700_000)))
                        .format()
                        .leastFrames())
                .isBetween(690_000L, 700_000L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nNAME\n#EXT-X-ENDLIST\n",
                "ffconcat version 1.0\nfile NAME\n",
                "[playlist]\nFile1=NAME\n"
            })
    void aPlaylistIsNeverFollowed(String text) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.m4a"),
                text.replace("NAME", encoded("a.m4a", 8000, 800).getFileName().toString()));
        assertThatThrownBy(() -> read(list)).hasMessageContaining("playlist");
    }

    @Test
    void aContainerMayOpenNoOtherFile() throws IOException {
        Path other = encoded("a.flac", 8000, 800);
        AVFormatContext container = avformat_alloc_context();
        try (FileChannel file = FileChannel.open(other);
                FfmpegIo io = FfmpegIo.reading(file, 0, file.size());
                BytePointer name = new BytePointer(other.toString())) {
            io.serve(container.url(av_strdup(new BytePointer(""))));
            assertThat(container.io_open().call(container, new PointerPointer<>(1), name, AVIO_FLAG_READ, null))
                    .isEqualTo(avutil.AVERROR_EINVAL());
        } finally {
            avformat_free_context(container);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.m4a", "a.opus"})
    void aMangledFileEndsInAResultOrARefusal(String name) throws IOException {
        byte[] original = Files.readAllBytes(encoded(name, 48_000, 4800));
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 60); round++) {
            byte[] bytes = original.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertThat(read(Files.write(folder.resolve("mangled"), bytes))
                                .audio()
                                .peak())
                        .isFinite();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("mangled: ").hasMessageNotContaining("Exception");
            }
        }
    }

    private Path encoded(String name, int rate, int frames) {
        AudioOutput.to(folder.resolve(name)).write(Tones.of(rate, 2, frames));
        return folder.resolve(name);
    }

    private static AudioFile read(Path file) {
        return AudioFile.read(new Source.UserFile(file));
    }
}
