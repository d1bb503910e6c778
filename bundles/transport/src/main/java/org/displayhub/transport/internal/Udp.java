package org.displayhub.transport.internal;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramChannel;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Receives and sends datagrams. One that is longer than 2 KiB arrives cut short. */
@SuppressWarnings("FutureReturnValueIgnored") // Closing a datagram socket cannot fail.
final class Udp {
    private static final Logger LOG = LoggerFactory.getLogger(Udp.class);

    /** Room for a fleet that answers a search at once. The system may grant less. */
    private static final int RECEIVE_BUFFER = 1 << 20;

    private final EventLoopGroup loops;

    Udp(EventLoopGroup loops) {
        this.loops = loops;
    }

    /** Returns the wildcard address of the same family. */
    static InetSocketAddress wildcard(InetSocketAddress like, int port) {
        return new InetSocketAddress(isIpv4(like) ? "0.0.0.0" : "::", port);
    }

    static void close(DatagramChannel socket) {
        if (socket.isOpen()) {
            socket.close();
        }
    }

    CompletableFuture<DatagramChannel> bind(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        return Futures.of(socketFor(local, receiver)
                        // With reuse, the system may hand out one free port twice.
                        .option(ChannelOption.SO_REUSEADDR, local.getPort() != 0)
                        .option(ChannelOption.SO_BROADCAST, true)
                        .option(ChannelOption.SO_RCVBUF, RECEIVE_BUFFER)
                        .bind(local))
                .thenApply(DatagramChannel.class::cast);
    }

    CompletableFuture<Void> send(InetSocketAddress target, byte[] datagram) {
        return bind(wildcard(target, 0), (sender, reply) -> {})
                .thenCompose(socket -> Futures.of(
                                socket.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram), target)))
                        .whenComplete((sent, failure) -> socket.close()))
                .thenRun(() -> {});
    }

    private Bootstrap socketFor(InetSocketAddress address, BiConsumer<InetAddress, byte[]> receiver) {
        SocketProtocolFamily family = isIpv4(address) ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFactory<NioDatagramChannel> sockets = () -> new NioDatagramChannel(family);
        return new Bootstrap().group(loops).channelFactory(sockets).handler(new Delivery(receiver));
    }

    private static boolean isIpv4(InetSocketAddress address) {
        return address.getAddress() instanceof Inet4Address;
    }

    private static final class Delivery extends SimpleChannelInboundHandler<DatagramPacket> {
        private final BiConsumer<InetAddress, byte[]> receiver;

        Delivery(BiConsumer<InetAddress, byte[]> receiver) {
            super(DatagramPacket.class);
            this.receiver = receiver;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
            receiver.accept(packet.sender().getAddress(), ByteBufUtil.getBytes(packet.content()));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
            LOG.debug("Lost a datagram at {}", context.channel().localAddress(), failure);
        }
    }
}
