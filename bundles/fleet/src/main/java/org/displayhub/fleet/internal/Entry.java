package org.displayhub.fleet.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/**
 * What one row says.
 *
 * @param given the row alone as a display; its id is empty where the row has none
 */
record Entry(int row, DisplayConfig given) {
    /** Returns the display to store. An empty cell clears a field, and a field without a column stays as it was. */
    DisplayConfig over(@Nullable DisplayConfig old, String id, Header header, Catalog catalog) {
        DisplayConfig base = old == null ? DisplayConfig.of(id, given.driver(), given.address()) : old;
        boolean sameDriver = base.driver().equals(given.driver());
        Map<String, Value> options = new HashMap<>(given.options());
        base.options().forEach((name, value) -> {
            Value wanted = options.get(name);
            boolean hasColumn = !header.letter(Header.OPTION + name).isEmpty();
            boolean stays = wanted == null
                    ? (!hasColumn || Cells.text(value).isEmpty())
                            && (sameDriver
                                    || catalog.setting(given.driver(), name).isPresent())
                    : isSame(value, wanted, name, catalog);
            if (stays) {
                options.put(name, value);
            }
        });
        List<String> groups = header.has("groups") ? given.groups() : base.groups();
        return new DisplayConfig(
                id,
                header.has("label") ? given.label() : base.label(),
                given.driver(),
                given.address(),
                header.has("model") || !sameDriver ? given.model() : base.model(),
                given.password(),
                groups,
                options);
    }

    /** The store keeps an option as it was typed, so "on" and true are no change. */
    private boolean isSame(Value stored, Value wanted, String option, Catalog catalog) {
        try {
            return Cells.text(stored).equals(Cells.text(wanted))
                    || catalog.setting(given.driver(), option)
                            .filter(setting -> setting.type().accept(stored).equals(wanted))
                            .isPresent();
        } catch (IllegalArgumentException storedIsInvalid) {
            return false;
        }
    }
}
