package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import org.displayhub.api.access.Authenticator;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Tokens;
import org.displayhub.api.spi.Parts;
import org.jspecify.annotations.Nullable;

/** Knows callers by their tokens. The hub's own needs neither the store nor the feature of the named ones. */
final class Gate implements Authenticator {
    private static final String SCHEME = "Bearer ";
    private static final String CHALLENGE = "Bearer realm=\"DisplayHub\"";

    private final Parts parts;
    private volatile Token own;

    Gate(Token own, Parts parts) {
        this.own = own;
        this.parts = parts;
    }

    Token own() {
        return own;
    }

    void use(Token next) {
        own = next;
    }

    @Override
    public Optional<Caller> identify(@Nullable String authorization) {
        return secret(authorization).flatMap(this::holder);
    }

    /** Returns the caller, or throws a 401. */
    Caller admit(@Nullable String authorization) {
        String secret = secret(authorization)
                .orElseThrow(() -> new Problem(401, "Send a token in the header 'Authorization: Bearer <token>'.")
                        .withHeader("WWW-Authenticate", CHALLENGE));
        return holder(secret)
                .orElseThrow(() -> new Problem(401, "That is not a token of this hub, or it was revoked.")
                        .withHeader("WWW-Authenticate", CHALLENGE + ", error=\"invalid_token\""));
    }

    private Optional<Caller> holder(String secret) {
        // The container decoded the header as Latin-1; this gives back the bytes that were sent.
        return own.matches(secret.getBytes(ISO_8859_1))
                ? Optional.of(Caller.ADMIN)
                : parts.find(Tokens.class).flatMap(tokens -> tokens.holder(secret));
    }

    private static Optional<String> secret(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }
}
