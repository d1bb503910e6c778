package org.displayhub.wall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.wall.internal.WallTest.lines;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.wall.Walls.Layout;
import org.displayhub.driver.lg.internal.LgDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real driver on a simulated chain, judged by what the simulator holds. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LgTest {
    private final Simulator simulator = new Simulator();
    private final TestHub hub = new TestHub(new LgDriver());
    private final WallService walls = new WallService(hub.displays());

    @AfterEach
    void stop() {
        walls.close();
        hub.close();
        simulator.close();
    }

    @Test
    void coldSetsBecomeAWallAndPartAgain() {
        LgChain chain = add(LgChain.start(simulator, Model.SIGNAGE, 6).each(set -> set.startUp(Duration.ofSeconds(1))));
        List<String> ids = walls.members("all");
        hub.displays().sendToGroup("all", Command.set("power", "on"));

        assertThat(lines(walls.make(new Layout(3, 2, true), ids, null, "test"))).containsOnly("done");
        assertThat(tiles(chain))
                .containsExactly("32 01 01", "32 02 01", "32 03 01", "32 04 01", "32 05 01", "32 06 01");

        assertThat(lines(walls.undo(ids, null, "test"))).containsOnly("done");
        assertThat(tiles(chain)).allMatch(tile -> tile.matches("[01][01] 01 00"));
        assertThat(chain.commands()).noneMatch(request -> request.matches("dd .. ff"));
        assertThat(chain.violations()).isEmpty();
    }

    @Test
    void aSetInStandbyLeavesAPartialWall() {
        LgChain chain = LgChain.start(simulator, Model.SIGNAGE, 2);
        chain.set(1).power(Power.ON);
        add(chain);

        List<String> lines = lines(walls.make(new Layout(1, 2, false), walls.members("all"), null, "test"));

        assertThat(lines.get(0)).isEqualTo("done");
        assertThat(lines.get(1)).startsWith("refused tile-mode: ").contains("standby");
        assertThat(tiles(chain)).containsExactly("12 01 00", "00 01 00");
    }

    @Test
    void aTvCannotJoin() {
        LgChain chain = add(LgChain.start(simulator, Model.SIGNAGE, 1).power(Power.ON));
        hub.displays()
                .put(DisplayConfig.of(
                                "tv", "lg", LgChain.start(simulator, Model.TV).address())
                        .withModel("tv"));

        assertThatThrownBy(() -> walls.make(new Layout(2, 1, false), List.of("set-1", "tv"), null, "test"))
                .hasMessageContaining("tv has no channel tile-mode");
        assertThat(tiles(chain)).containsExactly("00 01 00");
    }

    private LgChain add(LgChain chain) {
        chain.sets()
                .forEach(set -> hub.displays()
                        .put(DisplayConfig.of("set-" + set.id(), "lg", chain.address())
                                .withOption("setId", set.id())
                                .withOption("gapMs", 0)));
        return chain;
    }

    private static List<String> tiles(LgChain chain) {
        return chain.sets().stream()
                .map(set -> String.join(" ", set.data("dd"), set.data("di"), set.data("dj")))
                .toList();
    }
}
