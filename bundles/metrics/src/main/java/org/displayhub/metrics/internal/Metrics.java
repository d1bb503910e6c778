package org.displayhub.metrics.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;

/** All that a scrape holds. */
final class Metrics implements AutoCloseable {
    private final Displays displays;
    private final CommandMetrics commands;

    Metrics(Displays displays) {
        this.displays = displays;
        commands = new CommandMetrics(displays);
    }

    /** Asks no device, and holds no more than a buffer of the text at a time. */
    void write(OutputStream stream) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        Exposition out = new Exposition(text);
        out.gauge("display_store_up", "Whether the hub's store can be used.");
        out.flag(displays.problem().isEmpty());
        out.gauge("display_driver_info", "The version of a driver that serves; always 1.");
        for (DriverStatus driver : displays.drivers()) {
            if (driver.active()) {
                out.sample(1, "driver", driver.id(), "version", driver.version());
            }
        }
        new DisplayMetrics(displays.list(), out).write();
        commands.write(out);
        ProcessMetrics.write(out);
        text.flush();
    }

    @Override
    public void close() {
        commands.close();
    }
}
