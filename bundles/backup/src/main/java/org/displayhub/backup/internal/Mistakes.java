package org.displayhub.backup.internal;

import java.util.ArrayList;
import java.util.List;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;

/** Collects a file's mistakes, so that one try tells of several. */
final class Mistakes {
    private static final int MAX_SHOWN = 10;
    private static final int MAX_LENGTH = 500;

    private final List<String> found = new ArrayList<>();

    /** Returns a mistake after which reading cannot go on. */
    static HubException fatal(int line, String problem) {
        return new HubException(HubException.Reason.INVALID, describe(line, problem));
    }

    void add(int line, String problem) {
        found.add(describe(line, problem));
    }

    void throwIfAny(String advice) {
        if (!found.isEmpty()) {
            int shown = Math.min(found.size(), MAX_SHOWN);
            String more = shown < found.size() ? "; and " + (found.size() - shown) + " more" : "";
            throw new HubException(
                    HubException.Reason.INVALID, String.join("; ", found.subList(0, shown)) + more + advice);
        }
    }

    private static String describe(int line, String problem) {
        return "line " + line + ": " + Texts.printable(problem, MAX_LENGTH);
    }
}
