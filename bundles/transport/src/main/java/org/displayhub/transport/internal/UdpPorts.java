package org.displayhub.transport.internal;

import io.netty.buffer.Unpooled;
import io.netty.channel.socket.DatagramChannel;
import io.netty.channel.socket.DatagramPacket;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.displayhub.api.spi.Transport.UdpPort;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The UDP ports that are listened on, with one socket for all users of an address. The system gives a datagram only to
 * the socket that fits it best, so that one passes it on to the users of the wildcard address.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is to be done if closing or leaving a group fails.
final class UdpPorts {
    private static final Logger LOG = LoggerFactory.getLogger(UdpPorts.class);

    private final Udp udp;
    private final Map<InetSocketAddress, Socket> sockets = new ConcurrentHashMap<>();

    UdpPorts(Udp udp) {
        this.udp = udp;
    }

    synchronized CompletableFuture<UdpPort> bind(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        // Port 0 is another port each time.
        Socket socket = local.getPort() == 0 ? new Socket(local) : sockets.computeIfAbsent(local, Socket::new);
        Share share = new Share(socket, receiver);
        socket.shares.add(share);
        return socket.channel.<UdpPort>thenApply(bound -> share).whenComplete((bound, failure) -> {
            if (failure != null) {
                share.close();
            }
        });
    }

    private record Membership(InetSocketAddress group, NetworkInterface on) {}

    private final class Socket {
        private final InetSocketAddress local;
        private final List<Share> shares = new CopyOnWriteArrayList<>();
        private final CompletableFuture<DatagramChannel> channel;

        Socket(InetSocketAddress local) {
            this.local = local;
            this.channel = udp.bind(local, this::received);
        }

        private void received(InetAddress sender, byte[] datagram) {
            shares.forEach(share -> share.deliver(sender, datagram));
            Socket wildcard = sockets.get(Udp.wildcard(local, local.getPort()));
            if (wildcard != null && !local.getAddress().isAnyLocalAddress()) {
                wildcard.received(sender, datagram);
            }
        }

        void release(Share share) {
            if (!shares.remove(share)) {
                return;
            } else if (shares.isEmpty()) {
                sockets.remove(local, this);
                channel.thenAccept(Udp::close);
                return;
            }
            share.groups.stream()
                    .filter(left -> shares.stream().noneMatch(other -> other.groups.contains(left)))
                    .forEach(left -> channel.thenAccept(bound -> bound.leaveGroup(left.group(), left.on())));
        }
    }

    private final class Share implements UdpPort {
        private final Socket socket;
        private final BiConsumer<InetAddress, byte[]> receiver;
        private final Set<Membership> groups = ConcurrentHashMap.newKeySet();

        Share(Socket socket, BiConsumer<InetAddress, byte[]> receiver) {
            this.socket = socket;
            this.receiver = receiver;
        }

        @Override
        public CompletableFuture<Void> send(InetSocketAddress target, byte[] datagram) {
            byte[] payload = datagram.clone();
            return use(channel ->
                    Futures.of(channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(payload), target))));
        }

        @Override
        public CompletableFuture<Void> join(InetAddress group, NetworkInterface on) {
            if (!socket.local.getAddress().isAnyLocalAddress()) {
                return CompletableFuture.failedFuture(
                        new IOException("only a port on the wildcard address can join a group"));
            }
            Membership wanted = new Membership(new InetSocketAddress(group, 0), on);
            return use(
                    channel -> Futures.of(channel.joinGroup(wanted.group(), on)).thenRun(() -> groups.add(wanted)));
        }

        @Override
        public void close() {
            synchronized (UdpPorts.this) {
                socket.release(this);
            }
        }

        void deliver(InetAddress sender, byte[] datagram) {
            try {
                receiver.accept(sender, datagram.clone());
            } catch (RuntimeException e) {
                LOG.debug("A receiver at {} failed", socket.local, e);
            }
        }

        private CompletableFuture<Void> use(Function<DatagramChannel, CompletableFuture<?>> work) {
            synchronized (UdpPorts.this) {
                return socket.shares.contains(this)
                        ? Futures.inWords(
                                socket.channel.thenCompose(
                                        channel -> work.apply(channel).thenRun(() -> {})),
                                nothing -> {})
                        : CompletableFuture.failedFuture(new IOException("the UDP port is closed"));
            }
        }
    }
}
