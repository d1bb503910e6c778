package org.displayhub.testkit;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.Address;

/** Serves a free loopback port, with a thread for each connection. */
final class Server implements AutoCloseable {
    private final ServerSocket listener;
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();

    /** Talks on one connection, which is closed afterwards. */
    interface Handler {
        void serve(Socket socket) throws IOException, InterruptedException;
    }

    Server(Handler handler) {
        try {
            listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        spawn(listener, () -> {
            while (true) {
                Socket socket = listener.accept();
                open.add(socket);
                spawn(socket, () -> serve(socket, handler));
            }
        });
    }

    private void serve(Socket socket, Handler handler) throws IOException, InterruptedException {
        try {
            if (!listener.isClosed()) {
                socket.setTcpNoDelay(true);
                handler.serve(socket);
            }
        } finally {
            open.remove(socket);
        }
    }

    int port() {
        return listener.getLocalPort();
    }

    Address.Tcp address() {
        return new Address.Tcp(listener.getInetAddress().getHostAddress(), port());
    }

    /** Ends the open connections as a device does that loses power and comes back. */
    void resetAll() {
        open.forEach(Server::reset);
    }

    @Override
    public void close() {
        quietly(listener, () -> {});
        open.forEach(socket -> quietly(socket, () -> {}));
    }

    static void reset(Socket socket) {
        quietly(socket, () -> socket.setSoLinger(true, 0));
    }

    /** Work on a socket. */
    interface Task {
        void run() throws IOException, InterruptedException;
    }

    /** Runs a task on a thread of its own, and then closes its socket. */
    static void spawn(Closeable socket, Task task) {
        Thread thread = new Thread(() -> quietly(socket, task), "testkit-socket");
        thread.setDaemon(true);
        thread.start();
    }

    private static void quietly(Closeable socket, Task task) {
        try (socket) {
            task.run();
        } catch (IOException ended) {
            // Either side may hang up at any time.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
