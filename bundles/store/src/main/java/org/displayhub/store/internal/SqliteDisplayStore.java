package org.displayhub.store.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.spi.DisplayStore;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Displays as rows of the table {@code display}. Groups and options are JSON, which keeps their order and types. */
@Component
public final class SqliteDisplayStore implements DisplayStore {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    // An update, where a replace would delete the row and with it any rows of other tables that refer to it.
    private static final String UPSERT = """
            INSERT INTO display (id, label, driver, address, model, password, groups, options)
            VALUES (?1, ?2, ?3, ?4, ?5, coalesce(?6, ''), ?7, ?8)
            ON CONFLICT (id) DO UPDATE SET label = ?2, driver = ?3, address = ?4, model = ?5,
                password = coalesce(?6, password), groups = ?7, options = ?8
            """;

    private final Database database;

    @Activate
    public SqliteDisplayStore(@Reference Database database) {
        this.database = database;
    }

    @Override
    public List<DisplayConfig> load() {
        return database.transact(connection -> {
            try (PreparedStatement select = connection.prepareStatement("SELECT * FROM display ORDER BY id");
                    ResultSet rows = select.executeQuery()) {
                List<DisplayConfig> displays = new ArrayList<>();
                while (rows.next()) {
                    displays.add(read(rows));
                }
                return displays;
            }
        });
    }

    @Override
    public void save(List<DisplayConfig> displays) {
        database.transact(connection -> {
            try (PreparedStatement upsert = connection.prepareStatement(UPSERT)) {
                for (DisplayConfig display : displays) {
                    upsert.setString(1, display.id());
                    upsert.setString(2, display.label());
                    upsert.setString(3, display.driver());
                    upsert.setString(4, display.address());
                    upsert.setString(5, display.model());
                    upsert.setString(6, display.password());
                    upsert.setString(7, encode(Value.of(display.groups())));
                    upsert.setString(8, encode(new Value.Fields(display.options())));
                    upsert.addBatch();
                }
                return upsert.executeBatch();
            }
        });
    }

    @Override
    public void delete(String id) {
        database.transact(connection -> {
            try (PreparedStatement delete = connection.prepareStatement("DELETE FROM display WHERE id = ?")) {
                delete.setString(1, id);
                return delete.executeUpdate();
            }
        });
    }

    private DisplayConfig read(ResultSet row) throws SQLException {
        String id = row.getString("id");
        try {
            List<String> groups = new ArrayList<>();
            for (Object group : decode(row.getString("groups"), List.class)) {
                groups.add(Value.of(group).toString());
            }
            Map<String, Value> options = new HashMap<>();
            Map<?, ?> plain = decode(row.getString("options"), Map.class);
            plain.forEach((name, value) -> options.put(name.toString(), Value.of(value)));
            return new DisplayConfig(
                    id,
                    row.getString("label"),
                    row.getString("driver"),
                    row.getString("address"),
                    row.getString("model"),
                    row.getString("password"),
                    groups,
                    options);
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw database.damaged("the groups or options of display " + Texts.quote(id) + " cannot be read");
        }
    }

    private static <T> T decode(String json, Class<T> type) throws JsonProcessingException {
        T value = JSON.readValue(json, type);
        if (value == null) {
            throw new IllegalArgumentException("null in place of a " + type.getSimpleName());
        }
        return value;
    }

    private static String encode(Value value) {
        return JSON.valueToTree(value.plain()).toString();
    }
}
