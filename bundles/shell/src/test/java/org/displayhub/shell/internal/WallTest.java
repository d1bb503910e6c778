package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.Channel;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Step;
import org.displayhub.wall.internal.WallService;
import org.junit.jupiter.api.Test;

class WallTest extends ShellFixture {
    private final Map<String, Value> values = new ConcurrentHashMap<>();
    private volatile String locked = "";
    private volatile boolean held;

    @Test
    void makesAndUndoesAWall() throws Exception {
        install();

        assertThat(run("display:wall 2x2 t4 t3 t2 t1")).contains("t4|1|1|1|done", "t2|3|2|1|done", "The wall is made.");
        assertThat(values).containsEntry("t1 tile-id", Value.of(4)).containsEntry("t1 tile-natural", Value.of(false));

        assertThat(run("display:wall --natural 4X1 --group wall")).contains("t3|3|1|3|done");
        assertThat(values)
                .containsEntry("t3 tile-mode", Value.of(Map.of("columns", 4, "rows", 1)))
                .containsEntry("t3 tile-natural", Value.of(true));

        assertThat(run("display:wall off --group wall")).contains("t3|done", "The wall is undone.");
        assertThat(values).containsEntry("t3 tile-mode", Value.of(Map.of("columns", 1, "rows", 1)));
    }

    @Test
    void aPartialWallFailsTheCommand() {
        install();
        locked = "t2";

        assertFails("display:wall 2x1 t1 t2").startsWith("the wall is only partly made: 1 of 2");
        assertThat(console.screen()).contains("t1|1|1|1|done", "t2|2|1|2|refused|tile-mode: locked");
        assertFails("display:wall off t2").startsWith("the wall is not undone: 0 of 1");
    }

    @Test
    void mistakesAreNamedAndSendNothing() {
        install();

        assertFails("display:wall t1 t2").contains("'t1' is neither off nor a size");
        assertFails("display:wall 2x2").contains("the display is missing");
        assertFails("display:wall 2x2 t1 t2").contains("takes 4, not 2");
        assertFails("display:wall 0x2 t1 t2").contains("columns: must be from 1 to 15");
        assertFails("display:wall 2x1 t1 t9").contains("no display 't9'");
        assertFails("display:wall 2x2 t1 --group wall").contains("not both");
        assertFails("display:wall off t1 --natural").contains("--natural");
        assertFails("display:wall off t1 --timeout soon").contains("--timeout");
        assertThat(values).isEmpty();
    }

    @Test
    void theWorkGoesOnAfterCtrlC() {
        install();
        held = true;
        var unused = console.start("display:wall 2x1 t1 t2");
        eventually(() -> assertThat(console.screen()).contains("Waiting for the wall: 2 "));

        console.pressCtrlC();
        eventually(() -> assertThat(console.screen()).contains("goes on"));
        held = false;

        eventually(() -> assertThat(values).containsEntry("t2 tile-id", Value.of(2)));
    }

    @Test
    void completesTheDisplaysThatCanStillJoin() {
        install();
        addHall();

        assertThat(console.complete("display:wall ")).contains("2x2", "off");
        assertThat(console.complete("display:wall 2x2 t2 ")).containsExactlyInAnyOrder("t1", "t3", "t4");
        assertThat(console.complete("display:wall 2x2 --group ")).contains("wall");
    }

    @Test
    void saysWhenTheFeatureIsAbsent() {
        assertFails("display:wall off t1").contains("feature:install displayhub-wall");
    }

    private void install() {
        console.install(new WallService(displays));
        hub.install(new Tiles(), "1.0.0");
        for (int i = 1; i <= 4; i++) {
            displays.put(DisplayConfig.of("t" + i, "tiles", "127.0.0.1:" + i).withGroups("wall"));
        }
    }

    private final class Tiles implements DisplayDriver {
        @Override
        public DriverSpec spec() {
            return DriverSpec.of("tiles", "Tiles in memory", 1);
        }

        @Override
        public Device open(DeviceContext context) {
            String id = context.config().id();
            context.declare(List.of(
                    Channel.of(
                            "tile-mode",
                            "Tile mode",
                            "wall",
                            new ValueType.Fields(List.of(
                                    new ValueType.Field("columns", "Columns", ValueType.Range.of(1, 15), true),
                                    new ValueType.Field("rows", "Rows", ValueType.Range.of(1, 15), true))),
                            GET,
                            SET),
                    Channel.of("tile-id", "Tile", "wall", ValueType.Range.of(1, 225), GET, SET),
                    Channel.of("tile-natural", "Natural mode", "wall", ValueType.SWITCH, GET, SET)));
            return new Device() {
                @Override
                public Step<Value> read(Channel channel) {
                    return Step.of(values.getOrDefault(id + " " + channel.id(), Value.of("")));
                }

                @Override
                public Step<Value> write(Channel channel, Value value) {
                    if (held) {
                        return Step.pause(Duration.ofMillis(20)).andThen(() -> write(channel, value));
                    } else if (id.equals(locked)) {
                        return Step.fail(Failure.Kind.REFUSED, "locked");
                    }
                    values.put(id + " " + channel.id(), value);
                    return Step.of(value);
                }
            };
        }
    }
}
