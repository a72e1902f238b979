package lipsam.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import lipsam.core.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MAT-files of versions 5 to 7, through the MAT File Library. Arrays are found inside structs and cells too. */
final class MatlabDecoder {
    static final String SAVE_AS_VERSION_7 =
            "Load it in MATLAB or Octave, and save it again with: save('room.mat', '-v7')";

    /**
     * Version 4 has no signature. It starts with five 32-bit integers, in either byte order: a type under 1053, the rows,
     * the columns, a flag for complex numbers, and the length of the name that follows.
     */
    static final String VERSION_4 = "([\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}[\\x02-\\x40]\\x00{3}"
            + "|\\x00{2}[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}[\\x02-\\x40])[A-Za-z]";

    private MatlabDecoder() {}

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        NumberFile file = new NumberFile();
        for (MatFile.Entry entry : parse(NumberFile.readRest(in)).getEntries()) {
            collect(file, entry.getName(), entry.getValue());
        }
        file.sendTo(sink, "MATLAB");
    }

    private static MatFile parse(byte[] bytes) {
        try {
            return Mat5.newReader(Sources.wrap(bytes))
                    .setBufferAllocator(new Budget())
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (IOException | OutOfMemoryError | StackOverflowError fault) {
            // The library sizes and nests its structs on the file's word, so these errors are faults of the file.
            if (fault.getCause() instanceof InputException tooLarge) {
                throw tooLarge;
            }
            throw Refusals.unsupported(
                    "MATLAB data that is cut off, or in a form that the reader does not know", SAVE_AS_VERSION_7);
        }
    }

    private static void collect(NumberFile file, String name, Array array) {
        int count = array.getNumElements();
        if (array instanceof Struct struct) {
            for (int i = 0; i < count && !struct.getFieldNames().isEmpty(); i++) {
                for (String field : struct.getFieldNames()) {
                    collect(file, name + (count == 1 ? "." : "(" + (i + 1) + ").") + field, struct.get(field, i));
                }
            }
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < count; i++) {
                collect(file, name + "{" + (i + 1) + "}", cell.get(i));
            }
        } else if (array instanceof Matrix matrix
                && !(matrix instanceof Sparse || matrix.isComplex() || matrix.isLogical())) {
            file.reserve(count);
            file.add(NamedSamples.split(name, matrix.getDimensions(), true, true, matrix::getDouble));
        }
    }

    /** Stops a small compressed file from unpacking without limit. */
    private static final class Budget implements BufferAllocator {
        private long allocated;

        @Override
        public ByteBuffer allocate(int bytes) {
            allocated += bytes;
            NumberFile.requireWithinLimit(allocated);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
