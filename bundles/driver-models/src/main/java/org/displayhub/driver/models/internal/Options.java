package org.displayhub.driver.models.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.displayhub.api.Texts;
import org.displayhub.api.ValueType;

/** The options of a choice. What a {@code value} means is up to the driver. */
public final class Options {
    private static final int MAX_OPTIONS = 500;
    private static final List<String> KEYS = List.of("value", "label", "aliases", "destructive");

    private final List<Entry> entries;
    private final ValueType.Choice choice;

    /** Reads the options under an entry; each may have the driver's keys besides the usual ones. */
    public Options(Entry options, String... driverKeys) {
        entries = options.children().stream().map(Entry::inLongForm).toList();
        if (entries.isEmpty() || entries.size() > MAX_OPTIONS) {
            throw options.mistake("needs from 1 to " + MAX_OPTIONS + " options");
        }
        List<String> keys = Stream.concat(KEYS.stream(), Stream.of(driverKeys)).toList();
        choice = new ValueType.Choice(
                entries.stream().map(entry -> option(entry, keys)).toList(), false);
        requireDistinctNames();
    }

    public ValueType.Choice choice() {
        return choice;
    }

    /** Returns each option's entry, whose key is its id. */
    public List<Entry> entries() {
        return entries;
    }

    /** Reads the values by option id, and refuses equal ones, which a reply could not tell apart. */
    public <V> Map<String, V> values(Function<Entry, V> reader) {
        Map<String, V> values = new LinkedHashMap<>();
        Map<V, Entry> owners = new LinkedHashMap<>();
        for (Entry option : entries) {
            V value = reader.apply(option.get("value"));
            Entry owner = owners.put(value, option);
            if (owner != null) {
                throw clash(owner, option, "the same value");
            }
            values.put(option.key(), value);
        }
        return values;
    }

    private static ValueType.Option option(Entry entry, Collection<String> keys) {
        if (!entry.key().matches("(?=.{1,64}$)-?[a-z0-9]++([-:.][a-z0-9]++)*+")) {
            throw entry.mistake(
                    "an option's id needs lower-case letters and digits, as in 'hdmi1', 'user-1' or '16:9'");
        }
        entry.allow(keys);
        List<String> aliases = entry.find("aliases").map(Entry::items).orElse(List.of()).stream()
                .map(Entry::text)
                .toList();
        String label = entry.find("label").map(Entry::text).orElseGet(() -> ChannelEntry.labelOf(entry.key()));
        return new ValueType.Option(entry.key(), label, aliases, entry.is("destructive"));
    }

    private void requireDistinctNames() {
        Map<String, Entry> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            ValueType.Option option = choice.options().get(i);
            for (String name : Stream.concat(Stream.of(option.id(), option.label()), option.aliases().stream())
                    .toList()) {
                Entry owner = owners.put(name, entry);
                if (owner != null && !owner.key().equals(entry.key())) {
                    throw clash(owner, entry, "the name " + Texts.quote(name));
                }
            }
        }
    }

    private static Mistake clash(Entry earlier, Entry later, String what) {
        return later.mistake(
                "shares " + what + " with '" + earlier.key() + "' (" + earlier.place() + "); change or remove one");
    }
}
