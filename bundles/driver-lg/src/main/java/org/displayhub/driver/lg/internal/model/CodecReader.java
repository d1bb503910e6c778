package org.displayhub.driver.lg.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Entry;
import org.displayhub.driver.models.internal.Options;

/** Reads the keys that describe a value, of a channel or of a record's field. */
final class CodecReader {
    /** The keys of each kind. */
    private static final Map<String, List<String>> KEYS = Map.of(
            "switch", List.of("on", "off"),
            "choice", List.of("options"),
            "number", List.of("min", "max", "unit", "bytes", "step", "offset"),
            "level", List.of("min", "max", "unit", "bytes", "step", "offset"),
            "date", List.of("min", "max"),
            "time", List.of("seconds"),
            "flags", List.of("options", "inverted"),
            "ranking", List.of("options"),
            "record", List.of("fields"));

    private static final List<String> FIELD_KINDS = List.of("switch", "choice", "number", "date", "time", "flags");
    private static final Pattern BYTE = Pattern.compile("(?:0[xX])?(\\p{XDigit}{2})");
    private static final int MAX_FIELDS = 16;
    private static final int MAX_SCALE = 1_000_000;

    private CodecReader() {}

    static List<String> keys(String kind) {
        return requireNonNull(KEYS.get(kind));
    }

    static Codec read(String kind, Entry entry) {
        return switch (kind) {
            case "switch" -> toggle(entry);
            case "choice" -> choice(entry);
            case "number", "level" -> number(entry);
            case "date" -> date(entry);
            case "time" -> new TimeCodec(entry.is("seconds"));
            case "flags" -> flags(entry);
            case "ranking" -> new RankingCodec(choice(entry));
            default -> fields(entry);
        };
    }

    static RecordCodec fields(Entry entry) {
        List<Entry> fields = entry.get("fields").children();
        if (fields.isEmpty() || fields.size() > MAX_FIELDS) {
            throw entry.get("fields").mistake("needs from 1 to " + MAX_FIELDS + " fields");
        }
        return new RecordCodec(fields.stream().map(CodecReader::part).toList());
    }

    /** Reads bytes as the manuals print them, {@code 00 ff}, or as a list. */
    static List<Integer> bytes(Entry entry) {
        List<Integer> bytes = new ArrayList<>();
        for (Entry item : entry.items()) {
            for (String word : item.text().split(" +", -1)) {
                Matcher hex = BYTE.matcher(word);
                if (!hex.matches()) {
                    throw item.mistake(Texts.quote(word) + " is not two hex digits, such as 01 or C0");
                }
                bytes.add(Integer.parseInt(hex.group(1), 16));
            }
        }
        if (bytes.isEmpty()) {
            throw entry.mistake("needs a value");
        }
        return List.copyOf(bytes);
    }

    private static int oneByte(Entry entry) {
        List<Integer> bytes = bytes(entry);
        if (bytes.size() > 1) {
            throw entry.mistake("needs one byte");
        }
        return bytes.get(0);
    }

    private static RecordCodec.Part part(Entry field) {
        String label = field.label();
        String kind = field.get("kind").oneOf(FIELD_KINDS);
        field.allow(Stream.concat(Stream.of("kind", "label", "default", "optional"), keys(kind).stream())
                .toList());
        Codec codec = read(kind, field);
        Value fallback = field.find("default").map(given -> value(given, codec)).orElse(null);
        return new RecordCodec.Part(field.id(), label, codec, fallback, field.is("optional"));
    }

    private static Value value(Entry entry, Codec codec) {
        try {
            Value value = codec.type().accept(Value.of(entry.text()));
            return codec.decode(Data.of(codec.encode(value)));
        } catch (IllegalArgumentException e) {
            throw entry.mistake(String.valueOf(e.getMessage()));
        }
    }

    private static Codec toggle(Entry entry) {
        List<Integer> on = entry.find("on").map(CodecReader::bytes).orElse(List.of(1));
        List<Integer> off = entry.find("off").map(CodecReader::bytes).orElse(List.of(0));
        if (!Collections.disjoint(on, off)) {
            throw entry.mistake("'on' and 'off' need different values");
        }
        return new SwitchCodec(on, off);
    }

    private static ChoiceCodec choice(Entry entry) {
        Options options = new Options(entry.get("options"), "also");
        Map<String, Integer> codes = options.values(CodecReader::oneByte);
        Map<Integer, String> ids = new HashMap<>();
        for (Entry option : options.entries()) {
            option.find("also").map(CodecReader::bytes).orElse(List.of()).forEach(code -> {
                String other = ids.put(code, option.key());
                if (other != null) {
                    throw option.get("also").mistake("%02X already reads as '%s'".formatted(code, other));
                }
            });
        }
        // An option that a user adds takes its code from an inherited 'also'.
        codes.forEach((id, code) -> ids.put(code, id));
        return new ChoiceCodec(options.choice(), Map.copyOf(codes), Map.copyOf(ids));
    }

    private static Codec flags(Entry entry) {
        Options options = new Options(entry.get("options"));
        return new FlagsCodec(options.choice(), options.values(CodecReader::oneByte), entry.is("inverted"));
    }

    private static Codec number(Entry entry) {
        String bytes = entry.find("bytes")
                .map(given -> given.oneOf(List.of("1", "2", "3", "4", "any")))
                .orElse("1");
        boolean elastic = bytes.equals("any");
        int offset = number(entry, "offset", -MAX_SCALE, MAX_SCALE, 0);
        int min = number(entry, "min", offset, Integer.MAX_VALUE, offset);
        Long max = entry.find("max")
                .map(given -> (long) given.number(min, Integer.MAX_VALUE))
                .orElse(null);
        NumberCodec codec = new NumberCodec(
                new ValueType.Range(
                        (long) min, max, entry.find("unit").map(Entry::text).orElse("")),
                elastic ? 1 : Integer.parseInt(bytes),
                elastic,
                number(entry, "step", 1, MAX_SCALE, 1),
                offset);
        if (!elastic) {
            Stream.of("min", "max").flatMap(key -> entry.find(key).stream()).forEach(bound -> value(bound, codec));
        }
        return codec;
    }

    private static Codec date(Entry entry) {
        int last = DateCodec.EPOCH + Data.FF - 1;
        int first = number(entry, "min", DateCodec.EPOCH, last, DateCodec.EPOCH);
        return new DateCodec(first, number(entry, "max", first, last, last));
    }

    private static int number(Entry entry, String key, int min, int max, int otherwise) {
        return entry.find(key).map(given -> given.number(min, max)).orElse(otherwise);
    }
}
