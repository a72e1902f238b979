package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.signal.SiSnr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AudioFormatsTest {
    /** Multiples of 1/128, which every integer width holds exactly. */
    private static final double[] RAMP =
            IntStream.range(-128, 128).mapToDouble(i -> i / 128.0).toArray();

    @TempDir
    Path folder;

    static Stream<Arguments> containers() {
        return Stream.of(
                Arguments.of(
                        "extensible",
                        new Wav("RIFF").format(1, 1, 8000, 16, true).data(512, AudioFormatsTest::shorts)),
                Arguments.of(
                        "lists around",
                        new Wav("RIFF")
                                .plain()
                                .chunk("LIST", 26)
                                .data(512, AudioFormatsTest::shorts)
                                .chunk("LIST", 26)),
                Arguments.of(
                        "odd chunk, BWF",
                        new Wav("RIFF").chunk("bext", 603).plain().data(512, AudioFormatsTest::shorts)),
                Arguments.of(
                        "format last",
                        new Wav("RIFF").data(512, AudioFormatsTest::shorts).plain()),
                Arguments.of("RIFX", new Wav("RIFX").plain().data(512, AudioFormatsTest::shorts)),
                Arguments.of(
                        "RF64",
                        new Wav("RF64")
                                .longSizes(512)
                                .plain()
                                .data(-1, AudioFormatsTest::shorts)
                                .chunk("LIST", 8)),
                Arguments.of("piped, size 0", new Wav("RIFF").plain().data(0, AudioFormatsTest::shorts)),
                Arguments.of("piped, size 0xFFFFFFFF", new Wav("RIFF").plain().data(-1, AudioFormatsTest::shorts)),
                Arguments.of(
                        "8-bit",
                        new Wav("RIFF")
                                .format(1, 1, 8000, 8, false)
                                .data(
                                        256,
                                        out -> Arrays.stream(RAMP)
                                                .forEach(x -> out.put((byte) (int) (128 * x + 128))))),
                Arguments.of(
                        "24-bit",
                        new Wav("RIFF")
                                .format(1, 1, 8000, 24, true)
                                .data(
                                        768,
                                        out -> Arrays.stream(RAMP)
                                                .forEach(x -> out.put((byte) 0).putShort((short) (x * 32768))))),
                Arguments.of(
                        "32-bit",
                        new Wav("RIFF")
                                .format(1, 1, 8000, 32, false)
                                .data(1024, out -> Arrays.stream(RAMP).forEach(x -> out.putInt((int) (x * 0x1p31))))),
                Arguments.of(
                        "float",
                        new Wav("RIFX")
                                .format(3, 1, 8000, 32, false)
                                .data(1024, out -> Arrays.stream(RAMP).forEach(x -> out.putFloat((float) x)))),
                Arguments.of(
                        "double",
                        new Wav("RIFF")
                                .format(3, 1, 8000, 64, true)
                                .data(2048, out -> Arrays.stream(RAMP).forEach(out::putDouble))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("containers")
    void everyFormOfWavGivesTheSameSamples(String name, Wav wav) {
        Clip clip = clip(wav.bytes());
        assertThat(clip.samples()).as(name).containsExactly(RAMP);
        assertThat(clip.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"AIFF, PCM_SIGNED", "AU, PCM_SIGNED", "AU, ULAW", "AU, ALAW", "WAVE, ULAW", "WAVE, ALAW"})
    void agreesWithJavaSoundOnWhatThatWrites(String container, String encoding) throws Exception {
        ByteBuffer pcm = ByteBuffer.allocate(512);
        shorts(pcm);
        AudioFormat linear = new AudioFormat(8000, 16, 1, true, true);
        AudioFileFormat.Type type = Arrays.stream(AudioSystem.getAudioFileTypes())
                .filter(known -> known.toString().equals(container))
                .findFirst()
                .orElseThrow();
        Supplier<AudioInputStream> coded = () -> AudioSystem.getAudioInputStream(
                new AudioFormat.Encoding(encoding),
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), linear, 256));
        Path file = folder.resolve("sound");
        AudioSystem.write(coded.get(), type, file.toFile());
        ShortBuffer decoded = ByteBuffer.wrap(
                        AudioSystem.getAudioInputStream(linear, coded.get()).readAllBytes())
                .asShortBuffer();
        assertThat(Fixtures.read(file))
                .containsExactly(IntStream.range(0, 256)
                        .mapToDouble(i -> decoded.get(i) / 32768.0)
                        .toArray());
    }

    @Test
    void readsLittleEndianAiffC() {
        ByteBuffer file = ByteBuffer.allocate(572);
        file.put("FORM\0\0\0\0AIFCCOMM".getBytes(StandardCharsets.US_ASCII))
                .putInt(24)
                .putShort((short) 1)
                .putInt(256)
                .putShort((short) 16)
                .putShort((short) 0x400B)
                .putLong(0xFAL << 56);
        file.put("sowt\0\0SSND".getBytes(StandardCharsets.US_ASCII)).putInt(520).putLong(0);
        shorts(file.order(ByteOrder.LITTLE_ENDIAN));
        assertThat(clip(file.array()).samples()).containsExactly(RAMP);
    }

    /** The fixtures hold 9,000 frames at 16 kHz: 440 Hz at half scale on the left, and 1 kHz at a quarter on the right. */
    @ParameterizedTest
    @CsvSource({"tones.flac, 1e-4", "tones.mp3, 0.04", "tones.ogg, 0.03"})
    void compressedFilesKeepTheirLengthChannelsAndTiming(String name, double tolerance) {
        Source source = new Source.UserFile(
                Fixtures.write(folder.resolve("voix d'été 音声.WAV"), Resources.bytes("fixtures/" + name)));
        assertThat(AudioSummary.of(source).frames()).isEqualTo(9000);
        for (int channel = 1; channel <= 2; channel++) {
            Clip clip = Clip.speech(source, channel);
            assertThat(clip.conversion()).isEqualTo("channel " + channel + " of 2, resampled from 16000 Hz");
            for (int n = 500; n < 4000; n++) {
                assertThat(clip.samples()[n])
                        .isCloseTo(
                                0.5 / channel * Math.sin(2 * Math.PI * (channel == 1 ? 440 : 1000) * n / 8000),
                                within(tolerance));
            }
        }
    }

    @Test
    void aRecordingThatIsCutOffGivesWhatIsThereWithAWarning() {
        Clip clip = clip(new Wav("RIFF")
                .plain()
                .data(1_000_000_000, AudioFormatsTest::shorts)
                .bytes());
        assertThat(clip.samples()).containsExactly(RAMP);
        assertThat(clip.warnings()).singleElement().asString().contains("ends sooner");
        for (String name : List.of("tones.flac", "tones.mp3")) {
            byte[] whole = Resources.bytes("fixtures/" + name);
            assertThat(clip(Arrays.copyOf(whole, whole.length * 2 / 3)).warnings())
                    .as(name)
                    .singleElement()
                    .asString()
                    .contains("ends sooner");
        }
    }

    @Test
    void damageInsideFlacIsNeverReadAsSound() {
        byte[] flac = Resources.bytes("fixtures/tones.flac");
        flac[3000] ^= 0x10;
        assertThatThrownBy(() -> clip(flac)).isInstanceOf(InputException.class).hasMessageContaining("damaged");
    }

    @Test
    void whatCannotBeReadIsNamedWithARemedy() {
        assertThatThrownBy(() -> clip("\0\0\0 ftypM4A ".getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContainingAll("damaged", "MP4");
        assertThatThrownBy(() -> clip(new Wav("RIFF")
                        .format(0x1234, 1, 8000, 4, false)
                        .data(8, out -> out.putLong(1))
                        .bytes()))
                .hasMessageContainingAll("unsupported", "ffmpeg");
        assertThatThrownBy(() -> clip(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> clip(new Wav("RIFF")
                        .format(3, 1, 8000, 32, false)
                        .data(8, out -> out.putFloat(0).putFloat(Float.NaN))
                        .bytes()))
                .hasMessageContainingAll("sample 2", "NaN");
    }

    @Test
    void overTenMinutesIsRefused() {
        assertThatThrownBy(() -> clip(new Wav("RIFF")
                        .format(1, 1, 100, 8, false)
                        .data(60_001, out -> out.put(new byte[60_001]))
                        .bytes()))
                .hasMessageContaining("10 minutes");
    }

    @Test
    void speechAndRoomAtOtherRatesStayAligned() {
        // A click after 10 ms is a pure delay, whatever rate it is stored at.
        Wav click = new Wav("RIFF")
                .format(1, 1, 48_000, 16, false)
                .data(2000, out -> out.put(new byte[960]).putShort((short) 9000).put(new byte[1038]));
        Clip response =
                Clip.impulseResponse(new Source.UserFile(Fixtures.write(folder.resolve("room"), click.bytes())), 1);
        Room room = Room.of(response.samples(), response.lead(), response.rate());
        Wav tone = new Wav("RIFF")
                .format(3, 1, 44_100, 32, false)
                .data(
                        4 * 22_050,
                        out -> IntStream.range(0, 22_050)
                                .forEach(n -> out.putFloat((float) Math.sin(2 * Math.PI * 777 * n / 44_100))));
        double[] wet = room.reverberate(clip(tone.bytes()).samples(), Boundary.OPEN);
        assertThat(SiSnr.of(
                        Arrays.copyOfRange(wet, 500, 3500),
                        IntStream.range(500, 3500)
                                .mapToDouble(n -> Math.sin(2 * Math.PI * 777 * (n - 80) / 8000))
                                .toArray()))
                .isGreaterThan(80);
    }

    @Test
    void javaSoundReadsWhatIsWritten() throws Exception {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(
                Fixtures.wav(folder.resolve("out.wav"), new double[] {0.25, -3}).toFile())) {
            assertThat(in.getFormat().getSampleRate()).isEqualTo(8000);
            assertThat(ByteBuffer.wrap(in.readAllBytes())
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getFloat(4))
                    .isEqualTo(-3);
        }
    }

    private static void shorts(ByteBuffer out) {
        Arrays.stream(RAMP).forEach(x -> out.putShort((short) (x * 32768)));
    }

    private Clip clip(byte[] bytes) {
        return Clip.speech(new Source.UserFile(Fixtures.write(folder.resolve("clip"), bytes)), 1);
    }
}
