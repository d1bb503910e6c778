package org.displayhub.simulator.hitachi;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A projector's network bridge: a TCP port whose bytes go to another device's serial side. It has faults and a log of
 * its own, and is down while the projector's network is. Answers go to the controller that last connected or sent.
 */
public final class Bridge extends SimulatedDevice {
    public enum Duplex {
        /** At most 254 bytes at a time, and none while an answer is awaited; see {@link #responseLimit}. */
        HALF,
        FULL
    }

    private static final int HALF_DUPLEX_BYTES = 254;

    private final Duplex duplex;
    private final Consumer<byte[]> cable;
    private Duration responseLimit = Duration.ZERO;
    private long waitingUntil;
    private @Nullable Link controller;

    Bridge(Simulator simulator, SimulatedDevice target, Duplex duplex) {
        super(simulator, Duration.ZERO);
        this.duplex = duplex;
        cable = target.cable(simulator, this::answered);
    }

    /** In half duplex, discards what comes before the answer for at most so long. At first zero, which never waits. */
    public Bridge responseLimit(Duration time) {
        simulator.run(() -> responseLimit = HitachiDevice.checked(time));
        return this;
    }

    void follow(boolean network) {
        network(network);
    }

    @Override
    protected Session newSession(Link link) {
        controller = link;
        return new Session() {
            @Override
            public int frameLength(byte[] pending) {
                return pending.length;
            }

            @Override
            public String describe(byte[] bytes) {
                return Framing.HEX.formatHex(bytes);
            }

            @Override
            public void handle(byte[] bytes) {
                forward(link, bytes);
            }
        };
    }

    private void forward(Link from, byte[] bytes) {
        boolean half = duplex == Duplex.HALF;
        if (half && simulator.now() < waitingUntil) {
            from.violation(Kind.PIPELINING, bytes.length + " bytes discarded while the bridge awaited an answer");
            return;
        }
        if (half && bytes.length > HALF_DUPLEX_BYTES) {
            from.violation(Kind.MALFORMED, bytes.length + " bytes at a time, cut to " + HALF_DUPLEX_BYTES);
        }
        controller = from;
        waitingUntil = simulator.now() + responseLimit.toNanos();
        cable.accept(fitted(bytes));
    }

    private void answered(byte[] bytes) {
        waitingUntil = 0;
        if (controller != null) {
            controller.reply(fitted(bytes));
            // No request is being handled, so nothing else would send the reply off.
            controller.push(new byte[0]);
        }
    }

    private byte[] fitted(byte[] bytes) {
        return duplex == Duplex.HALF ? Arrays.copyOf(bytes, Math.min(bytes.length, HALF_DUPLEX_BYTES)) : bytes;
    }
}
