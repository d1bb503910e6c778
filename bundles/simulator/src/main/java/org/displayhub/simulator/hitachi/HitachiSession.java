package org.displayhub.simulator.hitachi;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.Violation.Kind;
import org.displayhub.simulator.hitachi.Framing.Request;
import org.displayhub.simulator.hitachi.Security.Terms;
import org.jspecify.annotations.Nullable;

/** One connection, on any of the three transports: checks a request, lets it in, and answers it. */
final class HitachiSession implements Session {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final Reply STALE = Reply.data(0x63);
    private static final Reply CODED_REFUSAL = new Reply(0x1C, 0x1D06);

    private final Link link;
    private final Projector projector;
    private final Commands commands;
    private final Framing framing;
    private final Terms terms;
    private final BooleanSupplier deaf;
    private boolean challenged;
    private boolean admitted;
    private int previousId;
    private byte[] late = {};

    HitachiSession(
            Link link, Projector projector, Commands commands, boolean enveloped, Terms terms, BooleanSupplier deaf) {
        this.link = link;
        this.projector = projector;
        this.commands = commands;
        this.terms = terms;
        this.deaf = deaf;
        framing = new Framing(enveloped, terms.auth() != Auth.OFF);
    }

    @Override
    public void opened() {
        if ((terms.auth() == Auth.ON || terms.auth() == Auth.LATE) && !deaf.getAsBoolean()) {
            link.pause(terms.delay());
            challenge();
        }
    }

    @Override
    public int surplus(byte[] pending) {
        return framing.surplus(pending);
    }

    @Override
    public Duration patience() {
        return PATIENCE;
    }

    @Override
    public int frameLength(byte[] pending) {
        return framing.length(pending);
    }

    @Override
    public String describe(byte[] bytes) {
        String digest = framing.parse(bytes).digest();
        return (digest + " " + Framing.HEX.formatHex(bytes, digest.length(), bytes.length)).strip();
    }

    @Override
    public String command(String described) {
        int header = described.indexOf("BE EF");
        return header < 0 ? "" : described.substring(header, Math.min(described.length(), header + 13 * 3 - 1));
    }

    @Override
    public void handle(byte[] bytes) {
        link.requireGap(projector.gap);
        Request request = framing.parse(bytes);
        Row row = request.whole() ? projector.table.find(request.frame()) : null;
        boolean sound = inspect(request, row);
        if (deaf.getAsBoolean()) {
            return;
        }
        if (request.whole() && !admit(request.digest())) {
            answer(Reply.AUTH_FAILED, request);
            if (!request.digest().isEmpty() && projector.has(Quirk.CLOSES_AFTER_WRONG_DIGEST)) {
                link.hangUp();
            }
        } else if (!sound) {
            answer(Reply.NAK, request);
        } else if (row == null) {
            answer(projector.has(Quirk.UNKNOWN_DRAWS_1C) ? Reply.NOT_NOW : Reply.NAK, request);
        } else {
            serve(row, request);
        }
        previousId = request.id();
    }

    /** Records what is wrong with a request; returns whether the projector can read it all the same. */
    private boolean inspect(Request request, @Nullable Row row) {
        String frame = request.frame();
        if (!request.whole()) {
            link.violation(Kind.MALFORMED, "a short frame: " + frame);
            return false;
        }
        if (!request.checksumRight()) {
            link.violation(Kind.BAD_CHECKSUM, "the checksum around " + frame);
        }
        Row printed = row == null && projector.model == Model.OLDER ? ofNewerModel(frame) : row;
        if (printed == null) {
            link.violation(Kind.UNKNOWN_COMMAND, frame);
        } else if (!printed.frame().equals(frame)) {
            link.violation(Kind.BAD_CHECKSUM, "the CRC of " + frame);
            return false;
        }
        return request.checksumRight() || projector.has(Quirk.IGNORES_CHECKSUM);
    }

    /** A controller has to try these on a model that it has no table for, so they are no violation there. */
    private static @Nullable Row ofNewerModel(String frame) {
        Row maxell = Table.of(Model.MP_TW4011).find(frame);
        return maxell != null ? maxell : Table.of(Model.LWU701I).find(frame);
    }

    private boolean admit(String digest) {
        if (terms.auth() == Auth.OFF) {
            return true;
        }
        admitted = digest.isEmpty()
                ? admitted && !projector.has(Quirk.DIGEST_EVERY_TIME)
                : challenged && digest.equals(terms.digest());
        if (!challenged) {
            challenge();
        }
        return admitted;
    }

    private void challenge() {
        challenged = link.offer(terms.challenge().getBytes(StandardCharsets.US_ASCII));
    }

    private void serve(Row row, Request request) {
        Mishap mishap = projector.mishaps.take(row);
        if (mishap == null) {
            answer(commands.carryOut(row), request);
            return;
        }
        switch (mishap) {
            case NAK -> answer(Reply.NAK, request);
            case BUSY -> answer(Reply.BUSY, request);
            case NOT_NOW -> answer(Reply.NOT_NOW, request);
            case ACK_ONLY -> answer(Reply.ACK, request);
            case LOSE_REQUEST -> {}
            case LOSE_REPLY -> commands.carryOut(row);
            case LATE_REPLY -> late = join(late, encode(commands.carryOut(row), request.id()));
            case STALE_REPLY -> {
                late = join(late, encode(STALE, oldId(request.id())));
                answer(commands.carryOut(row), request);
            }
        }
    }

    private int oldId(int id) {
        if (id < 0) {
            return id;
        }
        return previousId != id ? previousId : (id + 255) % 256;
    }

    private void answer(Reply reply, Request request) {
        link.reply(join(late, encode(reply, request.id())));
        late = new byte[0];
    }

    private byte[] encode(Reply reply, int id) {
        boolean coded = reply.equals(Reply.NOT_NOW) && projector.has(Quirk.REFUSAL_CARRIES_CODE);
        byte[] bytes = (coded ? CODED_REFUSAL : reply).bytes();
        return id < 0 ? bytes : join(bytes, new byte[] {(byte) id});
    }

    private static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
