package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.displayhub.api.Action;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryStoreTest {
    private static final Instant TIME = Instant.parse("2026-03-01T08:00:00.123Z");
    private static final History.Fact ON = command("hall", "mqtt", Value.of("on"), Outcome.DONE);
    private static final History.Fact TILE =
            command("wall", "token:a", Value.of(Map.of("rows", 2, "names", List.of("é'", true))), Outcome.EXPIRED);
    private static final History.Fact BARE = command("hall", "token:a", null, Outcome.REFUSED);
    private static final History.Fact AWAY = new History.Became(TIME, "hall", Status.unreachable("no answer"));
    private static final History.Fact GAP = new History.Gap(TIME, 7);

    @TempDir
    Path folder;

    @Test
    void factsOutliveARestartAndEachFilterNarrows() throws IOException {
        run(store -> store.append(List.of(ON, TILE, AWAY, BARE, GAP), 10));
        run(store -> {
            assertThat(facts(store, History.Query.latest(9))).containsExactly(GAP, BARE, AWAY, TILE, ON);
            assertThat(facts(store, new History.Query("hall", History.Kind.COMMAND, null, null, null, 9)))
                    .containsExactly(BARE, ON);
            assertThat(facts(store, new History.Query(null, History.Kind.STATUS, null, null, null, 9)))
                    .containsExactly(AWAY);
            assertThat(facts(store, new History.Query(null, null, "token:a", Outcome.EXPIRED, null, 9)))
                    .containsExactly(TILE);
            assertThat(facts(store, new History.Query(null, null, null, null, 4L, 2)))
                    .containsExactly(AWAY, TILE);
            assertThat(facts(store, new History.Query("' OR ''='", null, null, null, null, 9)))
                    .isEmpty();
        });
    }

    @Test
    void eachKindHasItsOwnBoundAndIdsAreNotUsedAgain() throws IOException {
        run(store -> {
            store.append(List.of(ON, AWAY, AWAY, AWAY), 2);
            store.append(List.of(AWAY), 2);
            assertThat(store.find(History.Query.latest(9)))
                    .map(History.Entry::id)
                    .containsExactly(5L, 4L, 1L);
        });
    }

    @Test
    void anUnreadableRowCostsOnlyItself() throws Exception {
        run(store -> store.append(List.of(ON, TILE), 10));
        Stores.sql(folder, "UPDATE history SET value = '{' WHERE id = 2");
        run(store -> assertThat(facts(store, History.Query.latest(9))).containsExactly(ON));
    }

    private static History.Fact command(String display, String origin, Value value, Outcome outcome) {
        return new History.Commanded(
                TIME, display, "c-1", origin, "power", Action.SET, value, value == null, outcome, "why");
    }

    private static List<History.Fact> facts(HistoryStore store, History.Query query) {
        return store.find(query).stream().map(History.Entry::fact).toList();
    }

    private void run(Consumer<HistoryStore> use) throws IOException {
        try (Database database = new Database(() -> folder)) {
            use.accept(new SqliteHistoryStore(database));
        }
    }
}
