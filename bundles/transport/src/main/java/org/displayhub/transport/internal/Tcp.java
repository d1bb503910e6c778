package org.displayhub.transport.internal;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.displayhub.api.spi.Transport.Connection;
import org.displayhub.api.spi.Transport.Receiver;

/** Opens TCP connections, and knows which are open. */
final class Tcp {
    /** The most that one read delivers. A connection holds no buffer between reads. */
    static final int READ_BYTES = 2048;

    private final Bootstrap template;
    private final Set<Connection> open = ConcurrentHashMap.newKeySet();

    Tcp(EventLoopGroup loops) {
        template = new Bootstrap()
                .group(loops)
                .disableResolver()
                .option(ChannelOption.TCP_NODELAY, true)
                .option(ChannelOption.SO_KEEPALIVE, true)
                .option(ChannelOption.AUTO_READ, false)
                .option(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(READ_BYTES));
    }

    /**
     * Tries a host's addresses in turn. Each gets a share of the time left, so a dead one cannot hide a live one.
     *
     * @param deadline on the scale of {@link System#nanoTime}
     */
    CompletableFuture<Connection> connect(List<InetAddress> hosts, int port, long deadline, Receiver receiver) {
        long share = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()) / hosts.size();
        int millis = (int) Math.max(1, Math.min(share, Integer.MAX_VALUE));
        NioSocketChannel socket = new NioSocketChannel();
        TcpConnection connection = new TcpConnection(socket, receiver, open);
        CompletableFuture<Connection> first = Futures.of(template.clone()
                        .channelFactory((ChannelFactory<NioSocketChannel>) () -> socket)
                        .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, millis)
                        .handler(connection)
                        .connect(hosts.get(0), port))
                .thenApply(connected -> connection);
        return hosts.size() == 1
                ? first
                : first.exceptionallyCompose(
                        failure -> connect(hosts.subList(1, hosts.size()), port, deadline, receiver));
    }

    CompletableFuture<Void> closeAll() {
        return CompletableFuture.allOf(open.stream().map(Connection::close).toArray(CompletableFuture<?>[]::new));
    }
}
