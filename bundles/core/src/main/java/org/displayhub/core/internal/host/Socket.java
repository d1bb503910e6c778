package org.displayhub.core.internal.host;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.displayhub.api.Address;
import org.displayhub.api.Texts;
import org.displayhub.api.Traffic;
import org.displayhub.api.driver.Request;
import org.displayhub.api.spi.Transport;
import org.jspecify.annotations.Nullable;

/** One connection, from the attempt to open it to its close. Used on the driver's thread. */
final class Socket {
    private final Address address;
    private final Executor executor;
    private final Consumer<Socket> changed;
    private final Inbound inbound = new Inbound();
    private final CompletableFuture<Transport.Connection> connecting;
    private Session user;
    private Transport.@Nullable Connection connection;
    private Optional<Transport.Ends> ends = Optional.empty();
    private @Nullable String endedBy;
    private int readsOwed;
    private byte[] secret = {};
    private @Nullable ByteArrayOutputStream untraced;

    /** Starts to connect, and calls {@code changed} when that succeeds, when input comes and when it ends. */
    Socket(Transport transport, Session user, Executor executor, Consumer<Socket> changed) {
        this.address = user.address();
        this.user = user;
        this.executor = executor;
        this.changed = changed;
        this.connecting = transport.connect(address, user.timing().timeout(), new Receiver());
        var unused = connecting.whenComplete((opened, failure) -> executor.execute(() -> {
            if (failure == null) {
                connected(opened);
            } else {
                ended(Causes.of(failure));
            }
        }));
    }

    Address address() {
        return address;
    }

    Inbound inbound() {
        return inbound;
    }

    boolean wasConnected() {
        return connection != null;
    }

    @Nullable
    String endedBy() {
        return endedBy;
    }

    /** Says whose trace the traffic belongs in. */
    void lendTo(Session session) {
        user = session;
        ends.ifPresent(session::connected);
    }

    void send(Request request) {
        inbound.expect(request);
        byte[] bytes = request.bytes();
        if (request.secretLength() > 0) {
            secret = Arrays.copyOf(bytes, request.secretLength());
        }
        if (bytes.length > 0 && connection != null && endedBy == null) {
            user.trace(Traffic.Direction.SENT, () -> WireText.of(bytes, secret));
            connection.write(bytes);
        }
        untraced = user.isTraced() ? new ByteArrayOutputStream() : null;
    }

    /** Traces all that came since the request as one line, so that a split cannot defeat the mask. */
    void traceReply() {
        ByteArrayOutputStream reply = untraced;
        untraced = null;
        if (reply != null && reply.size() > 0) {
            user.trace(Traffic.Direction.RECEIVED, () -> WireText.of(reply.toByteArray(), secret));
        }
    }

    /** Closes, and tells when the port is free again. */
    CompletableFuture<?> close(String why) {
        end(why);
        CompletableFuture<?> closed = sever();
        // Only a serial port is held by an attempt to open it.
        return connection != null || address instanceof Address.Serial
                ? closed
                : CompletableFuture.completedFuture(null);
    }

    /** Closes without a word; safe on any thread. */
    CompletableFuture<?> sever() {
        return connecting.thenCompose(Transport.Connection::close).handle((nothing, failure) -> true);
    }

    private void connected(Transport.Connection opened) {
        connection = opened;
        ends = opened.ends();
        user.trace(Traffic.Direction.NOTE, () -> "connected to " + address.endpoint());
        lendTo(user);
        askForMore();
        changed.accept(this);
    }

    private void received(byte[] bytes) {
        if (endedBy != null) {
            return;
        }
        if (untraced == null) {
            user.trace(Traffic.Direction.RECEIVED, () -> WireText.of(bytes, secret));
        } else {
            untraced.writeBytes(bytes);
        }
        inbound.add(bytes);
        if (inbound.isFlooded()) {
            ended("the device sent more than " + Inbound.LIMIT / 1024 + " KiB that is no reply");
            var unused = sever();
            return;
        }
        readsOwed++;
        askForMore();
        changed.accept(this);
    }

    /** Input may come before the news of the connection. */
    private void askForMore() {
        for (; connection != null && readsOwed > 0; readsOwed--) {
            connection.readMore();
        }
    }

    private void ended(String why) {
        end(why);
        changed.accept(this);
    }

    private void end(String why) {
        if (endedBy == null) {
            endedBy = why;
            traceReply();
            user.trace(Traffic.Direction.NOTE, () -> why);
        }
    }

    private final class Receiver implements Transport.Receiver {
        @Override
        public void received(byte[] bytes) {
            executor.execute(() -> Socket.this.received(bytes));
        }

        @Override
        public void closed(String why) {
            executor.execute(() -> ended(Texts.printable(why)));
        }
    }
}
