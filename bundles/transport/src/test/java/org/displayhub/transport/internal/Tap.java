package org.displayhub.transport.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ConditionFactory;
import org.displayhub.api.Address;
import org.displayhub.api.spi.Transport;

/** The hub's end of a line. It reads only while a test waits for bytes. */
final class Tap implements Transport.Receiver {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    final List<String> endings = new CopyOnWriteArrayList<>();
    final CompletableFuture<Transport.Connection> opening;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private volatile boolean listening;

    Tap(Transport transport, String address) {
        this(transport, address, PATIENCE);
    }

    Tap(Transport transport, String address, Duration timeout) {
        opening = transport.connect(Address.parse(address, 0, Address.Line.of(19200)), timeout, this);
    }

    static ConditionFactory eventually() {
        return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5));
    }

    /** Returns every byte value, then the runs that Telnet or a terminal would change. */
    static byte[] awkwardBytes() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int octet = 0; octet < 256; octet++) {
            all.write(octet);
        }
        all.writeBytes(new byte[] {-1, -1, -1, -16, -1, -6, '\r', 0, '\r', '\n', -1});
        return all.toByteArray();
    }

    Transport.Connection connection() {
        return opening.join();
    }

    String failure() {
        Throwable failure = catchThrowable(opening::join);
        assertThat(failure).hasCauseInstanceOf(IOException.class);
        assertThat(endings).isEmpty();
        return failure.getCause().getMessage();
    }

    int unread() {
        return heard.size();
    }

    /** Waits for at least that many bytes, and returns all that came. */
    byte[] take(int count) {
        listening = true;
        connection().readMore();
        eventually().until(() -> heard.size() >= count);
        byte[] bytes = heard.toByteArray();
        heard.reset();
        return bytes;
    }

    String ending() {
        eventually().until(() -> !endings.isEmpty());
        connection().close().join();
        assertThat(endings).hasSize(1);
        return endings.get(0);
    }

    @Override
    public void received(byte[] bytes) {
        heard.writeBytes(bytes);
        if (listening) {
            connection().readMore();
        }
    }

    @Override
    public void closed(String why) {
        endings.add(why);
    }
}
