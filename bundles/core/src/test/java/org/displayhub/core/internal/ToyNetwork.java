package org.displayhub.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.displayhub.api.Address;
import org.displayhub.api.Subscription;
import org.displayhub.api.spi.Transport;

/** A transport to toy devices, which share one line and are told apart by a number in front. */
final class ToyNetwork implements Transport {
    final Map<String, ToyDevice> devices = new HashMap<>();
    final List<Long> attempts = new ArrayList<>();
    final List<Line> open = new ArrayList<>();
    final Map<InetSocketAddress, BiConsumer<InetAddress, byte[]>> listeners = new HashMap<>();
    String greeting = "";
    boolean unplugged;
    boolean closesAfterReply;
    int mostOpen;
    int mostInFlight;
    private int inFlight;
    private final FakeThreads clock;

    ToyNetwork(FakeThreads clock) {
        this.clock = clock;
    }

    void unplug() {
        unplugged = true;
        List.copyOf(open).forEach(Line::hangUp);
    }

    @Override
    public CompletableFuture<Connection> connect(Address address, Duration timeout, Receiver receiver) {
        attempts.add(clock.now());
        if (unplugged) {
            return CompletableFuture.failedFuture(new IOException("connection refused"));
        }
        Line line = new Line(receiver);
        open.add(line);
        mostOpen = Math.max(mostOpen, open.size());
        if (!greeting.isEmpty()) {
            line.say(greeting);
        }
        return CompletableFuture.completedFuture(line);
    }

    @Override
    public CompletableFuture<Subscription> listen(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        listeners.put(local, receiver);
        return CompletableFuture.completedFuture(() -> listeners.remove(local, receiver));
    }

    @Override
    public CompletableFuture<Void> send(String host, int port, byte[] datagram) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<UdpPort> bind(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        throw new UnsupportedOperationException("only discovery binds ports");
    }

    @Override
    public CompletableFuture<List<Port>> ports() {
        return CompletableFuture.completedFuture(List.of());
    }

    final class Line implements Connection {
        private final Receiver receiver;
        /** Dropped by the far end without a word. */
        boolean dead;

        Line(Receiver receiver) {
            this.receiver = receiver;
        }

        void say(String text) {
            if (open.contains(this)) {
                receiver.received(text.getBytes(UTF_8));
            }
        }

        void hangUp() {
            if (open.remove(this)) {
                receiver.closed("closed by the device");
            }
        }

        @Override
        public void write(byte[] bytes) {
            if (dead || !open.contains(this)) {
                return;
            }
            String[] parts =
                    new String(bytes, UTF_8).strip().replaceFirst(".*#", "").split(" ", 2);
            ToyDevice device = devices.get(parts[0]);
            String reply = device.answer(parts[1]);
            mostInFlight = Math.max(mostInFlight, ++inFlight);
            clock.after(device.latency, () -> {
                inFlight--;
                if (!reply.isEmpty()) {
                    say(reply + "\r");
                }
                if (closesAfterReply) {
                    dead = true;
                    clock.after(60, this::hangUp);
                }
            });
        }

        @Override
        public void readMore() {}

        @Override
        public CompletableFuture<Void> close() {
            open.remove(this);
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public Optional<Ends> ends() {
            return Optional.of(new Ends(InetAddress.getLoopbackAddress(), InetAddress.getLoopbackAddress()));
        }
    }
}
