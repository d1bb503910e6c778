package org.displayhub.simulator.lg;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.Violation.Kind;

/** One controller's line to a chain. */
final class LgSession implements Session {
    private static final Set<String> WRITE_ONLY = Set.of("ju", "fk", "ma", "mb", "xt", "xv");

    private final LgChain chain;
    private final Link link;

    LgSession(LgChain chain, Link link) {
        this.chain = chain;
        this.link = link;
    }

    @Override
    public int surplus(byte[] pending) {
        return pending[0] == '\n' ? 1 : 0;
    }

    @Override
    public int frameLength(byte[] pending) {
        return new String(pending, StandardCharsets.ISO_8859_1).indexOf('\r') + 1;
    }

    @Override
    public String describe(byte[] frame) {
        return new String(frame, 0, frame.length - 1, StandardCharsets.ISO_8859_1);
    }

    @Override
    public void handle(byte[] frame) {
        link.requireGap(chain.gap);
        Request request = Request.parse(describe(frame));
        if (request == null) {
            link.violation(Kind.MALFORMED, describe(frame));
            return;
        }
        boolean broadcast = request.id() == 0;
        List<LgSet> addressed = chain.sets().stream()
                .filter(set -> broadcast || set.id() == request.id())
                .toList();
        check(request, addressed);
        Collector replies = new Collector(broadcast && chain.broadcast == Broadcast.NONE);
        for (LgSet set : addressed) {
            set.responder.serve(request, broadcast && chain.broadcast == Broadcast.ZERO_ID ? 0 : set.id(), replies);
        }
        String reply = broadcast && chain.broadcast == Broadcast.COLLISION
                ? collide(replies.due)
                : String.join("", replies.due);
        if (!reply.isEmpty()) {
            link.reply(bytes(chain.late + reply));
            chain.late.setLength(0);
        }
    }

    void push(String text) {
        link.push(bytes(text));
    }

    private void check(Request request, List<LgSet> addressed) {
        boolean unpadded = chain.sets().stream().anyMatch(set -> set.has(Quirk.UNPADDED_DATA));
        if (request.idDigits() == 1 || !(request.isWrittenAs("%02x") || (unpadded && request.isWrittenAs("%x")))) {
            link.violation(Kind.MALFORMED, request.line());
        } else if (request.is("dd ff") || request.is("mc ff")) {
            link.violation(Kind.FALSE_READ, request.line());
        } else if ((request.isRead() && WRITE_ONLY.contains(request.code()))
                || (!addressed.isEmpty() && addressed.stream().noneMatch(set -> set.responder.knows(request)))) {
            link.violation(Kind.UNKNOWN_COMMAND, request.line());
        }
    }

    private static String collide(List<String> replies) {
        StringBuilder mixed = new StringBuilder();
        int longest = replies.stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < longest; i++) {
            for (String reply : replies) {
                if (i < reply.length()) {
                    mixed.append(reply.charAt(i));
                }
            }
        }
        return mixed.toString();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Gathers what the sets say to one request. */
    private final class Collector implements Responder.Replies {
        private final List<String> due = new ArrayList<>();
        private final boolean mute;

        Collector(boolean mute) {
            this.mute = mute;
        }

        @Override
        public void now(String reply) {
            if (!mute) {
                due.add(reply);
            }
        }

        @Override
        public void late(String reply) {
            if (!mute) {
                chain.late.append(reply);
            }
        }

        @Override
        public void push(String reply) {
            if (!mute) {
                LgSession.this.push(reply);
            }
        }
    }
}
