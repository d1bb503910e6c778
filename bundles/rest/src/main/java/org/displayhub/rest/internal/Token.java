package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.support.HubSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The admin's bearer token. Only its digest is kept, so a comparison takes the same time whatever its length. */
final class Token {
    private static final Logger LOG = LoggerFactory.getLogger(Token.class);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] digest;
    private final @Nullable String problem;

    private Token(String secret, @Nullable String problem) {
        this.digest = sha256(secret.getBytes(UTF_8));
        this.problem = problem;
    }

    /** Takes the token from the environment, else the hub's settings, else a file that it makes if need be. */
    static Token find(Map<String, String> environment, Map<String, ?> settings, Path userData) {
        return new HubSettings(environment, settings)
                .get("token")
                .map(secret -> new Token(secret, null))
                .orElseGet(() -> fromFile(userData.resolve("token")));
    }

    /** Returns why there is no token, if there is none. It matches nothing then. */
    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    boolean matches(byte[] offered) {
        return MessageDigest.isEqual(digest, sha256(offered));
    }

    private static Token fromFile(Path file) {
        try {
            Optional<String> kept = Files.exists(file) ? HubSettings.given(Files.readString(file)) : Optional.empty();
            if (kept.isPresent()) {
                restrict(file);
            }
            Token token = new Token(kept.isPresent() ? kept.get() : create(file), null);
            LOG.info("The API's token is in {}", file);
            return token;
        } catch (IOException e) {
            String problem = "The token file " + file + " cannot be used (" + e
                    + "). Let the hub's user read and write it, or set DISPLAYHUB_TOKEN; then restart the hub.";
            LOG.error("{}", problem);
            return new Token(randomSecret(), problem);
        }
    }

    /** A temporary file is owner-only from its first moment, and the rename shows it whole or not at all. */
    private static String create(Path file) throws IOException {
        String secret = randomSecret();
        Path draft = Files.createTempFile(file.getParent(), "token", ".new");
        try {
            Files.writeString(draft, secret + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        return secret;
    }

    private static void restrict(Path file) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException e) {
            // A secret mounted read-only into a container is still a good token.
            LOG.warn("Cannot make the token file owner-only: {}", e.toString());
        }
    }

    private static String randomSecret() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
