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
import org.displayhub.api.Address;
import org.displayhub.api.spi.Transport.Connection;
import org.displayhub.api.spi.Transport.Receiver;
import org.jspecify.annotations.Nullable;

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
                .option(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(READ_BYTES));
    }

    /**
     * Tries a host's addresses in turn. Each gets a share of the time left, so a dead one cannot hide a live one.
     *
     * @param line what to ask of a serial server by RFC 2217; null for plain TCP
     * @param deadline on the scale of {@link System#nanoTime}
     */
    @SuppressWarnings("FutureReturnValueIgnored") // thenCompose takes up the inner future.
    CompletableFuture<Connection> connect(
            List<InetAddress> hosts, int port, Address.@Nullable Line line, long deadline, Receiver receiver) {
        long share = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()) / hosts.size();
        int millis = (int) Math.max(1, Math.min(share, Integer.MAX_VALUE));
        NioSocketChannel socket = new NioSocketChannel();
        TcpConnection connection = new TcpConnection(socket, receiver, open);
        Rfc2217 telnet = line == null ? null : new Rfc2217(line, deadline, connection);
        CompletableFuture<Connection> ready =
                telnet == null ? CompletableFuture.completedFuture(connection) : telnet.ready();
        return Futures.of(template.clone()
                        .channelFactory((ChannelFactory<NioSocketChannel>) () -> socket)
                        .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, millis)
                        .handler(telnet == null ? connection : telnet)
                        .connect(hosts.get(0), port))
                .handle((connected, failure) -> {
                    if (failure == null) {
                        return ready;
                    }
                    return hosts.size() == 1
                            ? CompletableFuture.<Connection>failedFuture(failure)
                            : connect(hosts.subList(1, hosts.size()), port, line, deadline, receiver);
                })
                .thenCompose(outcome -> outcome);
    }

    CompletableFuture<Void> closeAll() {
        return CompletableFuture.allOf(open.stream().map(Connection::close).toArray(CompletableFuture<?>[]::new));
    }
}
