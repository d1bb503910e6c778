package org.displayhub.core.internal.command;

import java.util.HashMap;
import java.util.Map;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;

/** Bounds the memory of what waits, such that a flood for some displays or groups shuts out no others. Thread-safe. */
public final class Room {
    /** The places that each display has whatever the others do: enough for "on, input, volume". */
    static final int OWN = 3;

    static final int SHARED = 20_000;
    /** A group's command keeps every member's result until the last has one. */
    static final int MEMBERS = 50_000;

    static final String FULL =
            "the hub is full: commands take all " + SHARED + " shared places, and the " + OWN + " of this display";

    private final Map<String, Integer> byDisplay = new HashMap<>();
    private final Map<String, Integer> byGroup = new HashMap<>();
    private int shared;
    private int members;

    /** Takes places for a command, if there are so many. */
    synchronized boolean take(String display, int places) {
        int held = byDisplay.getOrDefault(display, 0);
        int more = beyondOwn(held + places) - beyondOwn(held);
        if (shared + more > SHARED) {
            return false;
        }
        shared += more;
        add(byDisplay, display, places);
        return true;
    }

    synchronized void free(String display, int places) {
        int held = byDisplay.getOrDefault(display, 0);
        shared -= beyondOwn(held) - beyondOwn(held - places);
        add(byDisplay, display, -places);
    }

    /** Takes room for a group's command, or throws. A group with none under way always has room. */
    public synchronized void takeForGroup(String group, int size) {
        if (members + size > MEMBERS && byGroup.containsKey(group)) {
            throw new HubException(
                    HubException.Reason.UNAVAILABLE,
                    "group commands for at most " + MEMBERS + " displays may be under way; nothing was sent to "
                            + Texts.quote(group));
        }
        members += size;
        add(byGroup, group, 1);
    }

    public synchronized void freeForGroup(String group, int size) {
        members -= size;
        add(byGroup, group, -1);
    }

    private static int beyondOwn(int places) {
        return Math.max(0, places - OWN);
    }

    private static void add(Map<String, Integer> counts, String key, int change) {
        counts.merge(key, change, (old, by) -> old + by == 0 ? null : old + by);
    }
}
