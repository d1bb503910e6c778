package org.displayhub.transport.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.displayhub.api.Address;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Transport.Connection;

/**
 * Makes a serial server's port look like a plain socket. The connection joins the pipeline, behind this handler, once
 * the server has confirmed the line settings. All state belongs to the event loop.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure ends in channelInactive.
final class Rfc2217 extends ChannelDuplexHandler implements Telnet.Listener {
    private static final int BINARY = 0;
    private static final int SUPPRESS_GO_AHEAD = 3;
    private static final int MAX_GREETING = 256;
    private static final String USE_TCP = "; set its port to RFC 2217, or use tcp:// for a raw port";

    private final long deadline;
    private final TcpConnection connection;
    private final List<ComPortSetting> unconfirmed;
    private final CompletableFuture<Connection> ready = new CompletableFuture<>();
    private final Telnet telnet = new Telnet(this);

    /** The options that each side has on, or was asked to have. Only a change is answered, so nothing loops. */
    private final BitSet ours = new BitSet();

    private final BitSet theirs = new BitSet();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final ByteArrayOutputStream answers = new ByteArrayOutputStream();

    /** What came before the line was set. It is not for the driver, but may say why the server hung up. */
    private final ByteArrayOutputStream greeting = new ByteArrayOutputStream();

    private boolean agreed;

    /** Takes the deadline on the scale of {@link System#nanoTime}. */
    Rfc2217(Address.Line line, long deadline, TcpConnection connection) {
        this.deadline = deadline;
        this.connection = connection;
        this.unconfirmed = new ArrayList<>(ComPortSetting.of(line));
    }

    CompletableFuture<Connection> ready() {
        return ready;
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        Future<?> limit = context.executor()
                .schedule(() -> fail(context, silence()), deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        ready.whenComplete((opened, failure) -> limit.cancel(false));
        change(ours, BINARY, true, Telnet.WILL);
        change(theirs, BINARY, true, Telnet.DO);
        change(ours, ComPortSetting.OPTION, true, Telnet.WILL);
        context.writeAndFlush(take(answers));
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        for (byte octet : consume(message)) {
            telnet.accept(Byte.toUnsignedInt(octet));
        }
        if (answers.size() > 0) {
            require(context.channel().isWritable(), "the server takes no more data");
            context.writeAndFlush(take(answers));
        }
        if (!ready.isDone() && unconfirmed.isEmpty()) {
            context.pipeline().addLast(connection);
            connection.opened();
            ready.complete(connection);
        }
        if (data.size() > 0) {
            context.fireChannelRead(take(data));
        }
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        context.write(Unpooled.wrappedBuffer(Telnet.escape(consume(message))), promise);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        if (isOpen()) {
            context.fireExceptionCaught(failure);
        } else {
            fail(context, Causes.describe(failure));
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        fail(context, "the server hung up before the line was set; its port may be in use, or not speak RFC 2217");
        context.fireChannelInactive();
    }

    @Override
    public void data(int octet) {
        if (unconfirmed.isEmpty()) {
            data.write(octet);
        } else if (greeting.size() < MAX_GREETING) {
            greeting.write(octet);
        }
    }

    @Override
    public void negotiation(int verb, int option) {
        boolean on = verb == Telnet.DO || verb == Telnet.WILL;
        boolean aboutUs = verb == Telnet.DO || verb == Telnet.DONT;
        require(on || option != BINARY, "the server refuses Telnet's binary mode" + USE_TCP);
        require(verb != Telnet.DONT || option != ComPortSetting.OPTION, "the server refuses RFC 2217" + USE_TCP);

        int yes = aboutUs ? Telnet.WILL : Telnet.DO;
        int no = aboutUs ? Telnet.WONT : Telnet.DONT;
        if (option == BINARY || option == SUPPRESS_GO_AHEAD || option == ComPortSetting.OPTION) {
            change(aboutUs ? ours : theirs, option, on, on ? yes : no);
        } else if (on) {
            answers.writeBytes(Telnet.negotiation(no, option));
        }
        if (verb == Telnet.DO && option == ComPortSetting.OPTION && !agreed) {
            agreed = true;
            // Servers differ in how they answer this one, so it goes first and is not waited for.
            answers.writeBytes(ComPortSetting.NO_FLOW_CONTROL.request());
            unconfirmed.forEach(setting -> answers.writeBytes(setting.request()));
        }
    }

    @Override
    public void subnegotiation(byte[] body) {
        for (ComPortSetting setting : List.copyOf(unconfirmed)) {
            if (agreed && setting.isAnsweredBy(body)) {
                require(setting.valueIn(body) == setting.value(), "the server's port does not take " + setting.words());
                unconfirmed.remove(setting);
            }
        }
    }

    private void change(BitSet side, int option, boolean on, int verb) {
        if (side.get(option) != on) {
            side.set(option, on);
            answers.writeBytes(Telnet.negotiation(verb, option));
        }
    }

    private boolean isOpen() {
        return ready.isDone() && !ready.isCompletedExceptionally();
    }

    private String silence() {
        return agreed
                ? "the server did not confirm "
                        + unconfirmed.stream().map(ComPortSetting::words).collect(joining(", "))
                : "the server does not answer RFC 2217" + USE_TCP;
    }

    private void fail(ChannelHandlerContext context, String why) {
        String said = greeting.toString(ISO_8859_1).replaceAll("\\s+", " ").strip();
        if (ready.completeExceptionally(
                new IOException(said.isEmpty() ? why : why + " (it said " + Texts.quote(said) + ")"))) {
            context.close();
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalStateException(problem);
        }
    }

    private static byte[] consume(Object message) {
        ByteBuf buffer = (ByteBuf) message;
        try {
            return ByteBufUtil.getBytes(buffer);
        } finally {
            buffer.release();
        }
    }

    private static ByteBuf take(ByteArrayOutputStream pending) {
        ByteBuf all = Unpooled.wrappedBuffer(pending.toByteArray());
        pending.reset();
        return all;
    }
}
