package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.displayhub.api.driver.Failure.Kind.DENIED;
import static org.displayhub.api.driver.Failure.Kind.SILENT;
import static org.displayhub.api.driver.Failure.Kind.UNREACHABLE;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.Texts;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.pjlink.internal.Options.Auth;

/** The greeting of each connection, and the choice between SHA-256 and MD5. */
final class Login {
    private static final Pattern GREETING = Pattern.compile("PJLINK\\s*+(?:0|1\\s*+(\\S++))", CASE_INSENSITIVE);
    private static final Pattern OFFER = Pattern.compile("PJLINK\\s*+2\\s*+(\\p{XDigit}{32})", CASE_INSENSITIVE);
    private static final Pattern REACTION = Pattern.compile("PJLINK|ERR", CASE_INSENSITIVE);

    private static final Request LISTEN = Request.listen(Reply.LINES).expecting(Login::isReaction);
    private static final Request PROBE =
            Request.query("PJLINK 2\r".getBytes(US_ASCII), Reply.LINES).expecting(Login::isReaction);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(2);

    /** Devices hold back a rejection for 2 s. */
    private static final Duration REJECTION_TIMEOUT = Duration.ofSeconds(3);

    // Keys and values in the display's memory.
    private static final String METHOD = "auth";
    private static final String MD5 = "md5";
    private static final String SHA256 = "sha256";
    private static final String ACCEPTED = "accepted";

    private final Options options;
    private final String password;
    private final Map<String, String> memory;
    private final RandomGenerator random;

    /** What the next command must carry; empty once it has. */
    private String digest = "";

    private boolean lastCarriedDigest;

    Login(DeviceContext context, Options options, RandomGenerator random) {
        this.options = options;
        this.password = Objects.requireNonNullElse(context.config().password(), "");
        this.memory = context.memory();
        this.random = random;
    }

    Step<Done> handshake() {
        return Step.ask(LISTEN)
                .recover(SILENT, silence -> Step.fail(UNREACHABLE, "connected, but no PJLink greeting came"))
                .then(this::greeted)
                .accept(proof -> digest = proof);
    }

    Request seal(Request request) {
        lastCarriedDigest = !digest.isEmpty();
        if (!lastCarriedDigest) {
            return request;
        }
        Request sealed = request.behindSecret(digest.getBytes(US_ASCII));
        digest = "";
        return options.timeout().compareTo(REJECTION_TIMEOUT) < 0 ? sealed.within(REJECTION_TIMEOUT) : sealed;
    }

    /** Notes an ordinary reply, which is the only sign that the password is right. */
    void accepted() {
        memory.put(ACCEPTED, "yes");
    }

    /**
     * Notes {@code PJLINK ERRA}, and says whether a new connection is worth a try. It is if the password worked until
     * now: another controller may have renewed the challenge, or new firmware may want SHA-256.
     */
    boolean rejected() {
        if (lastCarriedDigest) {
            memory.remove(METHOD, MD5);
        }
        return memory.remove(ACCEPTED) != null;
    }

    /** Yields the digest that a greeting calls for. */
    private Step<String> greeted(byte[] frame) {
        String line = Reply.text(frame);
        Matcher greeting = GREETING.matcher(line);
        if (!greeting.find()) {
            return Step.fail(
                    Reply.of(frame).isDenial() ? DENIED : UNREACHABLE, "the device greets with " + Texts.quote(line));
        }
        String challenge = greeting.group(1);
        if (challenge == null) {
            return Step.of("");
        } else if (password.isEmpty()) {
            return Step.fail(DENIED, "the device asks for a password, and none is set");
        }
        return switch (options.auth()) {
            case MD5 -> Step.of(Digests.md5(challenge, password));
            case SHA256_DIRECT -> Step.of(Digests.sha256Direct(challenge, password));
            case SHA256 -> probe();
            case AUTO -> MD5.equals(memory.get(METHOD)) ? Step.of(Digests.md5(challenge, password)) : probe();
        };
    }

    private Step<String> probe() {
        boolean offeredBefore = SHA256.equals(memory.get(METHOD));
        boolean mayFallBack = options.auth() == Auth.AUTO && !offeredBefore;
        Supplier<Step<String>> declined = mayFallBack ? this::fallBack : this::refuseDowngrade;
        return Step.ask(mayFallBack ? PROBE.within(PROBE_TIMEOUT) : PROBE)
                .either(
                        frame -> {
                            Matcher offer = OFFER.matcher(Reply.text(frame));
                            return offer.find() ? Step.of(sha256(offer.group(1))) : declined.get();
                        },
                        failure -> offeredBefore ? Step.fail(UNREACHABLE, failure.message()) : declined.get());
    }

    private String sha256(String theirs) {
        memory.put(METHOD, SHA256);
        byte[] ours = new byte[Digests.NONCE_BYTES];
        random.nextBytes(ours);
        return Digests.sha256(HexFormat.of().parseHex(theirs), ours, password);
    }

    /** The probe has spoilt this connection; the handshake starts again on the next. */
    private Step<String> fallBack() {
        memory.put(METHOD, MD5);
        return Step.reconnect().map(done -> "");
    }

    private Step<String> refuseDowngrade() {
        return Step.fail(
                DENIED,
                (options.auth() == Auth.AUTO ? "the device no longer offers" : "the device does not offer")
                        + " SHA-256; set the option auth to md5 to allow the weaker method");
    }

    private static boolean isReaction(byte[] frame) {
        return REACTION.matcher(Reply.text(frame)).find();
    }
}
