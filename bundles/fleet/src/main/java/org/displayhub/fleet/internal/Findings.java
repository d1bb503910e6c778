package org.displayhub.fleet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import org.displayhub.api.Texts;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.api.fleet.ImportReport.Mistake;

/** Collects an import's mistakes and notes, up to a limit. */
final class Findings {
    private static final int MAX_NOTES = 100;
    private static final Pattern QUOTED_VALUE = Pattern.compile("'.*' is ");
    private static final Comparator<Mistake> BY_CELL = Comparator.comparingInt(Mistake::row)
            .thenComparingInt(mistake -> mistake.column().length())
            .thenComparing(Mistake::column);

    private final Header header;
    private final Queue<Mistake> firstMistakes = new PriorityQueue<>(BY_CELL.reversed());
    private final Map<Integer, Set<String>> faultyFields = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int mistakeCount;

    Findings(Header header) {
        this.header = header;
    }

    /** A file with passwords is not quoted at all: in a row that has slipped, any cell may hold one. */
    void mistake(int row, String field, String problem) {
        String safe = header.has("password") ? QUOTED_VALUE.matcher(problem).replaceFirst("the value is ") : problem;
        mistake(new Mistake(row, header.letter(field), Texts.printable(field, 80), Texts.printable(safe)));
    }

    /** Only a field's first mistake counts, since the others follow from it. */
    void mistake(Mistake mistake) {
        if (!faultyFields.computeIfAbsent(mistake.row(), row -> new HashSet<>()).add(mistake.field())) {
            return;
        }
        mistakeCount++;
        firstMistakes.add(mistake);
        if (firstMistakes.size() > ImportReport.MAX_MISTAKES) {
            firstMistakes.remove();
        }
    }

    void note(int row, String remark) {
        note("Row " + row + " " + remark + ".");
    }

    void note(String note) {
        if (notes.size() <= MAX_NOTES) {
            notes.add(notes.size() < MAX_NOTES ? note : "Further notes are left out.");
        }
    }

    boolean isSound(int row) {
        return !faultyFields.containsKey(row);
    }

    ImportReport report(boolean dryRun, List<ImportReport.Column> columns, List<ImportReport.Row> rows) {
        return new ImportReport(
                dryRun, columns, rows, firstMistakes.stream().sorted(BY_CELL).toList(), mistakeCount, notes);
    }
}
