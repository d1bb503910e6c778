package org.displayhub.transport.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.displayhub.api.Address;
import org.displayhub.api.spi.Transport.Connection;
import org.displayhub.api.spi.Transport.Ends;
import org.displayhub.api.spi.Transport.Receiver;
import org.jspecify.annotations.Nullable;

/** One use of a serial port. No selector can watch one, so a thread opens, reads and closes it, and another writes. */
final class SerialConnection implements Connection {
    private static final int MAX_UNSENT_BYTES = 64 * 1024;

    /** How long what was written has to go out, once the connection ends. */
    private static final long LINGER_MILLIS = 500;

    private final Address.Serial address;
    private final Receiver receiver;
    private final ExecutorService writer;
    private final AtomicLong unsent = new AtomicLong();
    private final Semaphore mayRead = new Semaphore(1);
    private final CompletableFuture<Void> freed = new CompletableFuture<>();

    /** Why the connection ends; null until it does. */
    private final AtomicReference<@Nullable String> ending = new AtomicReference<>();

    private volatile @Nullable Uart uart;

    SerialConnection(Address.Serial address, Receiver receiver, ThreadFactory threads) {
        this.address = address;
        this.receiver = receiver;
        this.writer = Executors.newSingleThreadExecutor(threads);
    }

    String name() {
        return address.port();
    }

    boolean isEnding() {
        return ending.get() != null;
    }

    /** Opens the device, completes {@code opened}, and returns when the port is closed again. */
    void serve(String device, CompletableFuture<Connection> opened) throws IOException {
        Uart port = Uart.open(address, device);
        uart = port;
        try {
            if (isEnding() || !opened.complete(this)) {
                throw new IOException(Causes.STOPPED);
            }
            read(port);
            writer.shutdown();
            var unused = writer.awaitTermination(LINGER_MILLIS, MILLISECONDS);
        } catch (InterruptedException | RuntimeException e) {
            end(Causes.describe(e));
        } finally {
            writer.shutdownNow();
            port.close();
        }
    }

    /** Says that the port is free, to the receiver too if it was ever given the connection. */
    void finish(boolean wasOpen) {
        try {
            if (wasOpen) {
                receiver.closed(String.valueOf(ending.get()));
            }
        } finally {
            freed.complete(null);
        }
    }

    private void read(Uart port) throws InterruptedException {
        byte[] buffer = new byte[Tcp.READ_BYTES];
        while (!isEnding()) {
            if (mayRead.tryAcquire(Uart.READ_MILLIS, MILLISECONDS)) {
                int count = port.read(buffer);
                if (count < 0) {
                    lost();
                } else if (count == 0) {
                    readMore();
                } else if (!isEnding()) {
                    mayRead.drainPermits();
                    receiver.received(Arrays.copyOf(buffer, count));
                }
            }
        }
    }

    @Override
    public void write(byte[] bytes) {
        byte[] copy = bytes.clone();
        Uart port = uart;
        if (port == null || isEnding()) {
            return;
        }
        if (unsent.getAndAdd(copy.length) > MAX_UNSENT_BYTES) {
            end("serial port " + name() + " takes no more data");
            return;
        }
        try {
            writer.execute(() -> {
                if (!port.write(copy)) {
                    lost();
                }
                unsent.addAndGet(-copy.length);
            });
        } catch (RejectedExecutionException ended) {
            // The receiver is about to hear why.
        }
    }

    @Override
    public void readMore() {
        mayRead.release();
    }

    @Override
    public CompletableFuture<Void> close() {
        end("closed by the hub");
        return freed.copy();
    }

    @Override
    public Optional<Ends> ends() {
        return Optional.empty();
    }

    private void lost() {
        end("serial port " + name() + " has gone; was its adapter unplugged?");
    }

    private void end(String why) {
        ending.compareAndSet(null, why);
    }
}
