package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import lipsam.Fixtures;
import lipsam.core.Resources;
import lipsam.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from encoders that the workbench lacks. FFmpeg encoded them from pure tones, and the tolerances are its own coding error. */
class CompressedAudioTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 300", "2, 500", "3, 700", "4, 60", "5, 900", "6, 1100"})
    void surroundVorbisHasItsChannelsInTheOrderOfWav(int channel, int hertz) {
        Clip clip = Clip.speech(source(fixture("tones-5.1.ogg")), channel);
        assertThat(clip.samples()).hasSize(2000);
        for (int n = 400; n < 1600; n++) {
            assertThat(clip.samples()[n]).isCloseTo(0.3 * Math.sin(2 * Math.PI * hertz * n / 8000), within(0.12));
        }
    }

    /** Layer II's two filter banks lag by 481 samples, here at 16 kHz. */
    @ParameterizedTest
    @CsvSource({"tones.mp2, 1, 440", "tones.mp2, 2, 1000", "tones-joint.mp2, 1, 440", "tones-joint.mp2, 2, 1000"})
    void layerTwoAtALowRateGivesItsTones(String name, int channel, int hertz) {
        Clip clip = Clip.speech(source(fixture(name)), channel);
        assertThat(clip.warnings()).singleElement().asString().contains("480 samples late");
        for (int n = 600; n < 4000; n++) {
            assertThat(clip.samples()[n])
                    .isCloseTo(0.5 / channel * Math.sin(2 * Math.PI * hertz * (n - 240.5) / 8000), within(0.05));
        }
    }

    @Test
    void layerTwoThatIsCutOffGivesItsWholeFrames() {
        // A frame of 1,152 samples takes 576 bytes at 64 kbit/s.
        AudioSummary summary = AudioSummary.of(source(Arrays.copyOf(fixture("tones.mp2"), 3 * 576 + 100)));
        assertThat(summary.frames()).isEqualTo(3 * 1152);
        assertThat(summary.warnings()).last().asString().contains("ends sooner");
    }

    @Test
    void flacTrimmedWithoutReencodingIsTheEndOfTheWhole() {
        double[] whole = Clip.speech(source(fixture("tones.flac")), 1).samples();
        Clip part = Clip.speech(source(fixture("tones-trimmed.flac")), 1);
        int length = part.samples().length;
        assertThat(length).isBetween(2000, 3000);
        assertThat(part.warnings()).isEmpty();
        assertThat(Arrays.copyOfRange(part.samples(), 500, length))
                .containsExactly(Arrays.copyOfRange(whole, whole.length - length + 500, whole.length), within(1e-12));
    }

    @Test
    void aShortPartOfAnHourOfFlacIsNotTooLong() {
        byte[] flac = fixture("tones-trimmed.flac");
        ByteBuffer.wrap(flac).putInt(22, 3600 * 16_000);
        assertThat(Clip.speech(source(flac), 1).samples()).hasSizeBetween(2000, 3000);
    }

    @Test
    void damageIsStillFoundInTrimmedFlac() {
        byte[] flac = fixture("tones-trimmed.flac");
        // The last two bytes are the last block's checksum.
        flac[flac.length - 1] ^= 1;
        assertThatThrownBy(() -> Clip.speech(source(flac), 1)).hasMessageContaining("damaged");
    }

    @Test
    void aLostFirstBlockDoesNotPassForTrimming() {
        byte[] flac = fixture("tones.flac");
        flac[new String(flac, StandardCharsets.ISO_8859_1).indexOf("\u00FF\u00F8", 42)] = 0;
        assertThatThrownBy(() -> Clip.speech(source(flac), 1)).hasMessageContaining("damaged");
    }

    @Test
    void freeFormatMpegIsCalledUnsupported() {
        assertThatThrownBy(() -> Clip.speech(
                        source(ByteBuffer.allocate(960).putInt(0xFFFB0000).array()), 1))
                .hasMessageContainingAll("free-format", "unsupported");
    }

    /** The lengths that the first releases read. */
    @ParameterizedTest
    @CsvSource({
        "tones.ogg, 9000, Ogg Vorbis",
        "tones-5.1.ogg, 11025, Ogg Vorbis",
        "tones.mp3, 9000, MPEG layer III",
        "tones.mp2, 9216, MPEG layer II",
        "tones.flac, 9000, 'FLAC, 16-bit'"
    })
    void lengthsAndNamesAreAsReleased(String name, long frames, String encoding) {
        AudioSummary summary = AudioSummary.of(source(fixture(name)));
        assertThat(summary.frames()).isEqualTo(frames);
        assertThat(summary.format().encoding()).isEqualTo(encoding);
    }

    @Test
    void onlyTheFirstLinkOfAChainedOggIsRead() {
        byte[] first = fixture("tones.ogg");
        byte[] second = fixture("tones-5.1.ogg");
        AudioSummary summary = AudioSummary.of(source(ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array()));
        assertThat(summary.frames()).isEqualTo(9000);
        assertThat(summary.warnings()).singleElement().asString().contains("chains several");
    }

    private static byte[] fixture(String name) {
        return Resources.bytes("fixtures/" + name);
    }

    private Source source(byte[] bytes) {
        return new Source.UserFile(Fixtures.write(folder.resolve("sound"), bytes));
    }
}
