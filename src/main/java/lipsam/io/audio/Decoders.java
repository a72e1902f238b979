package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.Source;

/** Chooses a decoder by a file's first bytes, never by its name. */
final class Decoders {
    private static final int SNIFFED_BYTES = 64;

    /** Files that name other files or servers, which are never followed. */
    private static final String PLAYLIST =
            "(\\xEF\\xBB\\xBF)?(#EXTM3U|ffconcat |\\[playlist\\]|v=0\\s|(<\\?xml.*)?<(MPD|ASX|asx|smil|playlist)\\b)";

    private static final String CONVERT_SOFA = "Convert its first measurement: python -c \"import h5py, numpy;"
            + " f = h5py.File('room.sofa'); numpy.savez('room.npz', ir=f['Data.IR'][0], fs=f['Data.SamplingRate'][0])\"";

    private Decoders() {}

    /** @throws InputException naming the source */
    static void decode(Source source, AudioSink sink) {
        try (ByteReader in = new ByteReader(source)) {
            sink.tag(Id3.readLeading(in));
            choose(in, sink);
        } catch (EOFException fault) {
            throw source.refusal("it ends before any audio begins. Copy or export it again.");
        } catch (IOException fault) {
            throw source.cannotRead(fault);
        } catch (MissingRateException named) {
            throw named;
        } catch (InputException fault) {
            throw source.refusal(String.valueOf(fault.getMessage()));
        } catch (IndexOutOfBoundsException
                | NegativeArraySizeException
                | NullPointerException
                | ArithmeticException fault) {
            // This is how the MAT File Library reports data that breaks its assumptions.
            throw source.refusal(String.valueOf(Refusals.undecodable("data").getMessage()));
        }
    }

    private static void choose(ByteReader in, AudioSink sink) throws IOException {
        String start = in.peek(SNIFFED_BYTES);
        Optional<Container> container = Stream.of(Container.values())
                .filter(known -> begins(start, known.start))
                .findFirst();
        if (container.isPresent()) {
            decode(container.get(), in, sink);
        } else if (begins(start, MpegFrame.START)) {
            Ffmpeg.load();
            MpegDecoder.decode(in, sink);
        } else if (begins(start, "\\xFF[\\xE2\\xE3\\xF2-\\xF5\\xFA-\\xFD][\\x00-\\x0F]")) {
            throw Refusals.unsupported("free-format MPEG audio", "Convert it to WAV with a player that knows it.");
        } else if (begins(start, PLAYLIST)) {
            throw new InputException("it is a playlist, which only names other files. Choose the recording itself.");
        } else if (start.isEmpty()) {
            throw new InputException("it is empty. Copy or export it again.");
        } else {
            chooseForNumbers(start, in, sink);
        }
    }

    private static void decode(Container container, ByteReader in, AudioSink sink) throws IOException {
        long start = in.position();
        boolean plain = switch (container) {
            case WAV -> WavDecoder.decode(in, sink);
            case AIFF -> AiffDecoder.decode(in, sink);
            case AU -> AuDecoder.decode(in, sink);
            default -> false;
        };
        if (!plain) {
            Ffmpeg.load();
            ContainerDecoder.decode(container, in, start, sink);
        }
    }

    private static void chooseForNumbers(String start, ByteReader in, AudioSink sink) throws IOException {
        if (begins(start, "\\x93NUMPY")) {
            NumpyDecoder.decode(in, sink);
        } else if (begins(start, "PK\\x03\\x04")) {
            NumpyDecoder.decodeArchive(in, sink);
        } else if (begins(start, "MATLAB 5.0")) {
            MatlabDecoder.decode(in, sink);
        } else if (begins(start, "MATLAB 7.3")) {
            throw Refusals.unsupported("a MAT-file of version 7.3", MatlabDecoder.SAVE_AS_VERSION_7);
        } else if (begins(start, MatlabDecoder.VERSION_4)) {
            throw Refusals.unsupported("a MAT-file of version 4", MatlabDecoder.SAVE_AS_VERSION_7);
        } else if (begins(start, "# Created by Octave|Octave-1-")) {
            throw Refusals.unsupported("Octave's own format", MatlabDecoder.SAVE_AS_VERSION_7);
        } else if (begins(start, "\\x89HDF")) {
            throw Refusals.unsupported("SOFA or other HDF5 data", CONVERT_SOFA);
        } else if (PlainText.recognises(start)) {
            TextDecoder.decode(in, sink);
        } else {
            throw Refusals.unknown();
        }
    }

    private static boolean begins(String start, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(start).lookingAt();
    }
}
