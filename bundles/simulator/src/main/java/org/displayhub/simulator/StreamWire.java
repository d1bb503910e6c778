package org.displayhub.simulator;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A byte stream such as a pseudo-terminal. No selector can watch one, so it has a thread for each direction. */
final class StreamWire implements Wire {
    private final Simulator simulator;
    private final InputStream in;
    private final OutputStream out;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(StreamWire::daemon);

    StreamWire(Simulator simulator, InputStream in, OutputStream out) {
        this.simulator = simulator;
        this.in = in;
        this.out = out;
    }

    @Override
    public void start(Connection connection) {
        daemon(() -> read(connection)).start();
    }

    private void read(Connection connection) {
        byte[] buffer = new byte[512];
        try {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                byte[] bytes = Arrays.copyOf(buffer, count);
                simulator.run(() -> connection.received(bytes));
            }
            simulator.run(connection::peerFinished);
        } catch (IOException e) {
            // That is how a pseudo-terminal reports that its other side has gone.
            simulator.run(() -> connection.end(false));
        }
    }

    @Override
    public void write(byte[] bytes) {
        // A failed write needs no handling: the reader meets the same end.
        writer.execute(() -> Simulator.closeQuietly(() -> {
            out.write(bytes);
            out.flush();
        }));
    }

    @Override
    public boolean canHangUp() {
        return false;
    }

    @Override
    public void close(boolean abortive) {
        writer.execute(() -> {
            Simulator.closeQuietly(out);
            Simulator.closeQuietly(in);
        });
        writer.shutdown();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "displayhub-simulator-stream");
        thread.setDaemon(true);
        return thread;
    }
}
