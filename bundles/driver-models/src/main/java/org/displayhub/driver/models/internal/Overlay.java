package org.displayhub.driver.models.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Texts;

/** Lays a file over the model that it extends. Inherited entries keep their order, and their place in their file. */
final class Overlay {
    private static final Entry.Content REMOVE = new Entry.Scalar("remove", false);

    private Overlay() {}

    static Entry apply(Map<String, Entry> inherited, Entry changes) {
        Map<String, Entry> merged = new LinkedHashMap<>(inherited);
        for (Entry change : changes.children()) {
            Entry old = merged.get(change.key());
            if (!change.content().equals(REMOVE)) {
                merged.put(change.key(), old == null ? fresh(change) : change(old, change));
            } else if (merged.remove(change.key()) == null) {
                throw change.place()
                        .mistake("cannot remove " + Texts.quote(change.key()) + ": "
                                + (inherited.isEmpty()
                                        ? "nothing is inherited here"
                                        : "it is not one of: "
                                                + Texts.printable(String.join(", ", inherited.keySet()), 200)));
            }
        }
        return changes.with(merged);
    }

    private static Entry fresh(Entry entry) {
        return isSection(entry) ? apply(Map.of(), entry) : entry;
    }

    private static Entry change(Entry old, Entry change) {
        // Either may be an option in its short form, whose label and marks must survive a new value.
        Entry below = isSection(change) ? old.inLongForm() : old;
        Entry above = isSection(old) && old.find("value").isPresent() ? change.inLongForm() : change;
        if (!isSection(below) || !isSection(above)) {
            return fresh(change);
        }
        // The keys of one kind of channel mean nothing to another.
        boolean newKind = kind(above).isPresent() && !kind(above).equals(kind(below));
        return newKind && kind(below).isPresent() ? fresh(above) : apply(below.section(), above);
    }

    private static Optional<String> kind(Entry entry) {
        return entry.find("kind").filter(kind -> !isSection(kind)).map(Entry::text);
    }

    private static boolean isSection(Entry entry) {
        return entry.content() instanceof Entry.Section;
    }
}
