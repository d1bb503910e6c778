package org.displayhub.simulator.pjlink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Replies that a test has put in the place of the device's own. The newest that fits is used. */
final class Overrides {
    /** Bytes to send for commands with that beginning; none means no reply. */
    static final class Rule {
        final byte[] reply;
        private final String prefix;
        private final boolean once;

        Rule(String prefix, byte[] reply, boolean once) {
            this.prefix = prefix;
            this.reply = reply.clone();
            this.once = once;
        }
    }

    private final List<Rule> rules = new ArrayList<>();

    void add(Rule rule) {
        rules.add(0, rule);
    }

    void clear() {
        rules.clear();
    }

    Optional<Rule> take(String command) {
        Optional<Rule> found = rules.stream()
                .filter(rule -> command.regionMatches(true, 0, rule.prefix, 0, rule.prefix.length()))
                .findFirst();
        found.filter(rule -> rule.once).ifPresent(rules::remove);
        return found;
    }
}
