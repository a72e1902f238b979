package lipsam.io.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import lipsam.io.HalfFloat;

/** NumPy's {@code .npy}, which is a Python dictionary and then one raw array, and {@code .npz}, a zip of those. */
final class NumpyDecoder {
    private static final String SUFFIX = ".npy";
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(\\w+)'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]{0,200})\\)");
    private static final Pattern SIZE = Pattern.compile("\\d+");
    private static final Pattern FORTRAN = Pattern.compile("'fortran_order':\\s*True");

    private NumpyDecoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        NumberFile file = new NumberFile();
        String type = add(file, "array", NumberFile.readRest(in))
                .orElseThrow(() -> Refusals.unsupported(
                        "a NumPy array that is not of real numbers",
                        "Save it again with numpy.save(FILE, numpy.real(h).astype(float))."));
        file.sendTo(sink, "NumPy, " + type);
    }

    /** Arrays of text or objects are passed over, since they are notes beside the numbers. */
    static void decodeArchive(ByteReader in, AudioSink sink) throws IOException {
        NumberFile file = new NumberFile();
        long unpacked = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(NumberFile.readRest(in)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (!name.endsWith(SUFFIX)) {
                    throw Refusals.unsupported(
                            "a zip archive or a spreadsheet", "Unpack the archive, or save the sheet as CSV.");
                }
                byte[] bytes = zip.readNBytes(NumberFile.MOST_BYTES + 1);
                unpacked += bytes.length;
                NumberFile.requireWithinLimit(unpacked);
                add(file, name.substring(0, name.length() - SUFFIX.length()), bytes);
            }
        } catch (ZipException | EOFException | IllegalArgumentException fault) {
            throw Refusals.unsupported(
                    "a zip archive that cannot be unpacked here", "Copy it again, or save it with numpy.savez.");
        }
        file.sendTo(sink, "NumPy archive");
    }

    /** The name of the array's type, or empty if that is no real number and nothing was added. */
    private static Optional<String> add(NumberFile file, String name, byte[] bytes) {
        // Version 1 has two bytes for the header's length, and later versions four.
        ByteBuffer buffer = ByteBuffer.wrap(Arrays.copyOf(bytes, 12)).order(ByteOrder.LITTLE_ENDIAN);
        int headerStart = buffer.get(6) == 1 ? 10 : 12;
        int headerLength = buffer.get(6) == 1 ? buffer.getChar(8) : buffer.getInt(8);
        if (headerLength < 0 || headerLength > bytes.length - headerStart) {
            throw Refusals.damaged("its NumPy header is cut off");
        }
        String header = new String(bytes, headerStart, headerLength, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher dimensions = SHAPE.matcher(header);
        if (!dimensions.find()) {
            throw Refusals.damaged("its NumPy header gives no shape");
        }
        if (!type.find() || !type.group(2).matches("f[248]|[iu][1248]")) {
            return Optional.empty();
        }
        ByteBuffer data = ByteBuffer.wrap(bytes)
                .position(headerStart + headerLength)
                .slice()
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double[] shape = SIZE.matcher(dimensions.group(1))
                .results()
                .mapToDouble(size -> Double.parseDouble(size.group()))
                .toArray();
        double count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        int width = type.group(2).charAt(1) - '0';
        if (count * width > data.remaining()) {
            throw Refusals.damaged("it ends sooner than its NumPy header says");
        }
        file.reserve((long) count);
        file.add(NamedSamples.split(
                name,
                Arrays.stream(shape).mapToInt(size -> (int) size).toArray(),
                false,
                FORTRAN.matcher(header).find(),
                elements(type.group(2), data)));
        return Optional.of(8 * width + (type.group(2).startsWith("f") ? "-bit float" : "-bit integer"));
    }

    private static IntToDoubleFunction elements(String type, ByteBuffer data) {
        return switch (type) {
            case "f2" -> i -> HalfFloat.toDouble(data.getShort(2 * i));
            case "f4" -> i -> data.getFloat(4 * i);
            case "f8" -> i -> data.getDouble(8 * i);
            case "i1" -> i -> data.get(i);
            case "u1" -> i -> Byte.toUnsignedInt(data.get(i));
            case "i2" -> i -> data.getShort(2 * i);
            case "u2" -> i -> data.getChar(2 * i);
            case "i4" -> i -> data.getInt(4 * i);
            case "u4" -> i -> (double) Integer.toUnsignedLong(data.getInt(4 * i));
            default -> i -> (double) data.getLong(8 * i);
        };
    }
}
