package org.displayhub.transport.internal;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.displayhub.api.Subscription;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Receives and sends datagrams. One that is longer than 2 KiB arrives cut short. */
@SuppressWarnings("FutureReturnValueIgnored") // Closing a datagram socket cannot fail.
final class Udp {
    private static final Logger LOG = LoggerFactory.getLogger(Udp.class);

    private final EventLoopGroup loops;

    Udp(EventLoopGroup loops) {
        this.loops = loops;
    }

    CompletableFuture<Subscription> listen(InetSocketAddress local, BiConsumer<InetAddress, byte[]> receiver) {
        return Futures.of(socketFor(local, receiver)
                        .option(ChannelOption.SO_REUSEADDR, true)
                        .bind(local))
                .thenApply(socket -> () -> {
                    if (socket.isOpen()) {
                        socket.close();
                    }
                });
    }

    CompletableFuture<Void> send(InetSocketAddress target, byte[] datagram) {
        return Futures.of(socketFor(target, (sender, reply) -> {})
                        .option(ChannelOption.SO_BROADCAST, true)
                        .bind(new InetSocketAddress(isIpv4(target) ? "0.0.0.0" : "::", 0)))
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
