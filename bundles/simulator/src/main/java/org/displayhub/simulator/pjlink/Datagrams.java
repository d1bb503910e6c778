package org.displayhub.simulator.pjlink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.displayhub.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** Class 2 over UDP. The socket has the device's own address, by which a controller tells who is speaking. */
final class Datagrams {
    private static final System.Logger LOG = System.getLogger(Datagrams.class.getName());

    String mac = "02:00:00:00:00:01";

    @Nullable
    InetSocketAddress target;

    private final Simulator simulator;
    private final Projector projector;
    private final BooleanSupplier reachable;
    private @Nullable DatagramChannel channel;
    private @Nullable DatagramChannel broadcasts;
    private boolean searchable;

    Datagrams(Simulator simulator, Projector projector, BooleanSupplier reachable) {
        this.simulator = simulator;
        this.projector = projector;
        this.reachable = reachable;
    }

    boolean isBound() {
        return channel != null;
    }

    /** Returns the port. */
    int bind(InetSocketAddress address, boolean answerSearch) {
        close();
        searchable = answerSearch;
        channel = simulator.bindUdp(address, address.getPort() != 0, this::receive);
        int port = channel.socket().getLocalPort();
        if (answerSearch && address.getAddress().isLoopbackAddress()) {
            hearBroadcasts(port);
        }
        return port;
    }

    void announce(String message) {
        if (target != null) {
            send(message, target);
        }
    }

    void close() {
        simulator.release(channel);
        simulator.release(broadcasts);
        channel = null;
        broadcasts = null;
    }

    /** The wildcard address would do too, but would take datagrams away from a controller on this machine. */
    private void hearBroadcasts(int port) {
        try {
            broadcasts = simulator.bindUdp(new InetSocketAddress("127.255.255.255", port), true, this::receive);
        } catch (UncheckedIOException e) {
            LOG.log(Level.DEBUG, "This system has no loopback broadcasts", e);
        }
    }

    private void receive(DatagramChannel from) {
        ByteBuffer buffer = ByteBuffer.allocate(16);
        try {
            if (from.receive(buffer) instanceof InetSocketAddress source
                    && searchable
                    && UTF_8.decode(buffer.flip()).toString().equalsIgnoreCase("%2SRCH\r")) {
                int port =
                        projector.has(Quirk.ACKN_TO_FIXED_PORT) ? from.socket().getLocalPort() : source.getPort();
                answer(new InetSocketAddress(source.getAddress(), port));
            }
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Cannot receive a datagram", e);
        }
    }

    private void answer(InetSocketAddress controller) {
        String identity = projector.has(Quirk.ACKN_WITH_NAME) ? projector.texts.getOrDefault("NAME", "") : mac;
        long wait = ThreadLocalRandom.current()
                .nextLong(projector.time(Quirk.SLOW_SEARCH).toMillis() + 1);
        simulator.after(Duration.ofMillis(wait), () -> send("%2ACKN=" + identity, controller));
    }

    private void send(String message, InetSocketAddress to) {
        if (channel != null && projector.pjlinkClass == 2 && reachable.getAsBoolean()) {
            try {
                channel.send(UTF_8.encode(message + "\r"), to);
            } catch (IOException e) {
                LOG.log(Level.WARNING, "Cannot send a datagram to " + to + ": " + e.getMessage());
            }
        }
    }
}
