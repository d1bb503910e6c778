package org.displayhub.api.access;

import java.util.Locale;

/** What a token may do. Each role may do all that those before it may. */
public enum Role {
    READ_ONLY,
    OPERATOR,
    ADMIN;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
