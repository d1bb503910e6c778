package org.displayhub.driver.hitachi.internal.wire;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.displayhub.api.Address;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** Exchanges frames with one projector: authenticates, sends again what was not taken, and sees through test data. */
public final class Line {
    private static final int MAX_SENDS = 3;
    private static final int MAX_CONFIRMATIONS = 3;
    private static final int MAX_PROOFS = 4;
    private static final int LAST_POWER_STATE = 2;
    private static final Duration BUSY_WAIT = Duration.ofMillis(200);

    private final Port port;
    private final @Nullable Login login;

    /** The word that each type last had, or was set to. */
    private final Map<Integer, Integer> expected = new HashMap<>();

    private int requests;

    public Line(Port port, DeviceContext context) {
        this(port, context.address(), requireNonNullElse(context.config().password(), ""), context.memory());
    }

    public Line(Port port, Address address, String password, Map<String, String> memory) {
        this.port = port;
        this.login = address instanceof Address.Tcp ? new Login(password, memory) : null;
    }

    public Optional<Step<Done>> handshake() {
        return login == null ? Optional.empty() : login.handshake(nextFinder(Frame.Verb.GET, reply -> false));
    }

    public Request seal(Request request) {
        return login == null ? request : login.seal(request);
    }

    /** Returns whether the projector could be reached and said nothing, be it to the handshake. */
    public static boolean isSilence(Failure failure) {
        return failure.kind() == Failure.Kind.SILENT || failure.message().equals(Login.UNANSWERED);
    }

    /**
     * Succeeds once two power gets in a row each draw a fitting reply and nothing else. Any binary stream holds something
     * like a reply: Telnet's window size option reads as "busy".
     */
    public Step<Done> proveProjector() {
        return prove(false, MAX_PROOFS);
    }

    private Step<Done> prove(boolean lastFitted, int tries) {
        return send(Frame.get(Frame.POWER), false, MAX_SENDS).then(found -> {
            Reply reply = found.reply();
            boolean fits = found.alone()
                    && (reply.kind() == Reply.Kind.NOT_NOW
                            || (reply.kind() == Reply.Kind.VALUE && reply.word() <= LAST_POWER_STATE));
            if (fits && lastFitted) {
                return Step.done();
            }
            return tries > 1
                    ? prove(fits, tries - 1)
                    : Step.fail(Failure.Kind.GARBLED, "the replies are no projector's");
        });
    }

    /** Reads a type, or fails as the reply says. */
    public Step<Integer> read(int type) {
        return get(type).then(Reply::orFail);
    }

    /**
     * Asks for a type. A bare reply has nothing that tells it from test data, so news counts only once a second get
     * agrees.
     */
    public Step<Reply> get(int type) {
        return send(Frame.get(type), false, MAX_SENDS).then(found -> {
            Reply reply = found.reply();
            Integer before = expected.get(type);
            boolean news = before == null ? type == Frame.POWER || !found.alone() : before != reply.word();
            return port == Port.BARE && reply.kind() == Reply.Kind.VALUE && news
                    ? confirm(type, reply, MAX_CONFIRMATIONS)
                    : Step.of(believe(type, reply));
        });
    }

    /** Reads a type with one get, for a caller that checks the word in its own way. */
    public Step<Integer> glance(int type) {
        return send(Frame.get(type), false, MAX_SENDS)
                .then(found -> believe(type, found.reply()).orFail());
    }

    /** Asks once more for a type whose {@link #glance} is in doubt. */
    public Step<Integer> recheck(int type) {
        return send(Frame.get(type), true, MAX_SENDS)
                .then(found -> believe(type, found.reply()).orFail());
    }

    /** Sends a change, and again while the projector says that it did not take it. */
    public Step<Reply> change(Frame frame) {
        return send(frame, false, MAX_SENDS).map(found -> {
            if (frame.verb() == Frame.Verb.SET && found.reply().isSuccess()) {
                expected.put(frame.type(), frame.value());
            } else if (found.reply().isSuccess()) {
                // A level that we stepped is bound to read differently.
                expected.remove(frame.type());
            }
            return found.reply();
        });
    }

    /** Sends a frame, and not again even if the projector did not understand it. */
    public Step<Reply> once(Frame frame) {
        return send(frame, false, 1).map(ReplyFinder.Found::reply);
    }

    private Step<Reply> confirm(int type, Reply last, int tries) {
        return send(Frame.get(type), true, MAX_SENDS).then(found -> {
            Reply reply = found.reply();
            if (reply.equals(last) || !reply.isSuccess()) {
                return Step.of(believe(type, reply));
            }
            return tries > 1
                    ? confirm(type, reply, tries - 1)
                    : Step.fail(Failure.Kind.GARBLED, "no two replies to " + Frame.get(type) + " agree");
        });
    }

    private Reply believe(int type, Reply reply) {
        if (reply.isSuccess()) {
            expected.put(type, reply.word());
        }
        return reply;
    }

    private Step<ReplyFinder.Found> send(Frame frame, boolean wary, int sends) {
        return authenticated(frame, wary, true).then(found -> {
            Reply.Kind kind = found.reply().kind();
            if (sends > 1 && kind == Reply.Kind.NAK) {
                return send(frame, true, sends - 1);
            } else if (sends > 1 && kind == Reply.Kind.BUSY) {
                return Step.pause(BUSY_WAIT).andThen(() -> send(frame, true, sends - 1));
            }
            return Step.of(found);
        });
    }

    private Step<ReplyFinder.Found> authenticated(Frame frame, boolean wary, boolean mayLogIn) {
        Login tcp = login;
        if (tcp == null) {
            return exchange(frame, wary);
        }
        return exchange(frame, wary)
                .recover(Failure.Kind.SILENT, silence -> {
                    tcp.unanswered();
                    return Step.fail(silence);
                })
                .then(found -> {
                    if (found.reply().kind() != Reply.Kind.DENIED) {
                        return Step.of(found);
                    }
                    boolean again = tcp.missedChallenge() && mayLogIn;
                    return Step.reconnect().andThen(() -> again ? authenticated(frame, wary, false) : tcp.denied());
                });
    }

    /** A change that looks refused is sent again, here or by core, so its refusal must be no test data. */
    private Step<ReplyFinder.Found> exchange(Frame frame, boolean wary) {
        boolean get = frame.verb() == Frame.Verb.GET;
        ReplyFinder replies = nextFinder(frame.verb(), reply -> port == Port.BARE && (get ? wary : !reply.isSuccess()));
        byte[] bytes = port.wrap(frame, replies.id());
        return Step.ask(get ? Request.query(bytes, replies) : Request.change(bytes, replies))
                .map(replies::read);
    }

    /** IDs run from 80 to FF, so that none looks like the start of a reply or of a challenge. */
    private ReplyFinder nextFinder(Frame.Verb verb, Predicate<Reply> doubted) {
        return new ReplyFinder(port, (byte) (0x80 | requests++), verb, login != null, doubted);
    }
}
