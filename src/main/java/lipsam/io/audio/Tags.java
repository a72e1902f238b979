package lipsam.io.audio;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file says besides its samples, to be carried over to a result.
 *
 * @param fields such as title and artist, under FFmpeg's names in lower case
 * @param speakers the channel layout, with one bit for each channel's speaker as in WAV; 0 if it is not known
 * @param chunks a WAV file's broadcast header, markers and the like, as they were stored
 * @param rate in hertz, at which the time reference and the markers count samples; 0 if there are none
 */
public record Tags(Map<String, String> fields, int speakers, List<Chunk> chunks, int rate) {
    public static final Tags NONE = new Tags(Map.of(), 0, List.of(), 0);

    /** The first sample's number, counted from midnight, by which an editor puts a take back in its place. */
    static final String TIME_REFERENCE = "time_reference";

    /** The eighteen speakers that WAV names, which FFmpeg numbers alike. */
    static final int WAV_SPEAKERS = (1 << 18) - 1;

    /** These describe the old encoding or level, and would be false of a result. */
    private static final Pattern STALE = Pattern.compile(
            "encoder(_options|-\\w+)?|(major|compatible)_brands?|minor_version|handler_name|vendor_id|duration|tlen|bps.*"
                    + "|number_of_.*|_statistics.*|itun(smpb|norm)|replaygain_.*|r128_.*|waveformatextensible_.*");

    /** A chunk of a WAV file. */
    public record Chunk(String id, byte[] bytes) {}

    static Tags of(Map<String, String> found) {
        Map<String, String> fields = new LinkedHashMap<>();
        found.forEach((name, value) -> {
            String key = name.toLowerCase(Locale.ROOT);
            boolean empty = key.isEmpty() || value.isBlank() || (key.equals("language") && value.equals("und"));
            if (!empty && !STALE.matcher(key).matches()) {
                fields.put(key, value);
            }
        });
        return new Tags(Collections.unmodifiableMap(fields), 0, List.of(), 0);
    }

    Tags withSpeakers(int mask) {
        return new Tags(fields, mask, chunks, rate);
    }

    Tags withChunk(String id, byte[] bytes) {
        return and(new Tags(Map.of(), 0, List.of(new Chunk(id, bytes)), 0));
    }

    Tags countedAt(int hertz) {
        return new Tags(fields, speakers, chunks, hertz);
    }

    /** Where both say something, these win. */
    Tags and(Tags more) {
        Map<String, String> all = new LinkedHashMap<>(fields);
        more.fields.forEach(all::putIfAbsent);
        return new Tags(
                Collections.unmodifiableMap(all),
                speakers == 0 ? more.speakers : speakers,
                Stream.concat(chunks.stream(), more.chunks.stream()).toList(),
                Math.max(rate, more.rate));
    }

    public OptionalLong timeReference() {
        String text = fields.getOrDefault(TIME_REFERENCE, "");
        return text.matches("\\d{1,18}") ? OptionalLong.of(Long.parseLong(text)) : OptionalLong.empty();
    }

    /** Whether the layout is unknown, or is mono or stereo, which every reader assumes. */
    boolean hasPlainLayout() {
        return speakers == 0 || speakers == 0x4 || speakers == 0x3;
    }

    /** For an excerpt that starts this many seconds into the file. */
    public Tags from(double seconds) {
        return seconds == 0 ? this : moved(seconds, rate);
    }

    /** For a result with this rate and number of channels. */
    Tags fitted(int hertz, int channels) {
        return (hertz == rate || rate == 0 ? this : moved(0, hertz))
                .withSpeakers(Integer.bitCount(speakers) == channels ? speakers : 0);
    }

    /** The time reference is counted anew. The other chunks hold places that would be wrong, and are dropped. */
    private Tags moved(double seconds, int hertz) {
        Map<String, String> all = new LinkedHashMap<>(fields);
        timeReference()
                .ifPresent(first ->
                        all.put(TIME_REFERENCE, Long.toString(Math.round((first / (double) rate + seconds) * hertz))));
        List<Chunk> kept =
                chunks.stream().filter(chunk -> chunk.id.matches("bext|id3 ")).toList();
        return new Tags(Collections.unmodifiableMap(all), speakers, kept, hertz);
    }
}
