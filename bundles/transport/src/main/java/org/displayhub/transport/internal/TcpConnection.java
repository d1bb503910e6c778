package org.displayhub.transport.internal;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.displayhub.api.spi.Transport.Connection;
import org.displayhub.api.spi.Transport.Ends;
import org.displayhub.api.spi.Transport.Receiver;
import org.jspecify.annotations.Nullable;

/** One TCP connection. Its state belongs to its event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure ends in channelInactive.
final class TcpConnection extends SimpleChannelInboundHandler<ByteBuf> implements Connection {
    /** How long the device has to close its side after ours. */
    private static final long LINGER_MILLIS = 500;

    /** With one piece in hand, the usual short reply costs no call to the selector and no word from the receiver. */
    private static final int READ_AHEAD = 1;

    private final SocketChannel socket;
    private final Receiver receiver;
    private final Set<Connection> open;
    private final CompletableFuture<Void> freed = new CompletableFuture<>();

    private final AtomicInteger unanswered = new AtomicInteger();

    /** Why this side is closing; null until it is. */
    private @Nullable String closing;

    /** Makes a connection that is a member of {@code open} while it is open. */
    TcpConnection(SocketChannel socket, Receiver receiver, Set<Connection> open) {
        super(ByteBuf.class);
        this.socket = socket;
        this.receiver = receiver;
        this.open = open;
    }

    @Override
    public void write(byte[] bytes) {
        byte[] copy = bytes.clone();
        onLoop(() -> {
            if (!socket.isWritable()) {
                end("the device takes no more data");
            } else if (closing == null) {
                socket.writeAndFlush(Unpooled.wrappedBuffer(copy)).addListener(written -> {
                    if (!written.isSuccess()) {
                        end(Causes.describe(written.cause()));
                    }
                });
            }
        });
    }

    @Override
    public void readMore() {
        if (unanswered.decrementAndGet() == READ_AHEAD) {
            onLoop(this::pace);
        }
    }

    private void pace() {
        socket.config().setAutoRead(closing != null || unanswered.get() <= READ_AHEAD);
    }

    @Override
    public CompletableFuture<Void> close() {
        onLoop(() -> end("closed by the hub"));
        return freed.copy();
    }

    @Override
    public Optional<Ends> ends() {
        InetSocketAddress local = socket.localAddress();
        InetSocketAddress remote = socket.remoteAddress();
        return local == null || remote == null
                ? Optional.empty()
                : Optional.of(new Ends(local.getAddress(), remote.getAddress()));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        opened();
    }

    void opened() {
        open.add(this);
        // Netty keeps the addresses once asked, so they outlast a connection that ends at once.
        socket.localAddress();
        socket.remoteAddress();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf input) {
        if (closing == null) {
            unanswered.incrementAndGet();
            pace();
            receiver.received(ByteBufUtil.getBytes(input));
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        end(Causes.describe(failure));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        open.remove(this);
        try {
            receiver.closed(closing == null ? "the device closed the connection" : closing);
        } finally {
            freed.complete(null);
        }
    }

    /**
     * Sends FIN, then discards input until the device closes too. Closing over unread input would send a reset, which
     * leaves some projectors deaf to new connections.
     */
    private void end(String why) {
        if (closing != null || !socket.isActive()) {
            return;
        }
        closing = why;
        pace();
        socket.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(flushed -> socket.shutdownOutput());
        Future<?> limit = socket.eventLoop().schedule(() -> socket.close(), LINGER_MILLIS, TimeUnit.MILLISECONDS);
        socket.closeFuture().addListener(closed -> limit.cancel(false));
    }

    private void onLoop(Runnable task) {
        try {
            socket.eventLoop().execute(task);
        } catch (RejectedExecutionException stopped) {
            // A loop closes its sockets when it stops.
            freed.complete(null);
        }
    }
}
