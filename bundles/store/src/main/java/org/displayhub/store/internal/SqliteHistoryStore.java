package org.displayhub.store.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.displayhub.api.Action;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Facts as rows of the table {@code history}. The newest row is never deleted, so SQLite uses no id twice. */
@Component
public final class SqliteHistoryStore implements HistoryStore {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteHistoryStore.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String INSERT = "INSERT INTO history VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";
    private static final String TRIM = """
            DELETE FROM history WHERE kind = ?1
            AND id <= (SELECT id FROM history WHERE kind = ?1 ORDER BY id DESC LIMIT 1 OFFSET ?2)
            """;

    private final Database database;

    @Activate
    public SqliteHistoryStore(@Reference Database database) {
        this.database = database;
    }

    @Override
    public void append(List<History.Fact> facts, int keep) {
        database.transact(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(INSERT);
                    PreparedStatement trim = connection.prepareStatement(TRIM)) {
                for (History.Fact fact : facts) {
                    bind(insert, fact);
                    insert.addBatch();
                }
                for (History.Kind kind :
                        facts.stream().map(History.Fact::kind).distinct().toList()) {
                    trim.setString(1, kind.name());
                    trim.setInt(2, keep);
                    trim.addBatch();
                }
                insert.executeBatch();
                return trim.executeBatch();
            }
        });
    }

    private static void bind(PreparedStatement insert, History.Fact fact) throws SQLException {
        insert.clearParameters();
        insert.setLong(1, fact.time().toEpochMilli());
        insert.setString(2, fact.kind().name());
        insert.setString(3, fact.display());
        if (fact instanceof History.Commanded command) {
            Value value = command.value();
            insert.setString(4, command.message());
            insert.setString(5, command.command());
            insert.setString(6, command.origin());
            insert.setString(7, command.channel());
            insert.setString(8, command.action().name());
            insert.setString(
                    9, value == null ? null : JSON.valueToTree(value.plain()).toString());
            insert.setBoolean(10, command.withheld());
            insert.setString(11, command.outcome().name());
        } else if (fact instanceof History.Became became) {
            insert.setString(4, became.status().message());
            insert.setString(12, became.status().state().name());
            insert.setString(13, became.status().detail().name());
        } else if (fact instanceof History.Gap gap) {
            insert.setLong(14, gap.lost());
        }
    }

    @Override
    public List<History.Entry> find(History.Query query) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("display = ?", query.display());
        // The plus keeps SQLite to the index by display, which is by far the narrower.
        conditions.put(query.display() == null ? "kind = ?" : "+kind = ?", name(query.kind()));
        conditions.put("origin = ?", query.origin());
        conditions.put("outcome = ?", name(query.outcome()));
        conditions.put("id < ?", Objects.requireNonNullElse(query.before(), Long.MAX_VALUE));
        conditions.values().removeIf(Objects::isNull);
        return database.transact(connection -> select(connection, conditions, query.limit()));
    }

    private static @Nullable String name(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.name();
    }

    private static List<History.Entry> select(
            Connection connection, Map<String, @Nullable Object> conditions, int limit) throws SQLException {
        try (PreparedStatement select = connection.prepareStatement("SELECT * FROM history WHERE "
                + String.join(" AND ", conditions.keySet()) + " ORDER BY id DESC LIMIT " + limit)) {
            int position = 1;
            for (Object value : conditions.values()) {
                select.setObject(position++, value);
            }
            List<History.Entry> entries = new ArrayList<>();
            try (ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                    try {
                        entries.add(new History.Entry(rows.getLong("id"), read(rows)));
                    } catch (JsonProcessingException | RuntimeException e) {
                        // One bad row of the past is no reason to refuse the displays.
                        LOG.warn("Passed over the unreadable history entry {}", rows.getLong("id"));
                    }
                }
            }
            return entries;
        }
    }

    private static History.Fact read(ResultSet row) throws SQLException, JsonProcessingException {
        Instant time = Instant.ofEpochMilli(row.getLong("time"));
        String value = row.getString("value");
        return switch (History.Kind.valueOf(row.getString("kind"))) {
            case COMMAND ->
                new History.Commanded(
                        time,
                        row.getString("display"),
                        row.getString("command"),
                        row.getString("origin"),
                        row.getString("channel"),
                        Action.valueOf(row.getString("action")),
                        value == null ? null : Value.of(JSON.readValue(value, Object.class)),
                        row.getBoolean("withheld"),
                        Outcome.valueOf(row.getString("outcome")),
                        row.getString("message"));
            case STATUS ->
                new History.Became(
                        time,
                        row.getString("display"),
                        new Status(
                                Status.State.valueOf(row.getString("status")),
                                Status.Detail.valueOf(row.getString("detail")),
                                row.getString("message")));
            case GAP -> new History.Gap(time, row.getLong("lost"));
        };
    }
}
