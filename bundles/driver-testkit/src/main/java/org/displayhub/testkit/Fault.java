package org.displayhub.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** What the {@link Relay} does with a reply in place of passing it on. */
interface Fault {
    Fault NONE = (reply, hub) -> hub.write(reply);

    Fault SILENCE = (reply, hub) -> {};

    Fault BYTE_BY_BYTE = (reply, hub) -> {
        for (byte each : reply) {
            hub.write(new byte[] {each});
            Thread.sleep(3);
        }
    };

    /** Keeps the reply until the next one on the same connection. */
    Fault LATE = (reply, hub) -> hub.writeWithNext(reply);

    Fault RESET_MIDWAY = (reply, hub) -> {
        hub.write(Arrays.copyOf(reply, reply.length / 2));
        hub.reset();
    };

    /** Ends only when the hub hangs up. */
    Fault ENDLESS = (reply, hub) -> {
        while (true) {
            hub.write("~".repeat(8192).getBytes(US_ASCII));
            Thread.sleep(5);
        }
    };

    void deliver(byte[] reply, Relay.HubSide hub) throws IOException, InterruptedException;

    /** Sends what is made of the reply, in one packet. */
    static Fault rewrite(UnaryOperator<byte[]> change) {
        return (reply, hub) -> hub.write(change.apply(reply));
    }

    static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    /** Returns the reply with each byte wrong in turn, and, if it is a line, cut short at each byte. */
    static List<byte[]> damaged(byte[] reply) {
        int text = new String(reply, ISO_8859_1).replaceFirst("[\r\n]+\\z", "").length();
        byte[] ending = Arrays.copyOfRange(reply, text, reply.length);
        List<byte[]> damaged = new ArrayList<>();
        for (int i = 0; i < text; i++) {
            byte[] wrong = reply.clone();
            wrong[i] = '~';
            damaged.add(wrong);
            if (ending.length > 0) {
                damaged.add(join(Arrays.copyOf(reply, i), ending));
            }
        }
        return damaged;
    }
}
