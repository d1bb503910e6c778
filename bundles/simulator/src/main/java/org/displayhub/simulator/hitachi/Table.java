package org.displayhub.simulator.hitachi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A model's commands. Frames are looked up, never decoded, so no CRC is computed here that could be wrong. */
final class Table {
    private static final Map<Model, Table> LOADED = new ConcurrentHashMap<>();
    private static final int AFTER_CRC = "BE EF 03 06 00 19 D3 ".length();

    private final List<Row> rows;
    private final Map<String, Row> byBody;
    private final Map<Integer, List<Row>> byType;

    private Table(Model model) {
        rows = read(model.manual + ".tsv")
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .filter(cells -> cells.get(6).equals("all") || cells.get(6).contains(model.name()))
                .map(Table::row)
                .toList();
        byBody = rows.stream().collect(toMap(row -> row.frame().substring(AFTER_CRC), row -> row));
        byType = rows.stream().collect(groupingBy(Row::type));
    }

    static Table of(Model model) {
        return LOADED.computeIfAbsent(model, Table::new);
    }

    List<Row> rows() {
        return rows;
    }

    List<Row> rows(int type) {
        return byType.getOrDefault(type, List.of());
    }

    /** Returns the row with the action, type and value of a whole frame, whatever its CRC. */
    @Nullable
    Row find(String frame) {
        return byBody.get(frame.substring(AFTER_CRC));
    }

    boolean has(Action action, int type) {
        return rows(type).stream().anyMatch(row -> row.action() == action);
    }

    private static Row row(List<String> cells) {
        return new Row(
                cells.get(0),
                Action.valueOf(cells.get(1).toUpperCase(Locale.ROOT)),
                cells.get(2),
                Integer.parseInt(cells.get(3), 16),
                Integer.parseInt(cells.get(4), 16),
                cells.get(5));
    }

    private static String read(String file) {
        try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
