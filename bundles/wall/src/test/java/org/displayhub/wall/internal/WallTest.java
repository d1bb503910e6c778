package org.displayhub.wall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.HubException.Reason;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Value;
import org.displayhub.api.wall.Walls.Layout;
import org.displayhub.api.wall.Walls.Report;
import org.displayhub.api.wall.Walls.Result;
import org.displayhub.testkit.TestHub;
import org.displayhub.wall.internal.FakeDriver.Unit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The service on a real hub with the fake driver. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WallTest {
    private static final Layout PAIR = new Layout(2, 1, true);
    private static final List<String> AB = List.of("a", "b");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final FakeDriver driver = new FakeDriver();
    private final TestHub hub = new TestHub(driver);
    private final WallService walls = new WallService(hub.displays());
    private final Unit a = add("a", "full");
    private final Unit b = add("b", "full");

    @AfterEach
    void stop() {
        walls.close();
        hub.close();
    }

    @Test
    void makesChangesAndUndoesAWall() {
        assertThat(join(walls.make(PAIR, List.of("b", "a"), null, "test")).results())
                .containsExactly(new Result("b", Outcome.DONE, ""), new Result("a", Outcome.DONE, ""));
        assertThat(states()).containsExactly("2x1 #2 natural", "2x1 #1 natural");

        assertThat(join(walls.make(new Layout(1, 2, false), AB, null, "test")).complete())
                .isTrue();
        assertThat(states()).containsExactly("1x2 #1", "1x2 #2");

        join(walls.make(PAIR, AB, null, "test"));
        assertThat(lines(walls.undo(AB, null, "test"))).containsExactly("done", "done");
        assertThat(states()).containsOnly("1x1 #1");
    }

    @Test
    void undoingTwiceIsHarmless() {
        assertThat(lines(walls.undo(AB, null, "test")))
                .containsOnly("done tile-natural stays as it was; tile-id stays as it was");
    }

    @Test
    void naturalModeIsNeededOnlyWhereItIsWanted() {
        Unit small = add("small", "small");
        List<String> ids = List.of("a", "small");

        assertThat(lines(walls.make(new Layout(2, 1, false), ids, null, "test")))
                .containsOnly("done");
        assertThat(small.state()).isEqualTo("2x1 #2");
        assertThat(lines(walls.undo(ids, null, "test"))).containsOnly("done");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0     | 2     | a b       | INVALID   | columns: must be from 1 to 15, not 0
            -1    | -2    | a b       | INVALID   | columns: must be from 1 to 15, not -1
            2     | 16    | a b       | INVALID   | rows: must be from 1 to 15, not 16
            1     | 1     | a         | INVALID   | more than one column
            2     | 2     | a b       | INVALID   | displays: a 2x2 wall takes 4, not 2
            2     | 1     | a b small | INVALID   | displays: a 2x1 wall takes 2, not 3
            3     | 1     | a b a     | INVALID   | a is named twice
            3     | 1     | a b c     | NOT_FOUND | there is no display 'c'
            3     | 1     | a b plain | INVALID   | plain has no channel tile-mode
            2     | 1     | a small   | INVALID   | small has no channel tile-natural
            3     | 1     | a b small | INVALID   | small cannot take that tile-mode: columns: '3' is not
            3     | 1     | a b alien | CONFLICT  | the channels of alien are not known yet
            """)
    void whatCannotWorkIsRefusedWithNothingSent(int columns, int rows, String ids, Reason reason, String message) {
        add("small", "small");
        add("plain", "plain");
        hub.displays().put(DisplayConfig.of("alien", "absent", "127.0.0.1:1"));

        assertRefused(
                () -> walls.make(new Layout(columns, rows, true), List.of(ids.split(" ")), null, "test"),
                reason,
                message);

        // This read would queue behind any set.
        hub.displays().send("a", Command.get("tile-mode")).await();
        assertThat(a.asked).isFalse();
    }

    @Test
    void anUndoAndATimeoutAreCheckedToo() {
        add("plain", "plain");
        assertRefused(() -> walls.undo(List.of(), null, "test"), Reason.INVALID, "at least one");
        assertRefused(() -> walls.undo(List.of("a", "a"), null, "test"), Reason.INVALID, "twice");
        assertRefused(() -> walls.undo(List.of("a", "plain"), null, "test"), Reason.INVALID, "no channel tile-mode");
        assertRefused(() -> walls.undo(AB, Duration.ZERO, "test"), Reason.INVALID, "timeout");
        assertRefused(() -> walls.make(PAIR, AB, Duration.ofHours(2), "test"), Reason.INVALID, "timeout");
    }

    @Test
    void aPartialWallSaysWhatWasSet() {
        b.locked.add("tile-id");

        Report report = join(walls.make(PAIR, AB, null, "test"));

        assertThat(report.complete()).isFalse();
        assertThat(report.done()).isOne();
        assertThat(report.results().get(1))
                .isEqualTo(new Result("b", Outcome.REFUSED, "tile-id: locked; already set: tile-mode"));
        assertThat(states()).containsExactly("2x1 #1 natural", "2x1 #1");
    }

    @Test
    void anUnreachableDisplayEndsAtItsFirstCommand() {
        a.unplugged = true;
        b.unplugged = true;

        assertThat(lines(walls.make(PAIR, AB, Duration.ofMillis(200), "test")))
                .allMatch(line -> line.startsWith("expired tile-mode: "));
        assertThat(lines(walls.undo(AB, Duration.ofMillis(200), "test")))
                .allMatch(line -> line.startsWith("expired tile-natural: "));
    }

    @Test
    void doneMeansThatAllReadBackAtTheEnd() {
        a.unreadable.add("tile-mode");
        b.afterWrite = channel -> {
            if (channel.equals("tile-natural")) {
                b.values.put("tile-id", Value.of(1));
            }
        };

        assertThat(lines(walls.make(PAIR, AB, null, "test")))
                .containsExactly(
                        "unconfirmed tile-mode was set, but cannot be read back: will not tell",
                        "unconfirmed tile-id was set to 2, but reads '1'");
    }

    @Test
    void aDisplayThatWarmsUpIsWaitedForAndHoldsUpNoOther() {
        b.values.put("power", Power.WARMING.value());
        hub.displays().send("b", Command.get("power")).await();

        CompletionStage<Report> report = walls.make(PAIR, AB, null, "test");
        await().atMost(PATIENCE).until(() -> a.writes.size() == 3);
        assertThat(b.asked).isFalse();
        assertRefused(() -> walls.undo(List.of("a"), null, "test"), Reason.CONFLICT, "a wall with a is being made");
        b.values.put("power", Power.ON.value());

        assertThat(lines(report)).containsExactly("done", "done");
    }

    @Test
    void aDisplayThatIsRemovedMeanwhileStillGetsAResult() {
        List<String> ids = addMany(WallService.AT_ONCE + 1);
        ids.forEach(id -> driver.units.get(id).held = true);

        CompletionStage<Report> report = walls.make(new Layout(13, 2, false), ids, null, "test");
        hub.displays().remove("t26");
        ids.forEach(id -> driver.units.get(id).held = false);

        assertThat(join(report).done()).isEqualTo(25);
        assertThat(lines(report).get(25)).isEqualTo("expired there is no display 't26'");
    }

    @Test
    void stoppingTheFeatureEndsTheWork() {
        List<String> ids = addMany(WallService.AT_ONCE + 1);
        ids.forEach(id -> driver.units.get(id).held = true);
        CompletionStage<Report> report = walls.make(new Layout(13, 2, false), ids, null, "test");

        walls.close();

        assertThat(lines(report).subList(0, 25)).containsOnly("unconfirmed the wall feature is stopping");
        assertThat(lines(report).get(25)).isEqualTo("expired the wall feature is stopping");
        assertRefused(() -> walls.undo(AB, null, "test"), Reason.UNAVAILABLE, "stopping");
    }

    @Test
    void theLargestWallIsNumberedAsItsGroupsIds() {
        List<String> ids = addMany(225);

        assertThat(walls.members("many")).isEqualTo(ids);
        assertThat(join(walls.make(new Layout(15, 15, false), ids, null, "test"))
                        .done())
                .isEqualTo(225);
        assertThat(ids).allMatch(id -> driver.units.get(id).state().equals("15x15 #" + id.substring(1)));
        assertRefused(() -> walls.members("none"), Reason.NOT_FOUND, "'none'");
    }

    private Unit add(String id, String model, String... groups) {
        Unit unit = new Unit();
        driver.units.put(id, unit);
        hub.displays()
                .put(DisplayConfig.of(id, "fake", "127.0.0.1:" + driver.units.size())
                        .withModel(model)
                        .withGroups(groups));
        return unit;
    }

    private List<String> addMany(int count) {
        List<String> ids =
                IntStream.rangeClosed(1, count).mapToObj(i -> "t" + i).toList();
        ids.forEach(id -> add(id, "full", "many"));
        return ids;
    }

    private List<String> states() {
        return Stream.of(a, b).map(Unit::state).toList();
    }

    static Report join(CompletionStage<Report> report) {
        return report.toCompletableFuture().join();
    }

    static List<String> lines(CompletionStage<Report> report) {
        return join(report).results().stream()
                .map(result -> (result.outcome().id() + " " + result.message()).strip())
                .toList();
    }

    private static void assertRefused(ThrowingCallable request, Reason reason, String message) {
        assertThatThrownBy(request)
                .isInstanceOf(HubException.class)
                .hasMessageContaining(message)
                .hasFieldOrPropertyWithValue("reason", reason);
    }
}
