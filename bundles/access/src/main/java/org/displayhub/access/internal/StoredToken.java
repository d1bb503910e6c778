package org.displayhub.access.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;

/** A token as it is kept: with the SHA-256 of its secret, in hex. */
record StoredToken(Tokens.Entry entry, String digest) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    /** Returns nothing if the document is damaged, or of another version. */
    static Optional<StoredToken> read(String name, String document) {
        try {
            JsonNode json = JSON.readTree(document);
            String digest = json.path("sha256").asText();
            if (json.path("version").asInt() != VERSION || digest.isEmpty()) {
                return Optional.empty();
            }
            Role role = Role.of(json.path("role").asText());
            Instant created = Instant.parse(json.path("created").asText());
            return Optional.of(new StoredToken(new Tokens.Entry(name, role, created), digest));
        } catch (JsonProcessingException | DateTimeParseException | HubException e) {
            return Optional.empty();
        }
    }

    String document() {
        return JSON.createObjectNode()
                .put("version", VERSION)
                .put("role", entry.role().id())
                .put("created", entry.created().toString())
                .put("sha256", digest)
                .toString();
    }
}
