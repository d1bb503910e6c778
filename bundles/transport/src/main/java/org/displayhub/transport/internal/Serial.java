package org.displayhub.transport.internal;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.displayhub.api.Address;
import org.displayhub.api.spi.Transport.Connection;
import org.displayhub.api.spi.Transport.Port;
import org.displayhub.api.spi.Transport.Receiver;

/** Opens and lists serial ports, and knows who holds which. All that may block runs on threads made for it. */
final class Serial {
    /** Where Linux keeps names that outlast a replug: by the adapter's serial number, and by its socket. */
    private static final List<Path> STABLE_NAMES =
            List.of(Path.of("/dev/serial/by-id"), Path.of("/dev/serial/by-path"));

    private final ThreadFactory threads = new DefaultThreadFactory("displayhub-serial", true);
    private final Map<String, SerialConnection> holders = new ConcurrentHashMap<>();
    private volatile boolean closed;

    CompletableFuture<Connection> open(Address.Serial address, Duration timeout, Receiver receiver) {
        CompletableFuture<Connection> opened = new CompletableFuture<>();
        SerialConnection connection = new SerialConnection(address, receiver, threads);
        threads.newThread(() -> serve(connection, timeout, opened)).start();
        return opened.orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
                .exceptionallyCompose(failure -> CompletableFuture.failedFuture(
                        failure instanceof TimeoutException
                                ? new IOException("serial port " + address.port() + " did not open in time")
                                : failure));
    }

    private void serve(SerialConnection connection, Duration timeout, CompletableFuture<Connection> opened) {
        try {
            String device = PortNames.deviceOf(connection.name());
            claim(device, connection, timeout);
            try {
                if (closed) {
                    throw new IOException(Causes.STOPPED);
                }
                connection.serve(device, opened);
            } finally {
                holders.remove(device);
            }
        } catch (IOException | RuntimeException e) {
            opened.completeExceptionally(e);
        } catch (LinkageError e) {
            opened.completeExceptionally(PortFaults.noLibrary(e));
        } finally {
            connection.finish(opened.isDone() && !opened.isCompletedExceptionally());
        }
    }

    /** Takes a device, waiting for a holder that is on its way out. */
    private void claim(String device, SerialConnection claimant, Duration timeout) throws IOException {
        SerialConnection holder = holders.putIfAbsent(device, claimant);
        if (holder != null && holder.isEnding()) {
            holder.close()
                    .completeOnTimeout(null, timeout.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
            holder = holders.putIfAbsent(device, claimant);
        }
        if (holder != null) {
            throw PortFaults.heldAs(claimant.name(), holder.name());
        }
    }

    CompletableFuture<List<Port>> list() {
        CompletableFuture<List<Port>> ports = new CompletableFuture<>();
        threads.newThread(() -> {
                    try {
                        ports.complete(describe(Uart.list(), STABLE_NAMES));
                    } catch (RuntimeException e) {
                        ports.completeExceptionally(e);
                    } catch (LinkageError e) {
                        ports.completeExceptionally(PortFaults.noLibrary(e));
                    }
                })
                .start();
        return ports;
    }

    /** Gives each device all its names: its links in those folders, its holder's, and its own. */
    List<Port> describe(Map<String, String> reported, List<Path> folders) {
        List<Port> ports = new ArrayList<>();
        reported.forEach((device, description) -> {
            List<String> names = new ArrayList<>();
            folders.forEach(folder -> names.addAll(PortNames.linksTo(device, folder)));
            SerialConnection holder = holders.get(device);
            if (holder != null) {
                names.add(holder.name());
            }
            names.add(device);
            ports.add(new Port(names.stream().distinct().toList(), description));
        });
        return ports;
    }

    CompletableFuture<Void> closeAll() {
        closed = true;
        return CompletableFuture.allOf(
                holders.values().stream().map(Connection::close).toArray(CompletableFuture<?>[]::new));
    }
}
