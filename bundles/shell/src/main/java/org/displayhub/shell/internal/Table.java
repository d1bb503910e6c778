package org.displayhub.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.karaf.shell.support.table.ShellTable;
import org.displayhub.api.Texts;

/** A table whose cells stay text, whatever a device put in them. */
final class Table {
    private static final Pattern LINE = Pattern.compile("(.{1,44}|\\S+)(?: +|$)");

    private final List<String> headers;
    private final List<List<String>> rows = new ArrayList<>();
    private List<String> wrapped = List.of();

    Table(String... headers) {
        this.headers = List.of(headers);
    }

    /** Breaks the long cells of these columns into lines. */
    Table wrapping(String... columns) {
        wrapped = List.of(columns);
        return this;
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(Texts::printable).toList());
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void print() {
        print(new ShellTable());
    }

    void printWithoutHeaders() {
        print(new ShellTable().noHeaders());
    }

    /** Prints one line a row, with tabs between the cells, for scripts. */
    void printPlain() {
        rows.forEach(row -> System.out.println(String.join("\t", row)));
    }

    private void print(ShellTable table) {
        headers.forEach(table::column);
        for (List<String> row : rows) {
            table.addRow()
                    .addContent(IntStream.range(0, row.size())
                            .mapToObj(i -> wrapped.contains(headers.get(i)) ? wrap(row.get(i)) : row.get(i))
                            .toArray());
        }
        table.print(System.out);
    }

    private static String wrap(String text) {
        return LINE.matcher(text).results().map(line -> line.group(1)).collect(Collectors.joining("\n"));
    }
}
