package org.displayhub.access.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.HubException.Reason;
import org.displayhub.api.Texts;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.support.Checks;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the named tokens. A secret is 256 random bits, so its digest needs neither salt nor a slow hash, and the time
 * that a look-up by digest takes gives nothing away.
 */
@Component(immediate = true)
public final class TokenService implements Tokens {
    static final int MAX_TOKENS = 1000;
    static final String KIND = "token";

    private static final Logger LOG = LoggerFactory.getLogger(TokenService.class);
    /** Lets people and secret scanners tell what they have found. */
    private static final String PREFIX = "dh_";

    private final SecureRandom random = new SecureRandom();
    private final Map<String, Entry> byDigest = new ConcurrentHashMap<>();
    private final Documents documents;
    private final Events events;
    private volatile boolean loaded;

    @Activate
    public TokenService(@Reference Documents documents, @Reference Events events) {
        this.documents = documents;
        this.events = events;
    }

    @Override
    public List<Entry> list() {
        return tokens().values().stream()
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    @Override
    public synchronized Issued create(String name, Role role) {
        checkIsFree(name);
        byte[] bits = new byte[32];
        random.nextBytes(bits);
        String secret = PREFIX + HexFormat.of().formatHex(bits);
        StoredToken token =
                new StoredToken(new Entry(name, role, Instant.now().truncatedTo(ChronoUnit.SECONDS)), digest(secret));
        documents.save(KIND, name, token.document());
        byDigest.put(token.digest(), token.entry());
        LOG.info("Made the {} token '{}'", role.id(), name);
        events.publish(new HubEvent.TokenChanged(name, HubEvent.Change.ADDED));
        return new Issued(token.entry(), secret);
    }

    private void checkIsFree(String name) {
        if (!Checks.isId(name)) {
            throw HubException.invalid("name", "must be " + Checks.ID_RULE);
        } else if (name.equalsIgnoreCase(Caller.ADMIN.name())) {
            throw HubException.invalid("name", "'admin' is the hub's own token");
        } else if (tokens().values().stream().anyMatch(token -> token.name().equalsIgnoreCase(name))) {
            throw new HubException(Reason.CONFLICT, "there is a token '" + name + "' already; revoke it first");
        } else if (tokens().size() >= MAX_TOKENS) {
            throw new HubException(Reason.CONFLICT, "a hub has at most " + MAX_TOKENS + " tokens; revoke one first");
        }
    }

    @Override
    public synchronized void revoke(String name) {
        if (name.equals(Caller.ADMIN.name())) {
            throw HubException.invalid("name", "the hub's own token is not revoked but replaced, in its settings");
        }
        Entry token = tokens().values().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new HubException(Reason.NOT_FOUND, "there is no token " + Texts.quote(name)));
        documents.delete(KIND, name);
        byDigest.values().remove(token);
        LOG.info("Revoked the token '{}'", name);
        events.publish(new HubEvent.TokenChanged(name, HubEvent.Change.REMOVED));
    }

    @Override
    public Optional<Caller> holder(String secret) {
        try {
            return Optional.ofNullable(tokens().get(digest(secret)))
                    .map(token -> new Caller(token.name(), token.role()));
        } catch (HubException refusedStore) {
            return Optional.empty(); // the health route tells why
        }
    }

    /** Loads on first use, so that a refused store fails each call with its cause, and not the component. */
    private Map<String, Entry> tokens() {
        if (!loaded) {
            load();
        }
        return byDigest;
    }

    private synchronized void load() {
        if (!loaded) {
            documents
                    .load(KIND)
                    .forEach((name, document) -> StoredToken.read(name, document)
                            .ifPresentOrElse(
                                    token -> byDigest.put(token.digest(), token.entry()),
                                    () -> LOG.warn(
                                            "Passed over the token {}, which is damaged or of a newer version",
                                            Texts.quote(name))));
            loaded = true;
        }
    }

    private static String digest(String secret) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
