package org.displayhub.transport.internal;

import java.io.ByteArrayOutputStream;

/** Telnet's framing (RFC 854, 855): tells data from commands, however the stream is split. */
final class Telnet {
    static final int WILL = 251;
    static final int WONT = 252;
    static final int DO = 253;
    static final int DONT = 254;

    private static final int SE = 240;
    private static final int SB = 250;
    private static final int IAC = 255;
    private static final int MAX_SUBNEGOTIATION = 4096;

    /** Hears a stream's parts in order. */
    interface Listener {
        void data(int octet);

        void negotiation(int verb, int option);

        /** Takes the option's number, followed by its parameters. */
        void subnegotiation(byte[] body);
    }

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        BODY,
        BODY_COMMAND
    }

    private final Listener listener;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private State state = State.DATA;
    private int verb;

    Telnet(Listener listener) {
        this.listener = listener;
    }

    static byte[] escape(byte[] data) {
        ByteArrayOutputStream escaped = new ByteArrayOutputStream(data.length);
        for (byte octet : data) {
            escaped.write(octet);
            if (octet == (byte) IAC) {
                escaped.write(IAC);
            }
        }
        return escaped.toByteArray();
    }

    static byte[] negotiation(int verb, int option) {
        return new byte[] {(byte) IAC, (byte) verb, (byte) option};
    }

    static byte[] subnegotiation(byte[] body) {
        ByteArrayOutputStream framed = new ByteArrayOutputStream();
        framed.write(IAC);
        framed.write(SB);
        framed.writeBytes(escape(body));
        framed.write(IAC);
        framed.write(SE);
        return framed.toByteArray();
    }

    /** Takes the stream's next byte, from 0 to 255. */
    void accept(int octet) {
        state = switch (state) {
            case DATA -> octet == IAC ? State.COMMAND : data(octet);
            case COMMAND -> command(octet);
            case OPTION -> {
                listener.negotiation(verb, octet);
                yield State.DATA;
            }
            case BODY -> octet == IAC ? State.BODY_COMMAND : parameter(octet);
            case BODY_COMMAND -> {
                if (octet == SE) {
                    listener.subnegotiation(body.toByteArray());
                }
                yield octet == IAC ? parameter(octet) : command(octet);
            }
        };
    }

    private State data(int octet) {
        listener.data(octet);
        return State.DATA;
    }

    private State command(int octet) {
        verb = octet;
        body.reset();
        return switch (octet) {
            case IAC -> data(octet);
            case SB -> State.BODY;
            case WILL, WONT, DO, DONT -> State.OPTION;
            default -> State.DATA;
        };
    }

    private State parameter(int octet) {
        if (body.size() == MAX_SUBNEGOTIATION) {
            throw new IllegalStateException(
                    "the server sent a Telnet command of over " + MAX_SUBNEGOTIATION + " bytes");
        }
        body.write(octet);
        return State.BODY;
    }
}
