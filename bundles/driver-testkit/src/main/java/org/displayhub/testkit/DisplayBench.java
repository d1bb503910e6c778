package org.displayhub.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;

/** A {@link HubBench} for tests of one display. Set its options, then {@link #put} it. */
public abstract class DisplayBench extends HubBench {
    public static final String ID = "hall";

    /** The model, password and options for the next {@link #put}. */
    public DisplayConfig config = DisplayConfig.of(ID, "", "");

    public void option(String name, Object value) {
        config = config.withOption(name, value);
    }

    public void pollFast() {
        option("pollMs", 200);
    }

    /** Leaves only the first round of polls, so that any later request has another cause. */
    public void pollOnce() {
        option("pollMs", 600_000);
    }

    public void timeOutSoon() {
        option("timeoutMs", 1000);
    }

    /** Adds or replaces the display. */
    public void put(String driver, String address) {
        displays()
                .put(new DisplayConfig(
                        ID, "", driver, address, config.model(), config.password(), List.of(), config.options()));
    }

    public Display display() {
        return displays().find(ID).orElseThrow();
    }

    /** Returns a channel's last known value as a {@linkplain Value#plain plain} one, if there is any. */
    public @Nullable Object state(String channel) {
        return display().value(channel).map(Value::plain).orElse(null);
    }

    public List<Channel> channels() {
        return displays().channels(ID);
    }

    public Submission submit(Command command) {
        return displays().send(ID, command);
    }

    public CommandResult run(Command command) {
        return submit(command).await();
    }

    public CommandResult raw(String request) {
        return displays().sendRaw(ID, request, "").await();
    }

    /** Reads a channel from the device, which must work. */
    public Object get(String channel) {
        return requireNonNull(done(run(Command.get(channel))).value()).plain();
    }

    /** Sets a channel, which must work. */
    public void set(String channel, Object value) {
        done(run(Command.set(channel, value)));
    }

    public void awaitState(String channel, Object value) {
        eventually(() -> assertThat(state(channel)).isEqualTo(value));
    }

    /** Waits for a status, and returns its message. */
    public String awaitStatus(Status.Detail detail) {
        eventually(() -> assertThat(display().status().detail()).isEqualTo(detail));
        return display().status().message();
    }

    public void assertOnline() {
        assertThat(display().status()).isEqualTo(Status.ONLINE);
    }
}
