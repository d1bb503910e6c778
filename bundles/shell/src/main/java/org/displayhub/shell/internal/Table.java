package org.displayhub.shell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.karaf.shell.support.table.ShellTable;
import org.displayhub.api.Texts;

/**
 * A table whose cells stay text, whatever a device put in them. It fits the screen by breaking cells between words; a
 * word is never cut, since people copy ids from it.
 */
final class Table {
    private static final int SEPARATOR = 3;
    private static final int MAX_PADDED = 44;
    /** Optional columns go before another column gets narrower than this. */
    private static final int COMFORTABLE = 20;

    private final List<String> headers;
    private final List<List<String>> rows = new ArrayList<>();
    private List<String> optional = List.of();

    Table(String... headers) {
        this.headers = List.of(headers);
    }

    /** Leaves these columns out of a narrow screen, the first one first. */
    Table optional(String... columns) {
        optional = List.of(columns);
        return this;
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(Texts::printable).toList());
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void print(Screen screen) {
        screen.width().ifPresentOrElse(width -> print(new ShellTable(), width), () -> printWhole(true));
    }

    void printWithoutHeaders(Screen screen) {
        screen.width().ifPresentOrElse(width -> print(new ShellTable().noHeaders(), width), () -> printWhole(false));
    }

    /** Prints one line a row, with tabs between the cells, for scripts. */
    void printPlain() {
        rows.forEach(row -> System.out.println(String.join("\t", row)));
    }

    /** Keeps each row on one line, so that grep finds all of it. One long cell does not widen the other rows. */
    private void printWhole(boolean withHeaders) {
        String format = columns().stream()
                .map(column -> "%-" + Math.max(column.least, Math.min(column.width, MAX_PADDED)) + "s")
                .collect(Collectors.joining(" | "));
        Stream.concat(withHeaders ? Stream.of(headers) : Stream.empty(), rows.stream())
                .forEach(row ->
                        System.out.println(format.formatted(row.toArray()).stripTrailing()));
    }

    private void print(ShellTable table, int width) {
        List<Column> columns = fit(width);
        columns.forEach(column -> table.column(headers.get(column.index)));
        for (List<String> row : rows) {
            table.addRow()
                    .addContent(columns.stream()
                            .map(column -> wrap(row.get(column.index), column.width))
                            .toArray());
        }
        table.print(System.out);
    }

    private List<Column> columns() {
        return IntStream.range(0, headers.size()).mapToObj(Column::new).toList();
    }

    private List<Column> fit(int width) {
        List<Column> columns = new ArrayList<>(columns());
        for (String header : optional) {
            if (columns.stream().mapToInt(Column::comfortable).sum() > room(width, columns)) {
                columns.removeIf(column -> headers.get(column.index).equals(header));
            }
        }
        int excess = columns.stream().mapToInt(column -> column.width).sum() - room(width, columns);
        for (; excess > 0; excess--) {
            Optional<Column> widest = columns.stream()
                    .filter(column -> column.width > column.least)
                    .max(Comparator.comparingInt(column -> column.width));
            widest.ifPresent(column -> column.width--);
        }
        return columns;
    }

    private static int room(int width, List<Column> columns) {
        return width - SEPARATOR * (columns.size() - 1);
    }

    private static String wrap(String text, int width) {
        if (text.length() <= width) {
            return text;
        }
        return Pattern.compile("(.{1," + width + "}|\\S+)(?: +|$)")
                .matcher(text)
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.joining("\n"));
    }

    private final class Column {
        final int index;
        int width;
        /** The longest word. */
        int least;

        Column(int index) {
            this.index = index;
            width = headers.get(index).length();
            least = Math.max(width, 1);
            for (List<String> row : rows) {
                width = Math.max(width, row.get(index).length());
                for (String word : row.get(index).split(" ", -1)) {
                    least = Math.max(least, word.length());
                }
            }
        }

        int comfortable() {
            return Math.max(least, Math.min(width, COMFORTABLE));
        }
    }
}
