package org.displayhub.api.fleet;

import java.util.List;
import java.util.Locale;
import org.displayhub.api.DisplayConfig;

/**
 * What an import did, or would do. Rows and columns are named as a spreadsheet shows them. It holds no password.
 *
 * @param columns each that has a heading or a value
 * @param rows those without a mistake
 * @param mistakes the first {@link #MAX_MISTAKES}, by row
 * @param mistakeCount how many there are in all; unless it is zero, nothing was stored
 * @param notes what was assumed or passed over
 */
public record ImportReport(
        boolean dryRun,
        List<Column> columns,
        List<Row> rows,
        List<Mistake> mistakes,
        int mistakeCount,
        List<String> notes) {
    public static final int MAX_MISTAKES = 1000;

    public ImportReport {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        mistakes = List.copyOf(mistakes);
        notes = List.copyOf(notes);
    }

    /** Returns how many displays are now as the file says, unchanged ones included. */
    public int imported() {
        return dryRun || mistakeCount > 0 ? 0 : rows.size();
    }

    public long count(Change change) {
        return rows.stream().filter(row -> row.change() == change).count();
    }

    /**
     * How a column was understood.
     *
     * @param field such as {@code address} or {@code options.setId}; empty if the column is ignored
     */
    public record Column(String letter, String heading, String field) {}

    /**
     * One display of the file.
     *
     * @param display as it is to be
     * @param changed the fields of an existing display that differ; a password that is given always counts
     */
    public record Row(int number, Change change, DisplayConfig display, List<String> changed) {
        public Row {
            display = display.withPassword(null);
            changed = List.copyOf(changed);
        }
    }

    /** What a row does to the hub. */
    public enum Change {
        ADDED,
        CHANGED,
        UNCHANGED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What is wrong with a cell.
     *
     * @param column its letter; empty where no one column is at fault
     * @param field as in {@link Column}
     */
    public record Mistake(int row, String column, String field, String message) {
        @Override
        public String toString() {
            return "row " + row + (column.isEmpty() ? "" : ", column " + column)
                    + (field.isEmpty() ? "" : " (" + field + ")") + ": " + message;
        }
    }
}
