package org.displayhub.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A device's TCP port, which can stop listening and come back under the same number. */
final class Listener {
    private static final System.Logger LOG = System.getLogger(Listener.class.getName());

    private final Simulator simulator;
    private final Consumer<Wire> accepted;
    private InetSocketAddress address;
    private @Nullable SelectableChannel channel;

    Listener(Simulator simulator, InetSocketAddress address, Consumer<Wire> accepted) {
        this.simulator = simulator;
        this.address = address;
        this.accepted = accepted;
    }

    InetSocketAddress address() {
        return address;
    }

    /** Listens or refuses, unless it does so already. */
    void reachable(boolean on) {
        if (on != channel instanceof ServerSocketChannel) {
            if (on) {
                open();
            } else {
                suspend();
            }
        }
    }

    void open() {
        close();
        try {
            ServerSocketChannel server = ServerSocketChannel.open();
            channel = server;
            server.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address, 128);
            address =
                    new InetSocketAddress(address.getAddress(), server.socket().getLocalPort());
            simulator.register(server, SelectionKey.OP_ACCEPT, () -> accept(server));
        } catch (IOException e) {
            close();
            throw new UncheckedIOException(
                    "cannot listen on " + address.getAddress().getHostAddress() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
    }

    /** Refuses connections, but stays bound so that the system gives the port to nobody else. */
    private void suspend() {
        close();
        try {
            SocketChannel placeholder = SocketChannel.open();
            channel = placeholder;
            placeholder.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Cannot reserve " + address, e);
        }
    }

    void close() {
        simulator.release(channel);
        channel = null;
    }

    private void accept(ServerSocketChannel server) {
        SocketChannel socket = null;
        try {
            socket = server.accept();
            if (socket != null) {
                accepted.accept(new SocketWire(simulator, socket));
            }
        } catch (IOException e) {
            simulator.release(socket);
            // Usually the limit of open files. The port stays ready, so trying again at once would spin.
            LOG.log(Level.WARNING, "Cannot accept on " + address + ": " + e.getMessage());
            SelectionKey key = simulator.keyOf(server).interestOps(0);
            simulator.after(Duration.ofSeconds(1), () -> {
                if (key.isValid()) {
                    key.interestOps(SelectionKey.OP_ACCEPT);
                }
            });
        }
    }
}
