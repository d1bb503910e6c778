package org.displayhub.transport.internal;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.displayhub.api.Address;
import org.displayhub.api.Subscription;
import org.displayhub.api.spi.Transport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The network on two I/O threads, however many displays there are, and serial ports on threads of their own. */
@Component(service = Transport.class)
public final class NettyTransport implements Transport, AutoCloseable {
    private static final int IO_THREADS = 2;
    private static final Duration UDP_LOOKUP_TIMEOUT = Duration.ofSeconds(5);
    private static final int SHUTDOWN_SECONDS = 2;

    private final EventLoopGroup loops = new MultiThreadIoEventLoopGroup(
            IO_THREADS, new DefaultThreadFactory("displayhub-io", true), NioIoHandler.newFactory());
    private final Tcp tcp = new Tcp(loops);
    private final Udp udp = new Udp(loops);
    private final UdpPorts udpPorts = new UdpPorts(udp);
    private final Serial serial = new Serial();
    private final Names names;
    private volatile boolean closed;

    public NettyTransport() {
        this(host -> List.of(InetAddress.getAllByName(host)));
    }

    NettyTransport(Names.Resolver resolver) {
        names = new Names(resolver);
    }

    @Override
    public CompletableFuture<Connection> connect(Address address, Duration timeout, Receiver receiver) {
        if (address instanceof Address.Serial port) {
            return attempt(() -> serial.open(port, timeout, receiver));
        } else if (address instanceof Address.Rfc2217 remote) {
            return connect(remote.server(), remote.line(), timeout, receiver);
        }
        return connect((Address.Tcp) address, null, timeout, receiver);
    }

    private CompletableFuture<Connection> connect(
            Address.Tcp target, Address.@Nullable Line line, Duration timeout, Receiver receiver) {
        long deadline = System.nanoTime() + timeout.toNanos();
        return attempt(() -> names.resolve(target.host(), timeout)
                .thenCompose(hosts -> tcp.connect(hosts, target.port(), line, deadline, receiver)));
    }

    @Override
    public CompletableFuture<List<Port>> ports() {
        return attempt(serial::list);
    }

    @Override
    public CompletableFuture<Subscription> listen(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        return attempt(() -> udpPorts.bind(local, receiver).thenApply(port -> port));
    }

    @Override
    public CompletableFuture<UdpPort> bind(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        return attempt(() -> udpPorts.bind(local, receiver));
    }

    @Override
    public CompletableFuture<Void> send(String host, int port, byte[] datagram) {
        byte[] payload = datagram.clone();
        return attempt(() -> names.resolve(host, UDP_LOOKUP_TIMEOUT)
                .thenCompose(hosts -> udp.send(new InetSocketAddress(hosts.get(0), port), payload)));
    }

    /** Closes every connection in an orderly way, and ends the threads. */
    @Deactivate
    @Override
    public void close() {
        closed = true;
        names.close();
        CompletableFuture.allOf(tcp.closeAll(), serial.closeAll())
                .completeOnTimeout(null, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                .join();
        loops.shutdownGracefully(0, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                .awaitUninterruptibly(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
    }

    private <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> work) {
        if (closed) {
            return CompletableFuture.failedFuture(new IOException(Causes.STOPPED));
        }
        return Futures.inWords(
                CompletableFuture.completedFuture(work).thenCompose(Supplier::get), NettyTransport::release);
    }

    /** Frees what a caller who cancelled will never get. */
    @SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail.
    private static void release(Object unwanted) {
        if (unwanted instanceof Connection connection) {
            connection.close();
        } else if (unwanted instanceof Subscription subscription) {
            subscription.close();
        }
    }
}
