package org.displayhub.driver.hitachi.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.hitachi.internal.HitachiDriver;
import org.displayhub.driver.hitachi.internal.wire.Port;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Row;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Drives every channel, action and option through the public API, and compares what reaches the projector with the
 * frames that the manuals print.
 */
class EveryFrameTest {
    private final Simulator simulator = new Simulator();
    private final TestHub hub = new TestHub(new HitachiDriver(Port.BARE), new HitachiDriver(Port.NUMBERED));
    private final Map<String, Row> table = new HashMap<>();
    private HitachiDevice device;

    @AfterEach
    void stop() {
        hub.close();
        simulator.close();
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "hitachi,      maxell-mp-tw4011, MP_TW4011, 702",
        "hitachi,      maxell-mp-tw3011, MP_TW3011, 702",
        "hitachi,      christie-lwu701i, LWU701I,   927",
        "hitachi,      christie-lwu601i, LWU601I,   906",
        "hitachi,      christie-lw651i,  LW651I,    906",
        "hitachi,      christie-lw751i,  LW751I,    906",
        "hitachi,      christie-lx801i,  LX801I,    905",
        "hitachi-9715, maxell-mp-tw4011, MP_TW4011, 702",
        "hitachi-9715, christie-lwu701i, LWU701I,   927"
    })
    void eachFrameOfTheManualIsSentAndNoOther(String driver, String id, Model manual, int frames) {
        connect(driver, id, manual);

        driveAll(Set.of());

        Set<String> sent = new HashSet<>(device.commands());
        assertThat(table.values().stream().filter(row -> !sent.contains(row.frame())))
                .as("rows never sent")
                .isEmpty();
        assertThat(sent).hasSize(frames).isSubsetOf(table.keySet());
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void genericSendsOnlyFramesOfTheManuals() {
        connect("hitachi", "generic", Model.LWU701I);

        driveAll(Set.of("computer2", "usb-a", "usb-b"));

        assertThat(device.commands()).isSubsetOf(table.keySet());
        assertThat(device.violations()).isEmpty();
    }

    private void connect(String driver, String id, Model manual) {
        manual.rows().forEach(row -> table.put(row.frame(), row));
        device = HitachiDevice.start(simulator, manual).power(Power.ON).gap(Duration.ZERO);
        device.logLimit(100_000);
        String address = driver.equals("hitachi") ? device.address() : device.address9715();
        hub.displays()
                .put(DisplayConfig.of("hall", driver, address).withModel(id).withOption("gapMs", 0));
    }

    private void driveAll(Set<String> lackingOptions) {
        List<Channel> channels =
                new ArrayList<>(await().until(() -> hub.displays().channels("hall"), declared -> !declared.isEmpty()));
        channels.add(channels.remove(0)); // Power goes last, since it ends in off.
        channels.forEach(channel -> drive(channel, lackingOptions));
    }

    private void drive(Channel channel, Set<String> lackingOptions) {
        Value before = channel.can(GET) ? send(Command.get(channel.id())).value() : null;
        if (channel.type() instanceof ValueType.Choice choice) {
            choice.options().stream()
                    .filter(option -> !lackingOptions.contains(option.id()))
                    .forEach(option -> choose(channel, choice, option));
            if (channel.id().equals("standby-mode")) {
                set(channel, before, false);
            }
        } else if (channel.can(SET) && before instanceof Value.Bool on) {
            for (boolean value : List.of(!on.value(), on.value())) {
                assertThat(set(channel, Value.of(value), false))
                        .singleElement()
                        .matches(row -> row.option().matches("(?i)on|enable|freeze|skip") == value);
            }
        } else if (channel.can(SET)) {
            assertThat(set(channel, Value.of(((Value.Int) before).value() + 2), false))
                    .hasSize(2);
            assertThat(set(channel, before, false)).hasSize(2);
        }
        for (Action action : List.of(INCREMENT, DECREMENT, EXECUTE)) {
            if (channel.can(action) && !(channel.type() instanceof ValueType.Choice)) {
                assertThat(changes(Command.of(channel.id(), action), channel.destructive()))
                        .singleElement()
                        .matches(row -> row.action().name().equals(action.name()));
            }
        }
    }

    private void choose(Channel channel, ValueType.Choice choice, ValueType.Option option) {
        boolean destructive = channel.destructive() || option.destructive();
        List<Row> rows = channel.can(SET)
                ? set(channel, Value.of(option.id()), destructive)
                : changes(Command.of(channel.id(), EXECUTE).withValue(option.id()), destructive);
        for (Row row : rows) {
            // Coverage would miss swapped codes, so the manual's word must select the option: "CINEMA", or 1 for
            // "Save-1".
            String word = row.option().isEmpty() ? row.name().replaceAll(".*-(\\d).*", "$1") : row.option();
            if (!word.equals(row.name())) {
                assertThat(choice.find(word.replace("Turn ", ""))).as("%s", row).contains(option);
            }
        }
    }

    private List<Row> set(Channel channel, Value value, boolean destructive) {
        List<Row> rows = changes(Command.set(channel.id(), value), destructive);
        if (!channel.id().equals("power")) {
            assertThat(send(Command.get(channel.id())).value()).as(channel.id()).isEqualTo(value);
        }
        return rows;
    }

    /** Returns the rows that a command put on the wire, other than gets. */
    private List<Row> changes(Command command, boolean destructive) {
        int start = device.commands().size();
        if (destructive) {
            assertThat(hub.displays().send("hall", command).await().outcome()).isEqualTo(Outcome.INVALID);
        }
        send(destructive ? command.confirmed() : command);
        List<String> frames = device.commands();
        assertThat(frames.subList(start, frames.size())).as("%s", command).allMatch(table::containsKey);
        return frames.subList(start, frames.size()).stream()
                .map(table::get)
                .filter(row -> !row.action().name().equals(GET.name()))
                .toList();
    }

    private CommandResult send(Command command) {
        CommandResult result = hub.displays().send("hall", command).await();
        assertThat(result.outcome()).as("%s: %s", command, result.message()).isEqualTo(Outcome.DONE);
        return result;
    }
}
