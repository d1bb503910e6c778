package org.displayhub.core.internal.command;

import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** What becomes of a command after a conversation. */
sealed interface Verdict {
    Verdict AT_ONCE = new Again(0);

    /** It needs another conversation, no sooner than this. */
    record Again(long millis) implements Verdict {}

    record End(Outcome outcome, @Nullable Value value, String message) implements Verdict {
        End(Outcome outcome, String message) {
            this(outcome, null, message);
        }

        static End done(@Nullable Value value) {
            return new End(Outcome.DONE, value, "");
        }
    }
}
