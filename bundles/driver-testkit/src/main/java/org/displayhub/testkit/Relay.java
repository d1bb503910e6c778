package org.displayhub.testkit;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.displayhub.api.Address;
import org.jspecify.annotations.Nullable;

/** Stands between the hub and a healthy device. Requests always arrive; replies meet a {@link Fault}. */
final class Relay implements AutoCloseable {
    /** A device may write a reply in pieces. It is taken as whole after this much quiet. */
    private static final int QUIET_MS = 5;

    private final int devicePort;
    private final Server server;
    private final AtomicReference<@Nullable Fault> next = new AtomicReference<>();
    private volatile Fault standing = Fault.NONE;

    Relay(int devicePort) {
        this.devicePort = devicePort;
        this.server = new Server(this::serve);
    }

    Address.Tcp address() {
        return server.address();
    }

    /** Applies a fault to all that the device says, greetings included. */
    void always(Fault fault) {
        standing = fault;
    }

    /** Applies a fault to the reply to the next request. */
    void once(Fault fault) {
        next.set(fault);
    }

    void resetConnections() {
        server.resetAll();
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(Socket hub) throws IOException, InterruptedException {
        AtomicReference<@Nullable Fault> current = new AtomicReference<>();
        HubSide hubSide = new HubSide(hub);
        try (Socket device = new Socket(InetAddress.getLoopbackAddress(), devicePort)) {
            device.setTcpNoDelay(true);
            Server.spawn(device, () -> {
                for (byte[] request = read(hub); request.length > 0; request = read(hub)) {
                    current.set(next.getAndSet(null));
                    device.getOutputStream().write(request);
                }
            });
            for (byte[] reply = read(device); reply.length > 0; reply = read(device)) {
                Fault fault = requireNonNullElse(current.get(), standing);
                fault.deliver(fault.equals(Fault.NONE) ? reply : whole(reply, device), hubSide);
            }
        }
    }

    private static byte[] whole(byte[] beginning, Socket device) throws IOException, InterruptedException {
        Thread.sleep(QUIET_MS);
        return device.getInputStream().available() == 0
                ? beginning
                : whole(Fault.join(beginning, read(device)), device);
    }

    /** Returns what has arrived, which is nothing once the peer has hung up. */
    private static byte[] read(Socket socket) throws IOException {
        byte[] buffer = new byte[4096];
        return Arrays.copyOf(buffer, Math.max(0, socket.getInputStream().read(buffer)));
    }

    /** One connection from the hub. */
    static final class HubSide {
        private final Socket socket;
        private byte[] held = {};

        private HubSide(Socket socket) {
            this.socket = socket;
        }

        void write(byte[] bytes) throws IOException {
            socket.getOutputStream().write(Fault.join(held, bytes));
            held = new byte[0];
        }

        void writeWithNext(byte[] bytes) {
            held = Fault.join(held, bytes);
        }

        void reset() {
            Server.reset(socket);
        }
    }
}
