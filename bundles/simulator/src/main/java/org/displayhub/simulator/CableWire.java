package org.displayhub.simulator;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A serial cable between two simulated devices. Bytes cross it by a timer, so that neither end is re-entered. */
final class CableWire implements Wire {
    private final Simulator simulator;
    private final Consumer<byte[]> farEnd;
    private @Nullable Connection connection;

    CableWire(Simulator simulator, Consumer<byte[]> farEnd) {
        this.simulator = simulator;
        this.farEnd = farEnd;
    }

    void deliver(byte[] bytes) {
        simulator.after(Duration.ZERO, () -> {
            if (connection != null) {
                connection.received(bytes);
            }
        });
    }

    @Override
    public void start(Connection target) {
        connection = target;
    }

    @Override
    public void write(byte[] bytes) {
        simulator.after(Duration.ZERO, () -> farEnd.accept(bytes));
    }

    @Override
    public boolean canHangUp() {
        return false;
    }

    @Override
    public void close(boolean abortive) {
        connection = null;
    }
}
