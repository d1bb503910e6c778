package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.displayhub.api.driver.Failure.Kind.DENIED;
import static org.displayhub.api.driver.Failure.Kind.GARBLED;
import static org.displayhub.api.driver.Failure.Kind.INVALID;
import static org.displayhub.api.driver.Failure.Kind.SILENT;
import static org.displayhub.api.driver.Failure.Kind.UNREACHABLE;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.Channels;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** One command and its reply. */
final class Wire {
    private static final int MAX_REPLY = 1024;
    private static final int MAX_PARAMETER_BYTES = 128;
    private static final Duration STATUS_LINE_WAIT = Duration.ofMillis(100);
    private static final Pattern RAW = Pattern.compile("(?:%([1-9]))?(\\p{Alnum}{4}) (\\P{Cc}+)");
    private static final String STANDBY_HINT = "; if the device is in standby, check that its network stays on there";

    private final DeviceContext context;
    private final Login login;
    private final @Nullable Charset charset;
    private boolean justChanged;

    Wire(DeviceContext context, Login login, @Nullable Charset charset) {
        this.context = context;
        this.login = login;
        this.charset = charset;
    }

    /** Yields the parameter of the reply, as printable text. */
    Step<String> query(Verb verb) {
        return query(verb, "");
    }

    Step<String> query(Verb verb, String argument) {
        if (verb == Verb.POWR && justChanged) {
            // Some devices follow a set with a power line of their own, which would pass for the reply.
            justChanged = false;
            return Step.pause(STATUS_LINE_WAIT).andThen(() -> query(verb, argument));
        }
        String query = "?" + argument;
        Request request = Request.query(encode(verb.line(query)), Reply.LINES)
                .expecting(frame -> Reply.of(frame).answersQuery(verb.body(), query));
        return exchange(request).then(frame -> parameter(verb, Reply.of(frame)));
    }

    Step<Done> set(Verb verb, String parameter) {
        Request request = Request.change(encode(verb.line(parameter)), Reply.LINES)
                .expecting(frame -> Reply.of(frame).answersSet(verb.body()));
        return exchange(request).then(frame -> parameter(verb, Reply.of(frame))).discard();
    }

    /** Sends a line such as {@code %2SVER ?} or {@code POWR 1}, and yields the whole reply, even an error code. */
    Step<Value> raw(String text) {
        Matcher command = RAW.matcher(text.strip());
        if (!command.matches() || command.group(3).getBytes(UTF_8).length > MAX_PARAMETER_BYTES) {
            return Step.fail(
                    INVALID,
                    Texts.quote(text) + " is not a PJLink command such as '%1POWR ?', with a parameter of at most "
                            + MAX_PARAMETER_BYTES + " bytes");
        }
        String body = command.group(2).toUpperCase(Locale.ROOT);
        String parameter = command.group(3);
        String line = "%" + Objects.requireNonNullElse(command.group(1), "1") + body + " " + parameter;
        Request request = Request.change(encode(line), Reply.LINES).expecting(frame -> {
            Reply reply = Reply.of(frame);
            return reply.answersQuery(body, parameter) || reply.answersSet(body);
        });
        return exchange(request).map(frame -> Value.of(decode(Reply.text(frame), charset)));
    }

    /** Whether a failure concerns only the command at hand, so that the next is worth sending. */
    static boolean isLocal(Failure failure) {
        return failure.kind() != UNREACHABLE && failure.kind() != DENIED;
    }

    /** Runs a step that the caller can do without. A silence is forgiven only if the device is still there. */
    Step<Done> optional(Step<?> step) {
        return step.discard()
                .recover(SILENT, silence -> query(Verb.POWR).discard())
                .either(
                        Step::of,
                        failure -> isLocal(failure) && failure.kind() != SILENT ? Step.done() : Step.fail(failure));
    }

    private Step<byte[]> exchange(Request request) {
        return Step.ask(request)
                .recover(UNREACHABLE, failure -> Step.fail(UNREACHABLE, failure.message() + STANDBY_HINT))
                .then(frame -> {
                    if (!Reply.of(frame).isDenial()) {
                        login.accepted();
                        justChanged = request.isChange();
                        return Step.of(frame);
                    }
                    // A rejected command was not executed, so even a change may go again.
                    boolean again = login.rejected();
                    return Step.reconnect()
                            .andThen(() ->
                                    again ? exchange(request) : Step.fail(DENIED, "the device rejected the password"));
                });
    }

    private Step<String> parameter(Verb verb, Reply reply) {
        Optional<Failure> failure = reply.failure();
        if (failure.isPresent()) {
            if (ErrorCode.ERR4.caused(failure.get()) && verb != Verb.ERST) {
                context.recheck(Channels.FAULTS.id());
            }
            return Step.fail(failure.get());
        }
        return reply.parameter().length() > MAX_REPLY
                ? Step.fail(GARBLED, "the reply to " + verb.body() + " is longer than " + MAX_REPLY + " bytes")
                : Step.of(decode(reply.parameter(), charset));
    }

    private static byte[] encode(String line) {
        return (line + "\r").getBytes(UTF_8);
    }

    static String decode(String latin1, @Nullable Charset charset) {
        byte[] bytes = latin1.getBytes(ISO_8859_1);
        String text = new String(bytes, Objects.requireNonNullElse(charset, UTF_8));
        boolean guessedWrong = charset == null && !Arrays.equals(text.getBytes(UTF_8), bytes);
        return Texts.printable((guessedWrong ? latin1 : text).replace('\t', ' '));
    }
}
