package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Copies what is logged while it is open. */
final class Log implements AutoCloseable {
    private final PrintStream original = System.err;
    private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

    Log() {
        System.setErr(new PrintStream(copy, true, UTF_8));
    }

    String text() {
        return copy.toString(UTF_8);
    }

    void expect(String part) {
        Watcher.eventually().untilAsserted(() -> assertThat(text()).contains(part));
    }

    @Override
    public void close() {
        System.setErr(original);
        original.print(text());
    }
}
