package org.displayhub.simulator;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An accepted TCP connection. */
final class SocketWire implements Wire {
    /** Enough to see a request and the close behind it, too few for one peer to starve the others. */
    private static final int READS_PER_TURN = 4;

    private final SocketChannel channel;
    private final SelectionKey key;
    private @Nullable Connection connection;

    SocketWire(Simulator simulator, SocketChannel channel) throws IOException {
        this.channel = channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        key = simulator.register(channel, SelectionKey.OP_READ, this::poll);
    }

    @Override
    public void start(Connection target) {
        connection = target;
    }

    @Override
    public void poll() {
        if (connection == null) {
            return;
        }
        ByteBuffer buffer = ByteBuffer.allocate(512);
        try {
            for (int i = 0; i < READS_PER_TURN && channel.isOpen(); i++) {
                int count = channel.read(buffer.clear());
                if (count < 0) {
                    key.interestOps(0);
                    connection.peerFinished();
                }
                if (count <= 0) {
                    return;
                }
                connection.received(Arrays.copyOf(buffer.array(), count));
            }
        } catch (IOException e) {
            connection.peerAborted();
        }
    }

    @Override
    public void write(byte[] bytes) {
        if (connection == null) {
            return;
        }
        try {
            // A peer that lets the kernel's buffer fill up has ignored thousands of replies.
            if (channel.write(ByteBuffer.wrap(bytes)) < bytes.length) {
                connection.end(true);
            }
        } catch (IOException e) {
            // "Broken pipe" follows an orderly close and is no fault of the controller.
            if (String.valueOf(e.getMessage()).contains("reset")) {
                connection.peerAborted();
            } else {
                connection.end(false);
            }
        }
    }

    @Override
    public boolean canHangUp() {
        return true;
    }

    @Override
    public void close(boolean abortive) {
        Simulator.closeQuietly(
                abortive ? () -> channel.setOption(StandardSocketOptions.SO_LINGER, 0) : channel::shutdownOutput);
        Simulator.closeQuietly(channel);
    }
}
