package org.displayhub.driver.models.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/**
 * A key of a model file with what follows it, which remembers where it was written. Each way of reading it throws a
 * {@link Mistake} if it holds something else.
 */
public record Entry(String key, Place place, Content content) {
    private static final int MAX_TEXT = 100;

    /** What follows a key. */
    public sealed interface Content {}

    /** Text as it was typed: YAML's guesses at booleans and numbers are never made. */
    record Scalar(String text, boolean quoted) implements Content {}

    record Sequence(List<Entry> items) implements Content {
        Sequence {
            items = List.copyOf(items);
        }
    }

    record Section(Map<String, Entry> entries) implements Content {
        Section {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }
    }

    /** Returns a complaint that names this key and its line. */
    public Mistake mistake(String text) {
        return place.mistake(Texts.printable(key, MAX_TEXT) + ": " + text);
    }

    /** Returns a complaint that the text is not what was wanted. */
    public Mistake isNot(String wanted) {
        return mistake(Texts.quote(text()) + " is not " + wanted);
    }

    public String text() {
        if (!(content instanceof Scalar scalar)) {
            throw mistake("needs one value; put it in quotes if it holds brackets or a colon");
        }
        String text = scalar.text();
        if (text.isEmpty()) {
            throw mistake("needs a value");
        } else if (text.length() > MAX_TEXT || !Texts.printable(text).equals(text)) {
            throw mistake("needs one line of at most " + MAX_TEXT + " printable characters");
        }
        return text;
    }

    /** Returns the key, where that is an id which the user chose. */
    public String id() {
        if (!key.matches(ChannelEntry.KEBAB_CASE)) {
            throw mistake("an id needs lower-case letters, digits and hyphens, as in 'main-board'");
        }
        return key;
    }

    /** Reads the {@code label} under this key, or makes one from the {@link #id}. */
    public String label() {
        return find("label").map(Entry::text).orElse(ChannelEntry.labelOf(id()));
    }

    public boolean flag() {
        return accept(ValueType.SWITCH).equals(new Value.Bool(true));
    }

    /** Reads a decimal number. */
    public int number(int min, int max) {
        return Integer.parseInt(accept(ValueType.Range.of(min, max)).toString());
    }

    /** Reads one of these words, in any case. */
    public String oneOf(Collection<String> words) {
        return accept(ValueType.Choice.of(words.toArray(String[]::new))).toString();
    }

    private Value accept(ValueType type) {
        try {
            return type.accept(new Value.Text(text()));
        } catch (IllegalArgumentException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    /** Reads a list; a lone value counts as a list of one. */
    public List<Entry> items() {
        return content instanceof Sequence sequence ? sequence.items() : List.of(this);
    }

    /** Returns the keys under this one, in the order of the file. */
    public List<Entry> children() {
        return List.copyOf(section().values());
    }

    public Optional<Entry> find(String name) {
        return Optional.ofNullable(section().get(name));
    }

    public Entry get(String name) {
        return find(name).orElseThrow(() -> mistake("needs the key '" + name + "'"));
    }

    /** Reads the flag under this key, which is false where it is left out. */
    public boolean is(String name) {
        return find(name).map(Entry::flag).orElse(false);
    }

    /** Refuses any key but these. */
    public void allow(Collection<String> names) {
        for (Entry child : children()) {
            if (!names.contains(child.key)) {
                throw child.place.mistake("unknown key " + Texts.quote(child.key) + " in " + Texts.quote(key)
                        + "; use one of: " + String.join(", ", names));
            }
        }
    }

    /** Spells out the short form: {@code cinema: 0001} stands for {@code cinema: {value: 0001}}. */
    Entry inLongForm() {
        return content instanceof Scalar ? with(Map.of("value", new Entry("value", place, content))) : this;
    }

    Entry with(Map<String, Entry> entries) {
        return new Entry(key, place, new Section(entries));
    }

    Map<String, Entry> section() {
        if (content instanceof Section section) {
            return section.entries();
        }
        throw mistake("needs 'key: value' pairs, indented below it or between { and }");
    }
}
