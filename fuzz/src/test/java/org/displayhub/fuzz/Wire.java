package org.displayhub.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Effect;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;

/** Carries out a driver's steps as core does, but with no socket, thread or clock: each request gets the next reply. */
final class Wire {
    /** Far above the longest conversation with a silent device, which is a sweep of 1,000 Set IDs. */
    private static final int MAX_SILENCES = 2_000;

    private static final int MAX_CONNECTS = 4;
    private static final byte[] NOTHING = {};

    private final Protocol protocol;
    private final Supplier<Optional<Step<Done>>> handshake;
    private final UnaryOperator<Request> seal;
    private final List<Exchange> exchanges = new ArrayList<>();
    private Iterator<String> replies;
    private int silences;
    private boolean connected;
    private String unread = "";

    /** A request, and its reply or an empty string. */
    record Exchange(String request, boolean change, String reply) {}

    private record Search(Optional<String> frame, String rest) {}

    Wire(Protocol protocol, Supplier<Optional<Step<Done>>> handshake, UnaryOperator<Request> seal) {
        this.protocol = protocol;
        this.handshake = handshake;
        this.seal = seal;
    }

    /** Returns what the step yields, unless it fails. */
    <T> Optional<T> play(Step<T> first, List<String> script) {
        replies = script.iterator();
        silences = 0;
        exchanges.clear();
        Step<T> step = first;
        while (step instanceof Step.Await<T> waiting) {
            if (waiting.effect() instanceof Request request) {
                step = connect()
                        .map(waiting.failed())
                        .orElseGet(() -> ask(waiting, request.bytes().length == 0 ? request : seal.apply(request)));
            } else if (waiting.effect() instanceof Effect.Pause pause
                    && !pause.duration().isZero()
                    && !replies.hasNext()) {
                // A driver may go on asking until a time has passed, and here none does.
                return Optional.empty();
            } else {
                connected &= !(waiting.effect() instanceof Effect.Reconnect);
                step = waiting.next().apply(NOTHING);
            }
        }
        return step instanceof Step.Result<T> result ? Optional.of(result.value()) : Optional.empty();
    }

    /** Returns those of the last step. */
    List<Exchange> exchanges() {
        return exchanges;
    }

    private Optional<Failure> connect() {
        for (int connects = 0; !connected && connects < MAX_CONNECTS; connects++) {
            unread = "";
            Step<Done> step = handshake.get().orElseGet(Step::done);
            while (step instanceof Step.Await<Done> waiting && waiting.effect() instanceof Request request) {
                step = ask(waiting, request);
            }
            if (step instanceof Step.Failed<Done> failed) {
                boolean denied = failed.failure().kind() == Failure.Kind.DENIED;
                return Optional.of(
                        denied
                                ? failed.failure()
                                : new Failure(
                                        Failure.Kind.UNREACHABLE,
                                        failed.failure().message()));
            }
            connected = step instanceof Step.Result;
        }
        return connected ? Optional.empty() : Optional.of(new Failure(Failure.Kind.UNREACHABLE, "keeps closing"));
    }

    private <T> Step<T> ask(Step.Await<T> waiting, Request request) {
        if (request.framer().isEmpty()) {
            return waiting.next().apply(NOTHING);
        }
        if (!replies.hasNext()) {
            assertThat(++silences).as("requests to a silent device").isLessThan(MAX_SILENCES);
        }
        String sent = Target.text(request.bytes());
        String reply = replies.hasNext() ? replies.next() : "";
        String input = (request.keepsInput() ? unread : "")
                + (reply.startsWith("=")
                        ? protocol.envelop(sent.substring(request.secretLength()), reply.substring(1))
                        : reply);
        Search whole = search(request, input, input.length());
        // Framing is quadratic in the number of pieces.
        protocol.compare(search(request, input, 1 + input.length() / 64).frame(), whole.frame());
        unread = whole.rest();
        exchanges.add(new Exchange(sent, request.isChange(), whole.frame().orElse("")));
        return whole.frame()
                .map(frame -> waiting.next().apply(Target.bytes(frame)))
                .orElseGet(() -> waiting.failed().apply(new Failure(Failure.Kind.SILENT, "no reply")));
    }

    /** Feeds the input in pieces of this size. The line is quiet only after the last. */
    private Search search(Request request, String input, int piece) {
        Framer framer = request.framer().orElseThrow();
        ByteBuffer all = ByteBuffer.wrap(Target.bytes(input)).asReadOnlyBuffer();
        int start = 0;
        int end = Math.min(piece, input.length());
        while (start < input.length()) {
            Framer.Cut cut = start == end ? Framer.MORE : framer.cut(all.slice(start, end - start));
            if (cut instanceof Framer.More) {
                assertThat(end - start).as("bytes held").isLessThanOrEqualTo(protocol.maxHeld());
            }
            if (cut instanceof Framer.More || (cut instanceof Framer.FrameIfQuiet && end < input.length())) {
                if (end == input.length()) {
                    break;
                }
                end = Math.min(end + piece, input.length());
                continue;
            }
            assertThat(length(cut)).isBetween(1, end - start);
            String taken = input.substring(start, start + length(cut));
            start += taken.length();
            if (!(cut instanceof Framer.Junk) && request.expects(Target.bytes(taken))) {
                return new Search(Optional.of(taken), input.substring(start));
            }
        }
        return new Search(Optional.empty(), input.substring(start));
    }

    private static int length(Framer.Cut cut) {
        if (cut instanceof Framer.Junk junk) {
            return junk.length();
        }
        return cut instanceof Framer.Frame frame ? frame.length() : ((Framer.FrameIfQuiet) cut).length();
    }
}
