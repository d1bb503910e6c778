package org.displayhub.core.internal.host;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.displayhub.api.Subscription;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.loop.Loop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The UDP ports on which one driver hears from its devices. Used on the driver's thread. */
final class Notices {
    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);
    private static final int MAX_PER_SECOND = 20;

    private final Transport transport;
    private final Loop loop;
    private final Map<InetSocketAddress, Port> ports = new ConcurrentHashMap<>();

    Notices(Transport transport, Loop loop) {
        this.transport = transport;
        this.loop = loop;
    }

    /** Passes on what the remote end sends to this port of the local end. */
    Subscription listen(Transport.Ends ends, int number, Consumer<byte[]> receiver) {
        Port port = ports.computeIfAbsent(new InetSocketAddress(ends.local(), number), Port::new);
        Listener listener = new Listener(receiver);
        List<Listener> listeners = port.bySender.computeIfAbsent(ends.remote(), sender -> new CopyOnWriteArrayList<>());
        listeners.add(listener);
        return () -> {
            if (listeners.remove(listener) && listeners.isEmpty()) {
                port.bySender.remove(ends.remote());
                if (port.bySender.isEmpty()) {
                    port.close();
                }
            }
        };
    }

    /** Closes every port; safe on any thread. */
    void close() {
        ports.values().forEach(Port::close);
    }

    private final class Port {
        private final Map<InetAddress, List<Listener>> bySender = new ConcurrentHashMap<>();
        private final InetSocketAddress local;
        private final CompletableFuture<Subscription> bound;

        Port(InetSocketAddress local) {
            this.local = local;
            this.bound = transport.listen(local, this::received).exceptionally(failure -> {
                LOG.warn(
                        "Cannot hear notifications on UDP {}, so polling alone finds changes: {}",
                        local,
                        Causes.of(failure));
                return () -> {};
            });
        }

        private void received(InetAddress sender, byte[] datagram) {
            bySender.getOrDefault(sender, List.of()).forEach(listener -> listener.offer(datagram));
        }

        void close() {
            ports.remove(local);
            var unused = bound.thenAccept(Subscription::close);
        }
    }

    private final class Listener {
        private final Consumer<byte[]> receiver;
        private long second;
        private int count;

        Listener(Consumer<byte[]> receiver) {
            this.receiver = receiver;
        }

        /** Runs on the I/O thread, so that a flood never reaches the driver's queue. */
        synchronized void offer(byte[] datagram) {
            long now = loop.now() / 1000;
            count = now == second ? count + 1 : 1;
            second = now;
            if (count <= MAX_PER_SECOND) {
                loop.execute(() -> receiver.accept(datagram));
            }
        }
    }
}
