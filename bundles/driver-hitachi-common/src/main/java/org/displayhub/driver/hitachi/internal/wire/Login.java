package org.displayhub.driver.hitachi.internal.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/**
 * The MD5 challenge of a TCP connection. Nothing announces one, and without authentication the projector is silent. So
 * the first connection starts with a harmless probe, and later ones rely on what that showed.
 */
final class Login {
    static final String UNANSWERED =
            "no reply, though the port is open; check the cable behind a serial server, or try PJLink";

    private static final int CHALLENGE_LENGTH = 8;
    private static final String HABIT = "challenge";

    /** A projector that has sent its challenge may never answer the probe. A new connection is then quicker. */
    private static final Duration PROBE_PATIENCE = Duration.ofSeconds(1);

    /** When this projector sends its challenge. */
    private enum Habit {
        UNKNOWN,
        NEVER,
        ON_CONNECT,
        AFTER_A_COMMAND
    }

    private final String password;
    private final Map<String, String> memory;
    private @Nullable String digest;

    Login(String password, Map<String, String> memory) {
        this.password = password;
        this.memory = memory;
    }

    /** Starts a connection; {@code probe} finds the reply to a get, should one be needed. */
    Optional<Step<Done>> handshake(ReplyFinder probe) {
        digest = null;
        return switch (habit()) {
            case NEVER -> Optional.empty();
            case ON_CONNECT ->
                Optional.of(awaitChallenge().recover(Failure.Kind.SILENT, none -> startAgain(Habit.AFTER_A_COMMAND)));
            case UNKNOWN, AFTER_A_COMMAND -> Optional.of(probe(probe));
        };
    }

    /** The manuals want the digest once, but some firmware wants it on every command. */
    Request seal(Request request) {
        return digest == null ? request : request.behindSecret(digest.getBytes(US_ASCII));
    }

    /** Takes note of a failed authentication, and returns whether a challenge was missed that a new connection brings. */
    boolean missedChallenge() {
        if (digest == null) {
            learn(Habit.ON_CONNECT);
        }
        return digest == null;
    }

    /** A projector that has had authentication switched on may ignore what has no digest. */
    void unanswered() {
        if (habit() == Habit.NEVER) {
            learn(Habit.UNKNOWN);
        }
    }

    <T> Step<T> denied() {
        return Step.fail(
                Failure.Kind.DENIED,
                password.isEmpty() ? "the projector wants a password" : "the projector rejected the password");
    }

    private Step<Done> probe(ReplyFinder probe) {
        byte[] get = probe.port().wrap(Frame.get(Frame.POWER), probe.id());
        Framer challengeOrReply = input -> {
            Framer.Cut cut = challenge(input);
            return cut instanceof Framer.Junk && Reply.length(input.get(0)) > 0 ? firstReply(input, probe) : cut;
        };
        return Step.ask(Request.query(get, challengeOrReply).keepingInput())
                .either(
                        first -> Reply.length(first[0]) == 0
                                ? challenged(first, probe)
                                : answered(probe.read(first).reply()),
                        silence -> {
                            // Behind a serial server, a projector in deep standby may hear nothing but power-on.
                            learn(habit() == Habit.UNKNOWN ? Habit.NEVER : habit());
                            return Step.fail(silence.kind(), UNANSWERED);
                        });
    }

    /** Takes the probe's reply off the line too, lest it pass for the next command's. */
    private Step<Done> challenged(byte[] challenge, ReplyFinder probe) {
        answer(challenge);
        Request rest = Request.listen(probe);
        return Step.ask(habit() == Habit.ON_CONNECT ? rest.within(PROBE_PATIENCE) : rest)
                .either(
                        bytes -> {
                            Reply reply = probe.read(bytes).reply();
                            boolean letIn = reply.kind() == Reply.Kind.VALUE || reply.kind() == Reply.Kind.NOT_NOW;
                            return letIn ? answered(reply) : Step.done();
                        },
                        silence -> startAgain(Habit.ON_CONNECT));
    }

    private Step<Done> answered(Reply reply) {
        if (reply.kind() != Reply.Kind.DENIED) {
            digest = null;
            learn(Habit.NEVER);
            return Step.done();
        }
        return awaitChallenge()
                .recover(
                        Failure.Kind.SILENT,
                        none -> habit() == Habit.UNKNOWN
                                ? startAgain(Habit.ON_CONNECT)
                                : Step.fail(
                                        Failure.Kind.DENIED, "the projector wants a password, but sent no challenge"));
    }

    private Step<Done> awaitChallenge() {
        return Step.ask(Request.listen(Login::challenge)).accept(this::answer);
    }

    private void answer(byte[] challenge) {
        try {
            MessageDigest md5 = MessageDigest.getInstance("MD5");
            md5.update(challenge);
            digest = HexFormat.of().formatHex(md5.digest(password.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no MD5", e);
        }
        if (habit() == Habit.UNKNOWN) {
            learn(Habit.ON_CONNECT);
        }
    }

    private Step<Done> startAgain(Habit habit) {
        learn(habit);
        return Step.reconnect();
    }

    /** Hex digits are usual, but any ASCII will do. */
    private static Framer.Cut challenge(ByteBuffer input) {
        int length = 0;
        while (length < Math.min(input.limit(), CHALLENGE_LENGTH) && input.get(length) > ' ') {
            length++;
        }
        if (length == CHALLENGE_LENGTH) {
            return new Framer.Frame(length);
        }
        return length == input.limit() ? Framer.MORE : new Framer.Junk(Math.max(1, length));
    }

    /** Cuts just the reply that the input starts with, since the challenge may follow it. */
    private static Framer.Cut firstReply(ByteBuffer input, ReplyFinder replies) {
        int length = replies.length(input.get(0));
        if (input.limit() < length) {
            return Framer.MORE;
        }
        return replies.cut(input.slice(0, length)) instanceof Framer.More
                ? new Framer.Junk(length)
                : new Framer.Frame(length);
    }

    private Habit habit() {
        return Stream.of(Habit.values())
                .filter(habit -> habit.name().equals(memory.get(HABIT)))
                .findAny()
                .orElse(Habit.UNKNOWN);
    }

    private void learn(Habit habit) {
        memory.put(HABIT, habit.name());
    }
}
