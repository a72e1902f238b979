package lipsam.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lipsam.core.InputException;
import lipsam.io.Source;

/** Chooses a decoder by a file's first bytes, never by its name. */
final class Decoders {
    private static final int SNIFFED_BYTES = 64;

    /** Formats worth naming in a refusal, by how they start. */
    private static final List<Map.Entry<String, String>> FOREIGN = List.of(
            Map.entry("OggS.*OpusHead", "Opus"),
            Map.entry("OggS.*Speex", "Speex"),
            Map.entry("OggS.*FLAC", "FLAC inside Ogg"),
            Map.entry("OggS", "an Ogg stream that is not Vorbis"),
            Map.entry("....ftyp", "MP4 or M4A (AAC or ALAC)"),
            Map.entry("\\xFF[\\xF0\\xF1\\xF8\\xF9]|ADIF", "AAC"),
            Map.entry("\\xFF[\\xE2\\xE3\\xF2-\\xF5\\xFA-\\xFD][\\x00-\\x0F]", "free-format MPEG audio"),
            Map.entry("\\xFF[\\xF6\\xF7\\xFF][\\x10-\\xEB]", "MPEG layer I"),
            Map.entry("\\x1A\\x45\\xDF\\xA3", "WebM or Matroska"),
            Map.entry("\\x30\\x26\\xB2\\x75", "Windows Media audio"),
            Map.entry("caff", "Core Audio (CAF)"),
            Map.entry("riff", "Wave64"),
            Map.entry("#!AMR", "AMR"),
            Map.entry("wvpk", "WavPack"),
            Map.entry("MAC ", "Monkey's Audio"),
            Map.entry("NIST_1A", "NIST SPHERE"),
            Map.entry("RIFF....AVI ", "AVI video"),
            Map.entry("\\x0B\\x77", "AC-3"));

    private static final String CONVERT_SOFA = "Convert its first measurement: python -c \"import h5py, numpy;"
            + " f = h5py.File('room.sofa'); numpy.savez('room.npz', ir=f['Data.IR'][0], fs=f['Data.SamplingRate'][0])\"";

    private Decoders() {}

    /** @throws InputException naming the source */
    static void decode(Source source, AudioSink sink) {
        try (ByteReader in = new ByteReader(source)) {
            skipTags(in);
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
            // This is how the codec libraries report data that breaks their assumptions.
            throw source.refusal(String.valueOf(Refusals.undecodable("data").getMessage()));
        }
    }

    private static void choose(ByteReader in, AudioSink sink) throws IOException {
        String start = in.peek(SNIFFED_BYTES);
        if (begins(start, "(RIFF|RIFX|RF64|BW64)....WAVE")) {
            WavDecoder.decode(in, sink);
        } else if (begins(start, "FORM....AIF[FC]")) {
            AiffDecoder.decode(in, sink);
        } else if (begins(start, "\\.snd|dns\\.")) {
            AuDecoder.decode(in, sink);
        } else if (begins(start, "fLaC")) {
            FlacDecoder.decode(in, sink);
        } else if (begins(start, "OggS.*\\x01vorbis")) {
            VorbisDecoder.decode(in, sink);
        } else if (begins(start, LowRateMp2Decoder.START)) {
            LowRateMp2Decoder.decode(in, sink);
        } else if (begins(start, "\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA-\\xFD][^\\x00-\\x0F]")) {
            Mp3Decoder.decode(in, sink);
        } else if (start.isEmpty()) {
            throw new InputException("it is empty. Copy or export it again.");
        } else {
            refuseForeign(start);
            chooseForNumbers(start, in, sink);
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

    private static void refuseForeign(String start) {
        for (Map.Entry<String, String> format : FOREIGN) {
            if (begins(start, format.getKey())) {
                throw Refusals.unsupported(format.getValue());
            }
        }
    }

    /** ID3 tags may stand before any format, with zeros after them. Their size has seven bits to the byte. */
    static void skipTags(ByteReader in) throws IOException {
        while (in.peek(3).equals("ID3")) {
            ByteBuffer header = in.fields(10);
            long size = 0;
            for (int i = 6; i < 10; i++) {
                size = (size << 7) | (header.get(i) & 0x7F);
            }
            boolean hasFooter = (header.get(5) & 0x10) != 0;
            in.moveTo(in.position() + size + (hasFooter ? 10 : 0));
            while (in.peek(1).equals("\0")) {
                in.fields(1);
            }
        }
    }

    private static boolean begins(String start, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(start).lookingAt();
    }
}
