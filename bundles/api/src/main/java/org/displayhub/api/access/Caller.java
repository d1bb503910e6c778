package org.displayhub.api.access;

/** Whoever showed a token, by that token's name. */
public record Caller(String name, Role role) {
    /** The holder of the hub's own token. */
    public static final Caller ADMIN = new Caller("admin", Role.ADMIN);

    /** Returns the origin of this caller's commands. */
    public String origin() {
        return "token:" + name;
    }
}
