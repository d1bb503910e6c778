package org.displayhub.itests.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The least that Netty can do to set many PJLink inputs: no framing, timeout or state. It reads inputs as lines. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure shows as a reply that never comes.
public final class BareClient {
    private static final Semaphore REPLIES = new Semaphore(0);

    private BareClient() {}

    public static void main(String[] arguments) throws Exception {
        List<String> addresses = Files.readAllLines(Path.of(arguments[0]));
        EventLoopGroup loops = new MultiThreadIoEventLoopGroup(2, NioIoHandler.newFactory());
        Bootstrap bootstrap = new Bootstrap().group(loops).channel(NioSocketChannel.class);
        List<Channel> open = new ArrayList<>();
        Future<?> idle = loops.submit(() -> {});
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
        System.out.println("ready");
        for (String input = lines.readLine(); input != null; input = lines.readLine()) {
            long start = System.nanoTime();
            byte[] command = ("%1INPT " + input + "\r").getBytes(US_ASCII);
            if (idle.cancel(false)) {
                open.forEach(channel -> channel.writeAndFlush(Unpooled.wrappedBuffer(command)));
            } else {
                open.clear();
                for (String address : addresses) {
                    String[] parts = address.split(":", 2);
                    open.add(bootstrap
                            .clone()
                            .handler(new Replies(command))
                            .connect(parts[0], Integer.parseInt(parts[1]))
                            .channel());
                }
            }
            REPLIES.acquire(addresses.size());
            idle = loops.schedule(() -> open.forEach(Channel::close), GroupRun.IDLE_MS, TimeUnit.MILLISECONDS);
            System.out.println("began " + start + " ns.");
        }
    }

    private static final class Replies extends SimpleChannelInboundHandler<ByteBuf> {
        private final byte[] afterGreeting;

        Replies(byte[] afterGreeting) {
            this.afterGreeting = afterGreeting;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf line) {
            if (line.getByte(0) == '%') {
                REPLIES.release();
            } else {
                context.writeAndFlush(Unpooled.wrappedBuffer(afterGreeting));
            }
        }
    }
}
