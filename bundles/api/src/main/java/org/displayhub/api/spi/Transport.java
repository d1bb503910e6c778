package org.displayhub.api.spi;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.displayhub.api.Address;
import org.displayhub.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Moves bytes. No method blocks; callbacks and futures run on I/O threads and must not block either. A future fails
 * with an {@code IOException} whose message names the cause in words for people.
 */
@ProviderType
public interface Transport {
    /** Opens a connection, giving up after the timeout. Bytes may reach the receiver before the future completes. */
    CompletableFuture<Connection> connect(Address address, Duration timeout, Receiver receiver);

    /** Receives UDP datagrams at a local address, as the sender and the payload. */
    CompletableFuture<Subscription> listen(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver);

    /** Sends one UDP datagram, which may be a broadcast. */
    CompletableFuture<Void> send(String host, int port, byte[] datagram);

    /** Lists the serial ports that this machine reports, and any others that are open here. */
    default CompletableFuture<List<Port>> ports() {
        return CompletableFuture.completedFuture(List.of());
    }

    /** Hears what happens on one connection, in order. */
    interface Receiver {
        /** Takes bytes; no more are read until {@link Connection#readMore} is called. */
        void received(byte[] bytes);

        /** Says, once, that an open connection has ended. */
        void closed(String why);
    }

    /** An open byte stream. Its methods are safe to call from any thread. */
    interface Connection {
        /** Sends bytes. If that fails, the connection closes. */
        void write(byte[] bytes);

        /** Allows the next {@link Receiver#received}; the first needs no call. This bounds what a flood can queue. */
        void readMore();

        /** Closes in an orderly way. The future completes when the socket or port is free. */
        CompletableFuture<Void> close();

        /** Returns both ends of a network connection. */
        Optional<Ends> ends();
    }

    /** The IP addresses of a connection. */
    record Ends(InetAddress local, InetAddress remote) {}

    /**
     * A serial port.
     *
     * @param names each as in {@link Address.Serial#port}; from the likeliest to outlast a replug, to the device itself
     * @param description what the system calls it; may be empty
     */
    record Port(List<String> names, String description) {
        public Port {
            names = List.copyOf(names);
        }
    }
}
