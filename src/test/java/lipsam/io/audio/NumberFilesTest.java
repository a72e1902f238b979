package lipsam.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NumPy and SciPy wrote the fixtures. Channel k holds k·(−½)ⁿ, which every float holds exactly. */
class NumberFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "room.npy | 0 | 1 | array | 20",
                "room-half.npy | 0 | 1 | array | 20",
                "room-fortran.npy | 0 | 2 | array[1,:] | 20",
                "room.npz | 8000 | 1 | left | 20",
                "room.npz | 8000 | 2 | right | 18",
                "room.mat | 8000 | 2 | h(:,2) | 20",
                "room-timed.mat | 8000 | 1 | h | 20"
            })
    void eachArrayIsANamedChannel(String file, int statedRate, int channel, String name, int frames) {
        assertThat(AudioSummary.of(fixture(file)).format().rate()).isEqualTo(statedRate);
        Clip clip = Clip.impulseResponse(fixture(file), channel, Signals.RATE, OptionalInt.of(8000));
        assertThat(clip.format().arrays().get(channel - 1).name()).isEqualTo(name);
        assertThat(clip.samples())
                .containsExactly(IntStream.range(0, frames)
                        .mapToDouble(n -> channel * Math.pow(-0.5, n))
                        .toArray());
    }

    @Test
    void severalArraysAreNamedInAWarning() {
        Clip clip = Clip.impulseResponse(fixture("room.npz"), 2);
        assertThat(clip.warnings()).singleElement().asString().contains("1 = left, 2 = right");
        assertThat(clip.conversion()).isEqualTo("channel 2 of 2 (right)");
        assertThatThrownBy(() -> Clip.impulseResponse(fixture("room.mat"), 3)).hasMessageContaining("1 to 2");
    }

    @Test
    void aMissingRateIsAskedForAndAStatedOneWins() {
        assertThatThrownBy(() -> Clip.impulseResponse(fixture("room.npy"), 1))
                .isInstanceOf(MissingRateException.class)
                .hasMessageContainingAll("room.npy", "--rir-rate");
        assertThat(Clip.impulseResponse(fixture("room.npy"), 1, Signals.RATE, OptionalInt.of(48_000))
                        .conversion())
                .isEqualTo("resampled from 48000 Hz");
        assertThatThrownBy(() -> Clip.impulseResponse(fixture("room.npy"), 1, Signals.RATE, OptionalInt.of(0)))
                .hasMessageContaining("0 Hz");
        Clip stated = Clip.impulseResponse(fixture("room-timed.mat"), 1, Signals.RATE, OptionalInt.of(48_000));
        assertThat(stated.format().rate()).isEqualTo(8000);
        assertThat(stated.warnings()).singleElement().asString().contains("8000 Hz", "48000 Hz");
    }

    @ParameterizedTest
    @CsvSource({"\u0089HDF, SOFA, h5py", "MATLAB 7.3 MAT-file, 7.3, -v7", "# Created by Octave 8, Octave, -v7"})
    void otherContainersAreNamedWithAWayToConvertThem(String start, String name, String remedy) {
        assertThatThrownBy(() -> AudioSummary.of(source(start.getBytes(StandardCharsets.ISO_8859_1))))
                .hasMessageContainingAll(name, "unsupported", remedy);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMatFileOfVersionFourIsToldToSaveAsVersionSeven(boolean bigEndian) {
        ByteBuffer mat = ByteBuffer.allocate(38).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        mat.putInt(bigEndian ? 1000 : 0).putInt(2).putInt(1).putInt(0).putInt(2);
        mat.put((byte) 'h').put((byte) 0).putDouble(1).putDouble(-0.5);
        assertThatThrownBy(() -> AudioSummary.of(source(mat.array()))).hasMessageContainingAll("version 4", "-v7");
    }

    @Test
    void complexAndCutOffArraysAreRefused() {
        assertThatThrownBy(() -> AudioSummary.of(fixture("room-complex.npy"))).hasMessageContaining("real numbers");
        assertThatThrownBy(() -> AudioSummary.of(source(Arrays.copyOf(Resources.bytes("fixtures/room.npy"), 200))))
                .hasMessageContaining("ends sooner");
    }

    @Test
    void onlyAFolderOfRoomsIsSearchedForArrays() {
        Source room = fixture("room.mat");
        Source sound = fixture("tones.mp2");
        assertThat(AudioFolder.list(folder, skipped -> {})).containsExactly(sound);
        assertThat(AudioFolder.listRooms(folder, skipped -> {})).containsExactly(room, sound);
    }

    @ParameterizedTest
    @ValueSource(strings = {"room.npy", "room.npz", "room.mat", "room-timed.mat", "tones.mp2", "tones-5.1.ogg"})
    void aMangledFileEndsInAResultOrARefusal(String name) {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 30); round++) {
            byte[] bytes = Resources.bytes("fixtures/" + name);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertThat(AudioSummary.of(source(bytes)).format().channels()).isPositive();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("numbers: ").hasMessageNotContaining("Exception");
            }
        }
    }

    private Source fixture(String name) {
        return new Source.UserFile(Fixtures.copy(name, folder));
    }

    private Source source(byte[] bytes) {
        return new Source.UserFile(Fixtures.write(folder.resolve("numbers"), bytes));
    }
}
