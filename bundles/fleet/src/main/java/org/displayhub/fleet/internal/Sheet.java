package org.displayhub.fleet.internal;

import static org.displayhub.fleet.internal.FileText.refusal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;

/** The table in a file: finds its separator and its header, and gives the rows that describe displays. */
final class Sheet {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_FIELDS = 200;
    private static final int MAX_VALUES = 500_000;
    private static final String SEPARATORS = ",;\t|";
    /** Excel obeys this line and hides it, so it is no row. */
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R");

    private final Header header;
    private final Rows rows;
    private final BitSet usedColumns = new BitSet();

    /** A display's cells by field, as they stand in the file. */
    record Row(int number, Map<String, String> cells) {}

    private Sheet(Header header, Rows rows) {
        this.header = header;
        this.rows = rows;
    }

    /** No refusal quotes the file, since without a header any cell may be a password. */
    static Sheet open(String text, Catalog catalog) {
        if (text.isBlank()) {
            throw refusal("The file is empty.");
        } else if (text.lines().limit(2).count() == 1 && !text.endsWith("\n") && !text.endsWith("\r")) {
            throw refusal("The file has no line break, so no row follows the header."
                    + " With curl, use --data-binary and not -d, which removes them.");
        }
        Matcher sep = SEP_LINE.matcher(text);
        String table = sep.lookingAt() ? text.substring(sep.end()) : text;
        String separators = (sep.lookingAt() ? sep.group(1) : "") + SEPARATORS;
        List<String> nearMisses = new ArrayList<>();
        return separators
                .chars()
                .mapToObj(separator -> find(new Rows(table, (char) separator), catalog, nearMisses))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(sheet -> sheet.header.fieldCount()))
                .orElseThrow(() -> refusal("The first " + MAX_TITLE_ROWS + " rows have no header that names the columns"
                        + " driver and address, with commas, semicolons or tabs between them."
                        + (nearMisses.isEmpty() ? "" : " " + nearMisses.get(0))));
    }

    private static Optional<Sheet> find(Rows rows, Catalog catalog, List<String> nearMisses) {
        try {
            while (rows.number() < MAX_TITLE_ROWS) {
                List<String> cells = rows.next().orElse(List.of());
                Header header = new Header(cells.subList(0, Math.min(cells.size(), MAX_COLUMNS)), catalog);
                if (header.fieldCount() > MAX_FIELDS) {
                    throw refusal("Row " + rows.number() + " names more than " + MAX_FIELDS + " fields and options.");
                } else if (header.missing().isEmpty()) {
                    Sheet sheet = new Sheet(header, rows.rest());
                    sheet.usedColumns.or(filled(cells.subList(0, header.width())));
                    return Optional.of(sheet);
                } else if (header.missing().size() == 1 || header.fieldCount() > 1) {
                    nearMisses.add("Row " + rows.number() + " lacks " + String.join(" and ", header.missing()) + ".");
                }
            }
        } catch (Rows.Unreadable e) {
            // As is usual under the wrong separator.
        }
        return Optional.empty();
    }

    Header header() {
        return header;
    }

    /** Returns the columns in which {@link #read} has met anything. */
    List<ImportReport.Column> columns() {
        return usedColumns.stream().mapToObj(header::column).toList();
    }

    /** Reads to the end, once. */
    void read(Findings findings, Consumer<Row> each) {
        header.repeats(rows.number()).forEach(findings::mistake);
        int count = 0;
        int values = 0;
        try {
            for (var next = rows.next(); next.isPresent(); next = rows.next()) {
                BitSet filled = filled(next.get());
                values += filled.cardinality();
                count += filled.isEmpty() ? 0 : 1;
                if (count > Fleet.MAX_ROWS || values > MAX_VALUES) {
                    throw refusal("The file has more than " + Fleet.MAX_ROWS + " rows or " + MAX_VALUES
                            + " filled cells. Split it.");
                } else if (!filled.isEmpty()) {
                    row(next.get(), filled, findings).ifPresent(each);
                }
            }
        } catch (Rows.Unreadable e) {
            findings.mistake(new ImportReport.Mistake(rows.number(), "", "", String.valueOf(e.getMessage())));
        }
    }

    private Optional<Row> row(List<String> cells, BitSet filled, Findings findings) {
        Map<String, String> fields = header.fields(cells);
        boolean unaddressed = Header.REQUIRED.stream().allMatch(field -> isEmpty(fields.getOrDefault(field, "")));
        if ((unaddressed && cells.get(0).startsWith("#"))
                || fields.values().stream().allMatch(Sheet::isEmpty)) {
            findings.note(rows.number(), "holds only a remark, and is ignored");
            return Optional.empty();
        } else if (filled.length() > header.width()) {
            findings.mistake(new ImportReport.Mistake(
                    rows.number(),
                    Header.letter(filled.length() - 1),
                    "",
                    "lies beyond the header; put quotes round a cell that holds the separator, or add a heading"));
            return Optional.empty();
        } else if (header.isRepeatedBy(cells)) {
            return Optional.empty();
        }
        usedColumns.or(filled);
        return Optional.of(new Row(rows.number(), fields));
    }

    private static BitSet filled(List<String> cells) {
        BitSet filled = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            filled.set(i, !isEmpty(cells.get(i)));
        }
        return filled;
    }

    private static boolean isEmpty(String cell) {
        return cell.isEmpty() || Cells.tidy(cell).isEmpty();
    }
}
