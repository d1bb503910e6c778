package org.displayhub.api.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/** The named tokens; the hub's own is not among them. Methods are safe on any thread, and a change is on disk on return. */
@ProviderType
public interface Tokens {
    /** Returns every token, by name. */
    List<Entry> list();

    /**
     * Makes a token. Only a digest of its secret is kept.
     *
     * @param name 1 to 64 letters, digits, {@code -} and {@code _}
     * @throws HubException if the name is invalid or taken, there are 1,000 tokens, or the store fails
     */
    Issued create(String name, Role role);

    /**
     * Makes a token worthless, and so ends its open streams.
     *
     * @throws HubException if there is no such token, or the store fails
     */
    void revoke(String name);

    /** Returns whose secret this is. It waits for no change that is under way. */
    Optional<Caller> holder(String secret);

    /** A token without its secret. */
    record Entry(String name, Role role, Instant created) {}

    /** A new token, and the only copy of its secret. */
    record Issued(Entry entry, String secret) {
        @Override
        public String toString() {
            return entry.toString();
        }
    }
}
