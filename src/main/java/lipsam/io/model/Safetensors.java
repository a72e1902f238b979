package lipsam.io.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lipsam.core.InputException;
import lipsam.io.HalfFloat;
import lipsam.io.JsonTree;

/** A safetensors file: an 8-byte little-endian header length, a JSON header, then the raw tensors. */
final class Safetensors {
    private static final String METADATA = "__metadata__";
    private static final int MOST_HEADER_BYTES = 1 << 20;
    private static final int MOST_LISTED = 4;
    /** What PyTorch's DataParallel and compile put before every name. */
    private static final Pattern WRAPPERS = Pattern.compile("^(module\\.|_orig_mod\\.){1,4}");

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonNode header;
    private final ByteBuffer data;

    /** The first stored name of each tensor, by its name without wrappers. */
    private final Map<String, String> storedNames = new HashMap<>();

    record Tensor(String name, double[] values, int... shape) {}

    private enum Type {
        F16(2),
        BF16(2),
        F32(4),
        F64(8);

        private final int width;

        Type(int width) {
            this.width = width;
        }

        double read(ByteBuffer data, int at) {
            return switch (this) {
                case F16 -> HalfFloat.toDouble(data.getShort(at));
                // A bfloat16 is the upper half of a float.
                case BF16 -> Float.intBitsToFloat(data.getShort(at) << 16);
                case F32 -> data.getFloat(at);
                case F64 -> data.getDouble(at);
            };
        }
    }

    /** @throws InputException with a cause that reads on from the file's name */
    Safetensors(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (!recognises(bytes)) {
            throw new InputException(
                    "it is not a safetensors file. Save the model with the workbench, or with safetensors rather than pickle.");
        }
        long length = buffer.getLong();
        if (length > buffer.remaining() || length > MOST_HEADER_BYTES) {
            throw new InputException("its header is cut off or over 1 MB. Copy the file again.");
        }
        try (JsonParser parser = JSON.createParser(bytes, Long.BYTES, (int) length)) {
            header = JsonTree.read(parser);
        } catch (IOException fault) {
            throw new InputException("its header is not valid JSON. Copy the file again.", fault);
        }
        header.fieldNames()
                .forEachRemaining(stored ->
                        storedNames.putIfAbsent(WRAPPERS.matcher(stored).replaceFirst(""), stored));
        data = buffer.position(Long.BYTES + (int) length).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean recognises(byte[] start) {
        return start.length > Long.BYTES
                && start[Long.BYTES] == '{'
                && ByteBuffer.wrap(start).getInt(Integer.BYTES) == 0;
    }

    Map<String, String> metadata() {
        Map<String, String> metadata = new TreeMap<>();
        header.path(METADATA)
                .properties()
                .forEach(entry -> metadata.put(entry.getKey(), entry.getValue().asText()));
        return metadata;
    }

    /**
     * Refuses a missing tensor, and a layer that would be ignored: the model would then not be the one that was trained.
     *
     * @return the spare tensors that are single numbers, such as a step count, and are ignored
     */
    List<String> requireExactly(String architecture, List<String> names) {
        List<String> extra = new ArrayList<>();
        header.fieldNames().forEachRemaining(extra::add);
        extra.remove(METADATA);
        List<String> missing = new ArrayList<>();
        for (String name : names) {
            if (!extra.remove(storedName(name))) {
                missing.add(name);
            }
        }
        List<String> spare = extra.stream().filter(this::isSpareNumber).toList();
        extra.removeAll(spare);
        List<String> faults = new ArrayList<>();
        if (!missing.isEmpty()) {
            faults.add(listed(missing) + " missing");
        }
        if (!extra.isEmpty()) {
            faults.add(listed(extra) + " no part of " + architecture + ", and would be ignored");
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("; ", faults) + ". Save it with "
                    + (names.isEmpty() ? "no tensors." : "exactly these: " + String.join(", ", names) + "."));
        }
        return spare;
    }

    /** A layer can hold a single number too, as PReLU does. PyTorch calls that its weight. */
    private boolean isSpareNumber(String name) {
        JsonNode shape = header.path(name).path("shape");
        return shape.isArray()
                && shape.valueStream().allMatch(side -> side.asInt() == 1)
                && !name.endsWith(".weight")
                && !name.endsWith(".bias");
    }

    private static String listed(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())));
        return names.size() == 1
                ? "the tensor " + first + " is"
                : "the tensors " + first
                        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "") + " are";
    }

    /** The first side of a tensor's shape, or 0 if there is no such tensor. */
    int firstSide(String name) {
        return header.path(storedName(name)).path("shape").path(0).asInt(0);
    }

    boolean has(String name) {
        return header.has(storedName(name));
    }

    private String storedName(String name) {
        return storedNames.getOrDefault(name, name);
    }

    /** Nothing is allocated before the data is known to be there. */
    double[] tensor(String name, int... shape) {
        JsonNode entry = header.path(storedName(name));
        if (!entry.path("shape").equals(listOf(shape))) {
            throw new InputException("the tensor " + name + " must have the shape " + Arrays.toString(shape) + ".");
        }
        String typeName = entry.path("dtype").asText();
        Type type = Arrays.stream(Type.values())
                .filter(known -> known.name().equals(typeName))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the tensor " + name + " is of type '" + typeName + "'. Save it as F16, BF16, F32 or F64."));
        int width = type.width;
        long count = Arrays.stream(shape)
                .asLongStream()
                .reduce(1, (product, side) -> Math.min(product * side, Integer.MAX_VALUE));
        long start = entry.path("data_offsets").path(0).asLong(-1);
        long end = entry.path("data_offsets").path(1).asLong(-1);
        if (start < 0 || end < start || end > data.limit() || end - start != width * count) {
            throw new InputException("the data of " + name + " is cut off or misplaced. Copy the file again.");
        }
        double[] values = new double[(int) count];
        for (int i = 0, at = (int) start; i < values.length; i++, at += width) {
            values[i] = type.read(data, at);
            if (!Double.isFinite(values[i])) {
                throw new InputException("the tensor " + name + " holds NaN or infinity. Its training has diverged.");
            }
        }
        return values;
    }

    private static ArrayNode listOf(int[] shape) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(shape).forEach(list::add);
        return list;
    }

    /** A tensor is stored as F32 if that loses nothing, and as F64 otherwise. */
    static void write(OutputStream out, Map<String, String> metadata, List<Tensor> tensors) throws IOException {
        ObjectNode header = JsonNodeFactory.instance.objectNode();
        new TreeMap<>(metadata).forEach(header.putObject(METADATA)::put);
        ByteBuffer data = ByteBuffer.allocate(tensors.stream()
                        .mapToInt(tensor -> Double.BYTES * tensor.values.length)
                        .sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (Tensor tensor : tensors) {
            boolean single = Arrays.stream(tensor.values).allMatch(value -> value == (float) value);
            int start = data.position();
            for (double value : tensor.values) {
                if (single) {
                    data.putFloat((float) value);
                } else {
                    data.putDouble(value);
                }
            }
            ObjectNode entry = header.putObject(tensor.name).put("dtype", single ? "F32" : "F64");
            entry.set("shape", listOf(tensor.shape));
            entry.putArray("data_offsets").add(start).add(data.position());
        }
        byte[] text = header.toString().getBytes(StandardCharsets.UTF_8);
        int padding = -text.length & 7;
        out.write(ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong((long) text.length + padding)
                .array());
        out.write(text);
        out.write(" ".repeat(padding).getBytes(StandardCharsets.US_ASCII));
        out.write(data.array(), 0, data.position());
    }
}
