package org.displayhub.api.access;

import java.util.Locale;
import java.util.stream.Stream;
import org.displayhub.api.HubException;

/** What a token may do. Each role may do all that those before it may. */
public enum Role {
    READ_ONLY,
    OPERATOR,
    ADMIN;

    /**
     * Returns the role with this {@link #id}, in any case.
     *
     * @throws HubException if there is none
     */
    public static Role of(String id) {
        return Stream.of(values())
                .filter(role -> role.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> HubException.invalid("role", "must be read-only, operator or admin"));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
