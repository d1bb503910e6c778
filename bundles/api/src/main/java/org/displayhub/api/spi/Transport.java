package org.displayhub.api.spi;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.displayhub.api.Address;
import org.displayhub.api.Subscription;
import org.osgi.annotation.versioning.ConsumerType;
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

    /**
     * As {@link #listen}, for a port that also sends and joins groups. Users of one port number share it: a datagram
     * reaches all who listen at the local address that it was sent to, and all who listen at the wildcard address.
     * Broadcasts and multicasts reach only the latter.
     */
    CompletableFuture<UdpPort> bind(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver);

    /** Sends one UDP datagram, which may be a broadcast. */
    CompletableFuture<Void> send(String host, int port, byte[] datagram);

    /** Lists the serial ports that this machine reports, and any others that are open here. */
    CompletableFuture<List<Port>> ports();

    /** Hears what happens on one connection, in order. */
    @ConsumerType
    interface Receiver {
        /** Takes bytes. At most one more piece comes until {@link Connection#readMore} is called, once for each. */
        void received(byte[] bytes);

        /** Says, once, that an open connection has ended. */
        void closed(String why);
    }

    /** An open byte stream. Its methods are safe to call from any thread. */
    @ProviderType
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

    /** One user's share of a UDP port. Closing it leaves the groups that it joined. */
    @ProviderType
    interface UdpPort extends Subscription {

        /** Sends a datagram from this port. A subnet's broadcast address, or an IPv6 scope, picks the interface. */
        CompletableFuture<Void> send(InetSocketAddress target, byte[] datagram);

        /** Receives a multicast group on an interface too. The port must be bound to the wildcard address. */
        CompletableFuture<Void> join(InetAddress group, NetworkInterface on);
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
