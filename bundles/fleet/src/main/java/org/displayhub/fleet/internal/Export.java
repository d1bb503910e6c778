package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;

/** Writes displays as a sheet. */
final class Export {
    /** The text of each field that the hub gives out, in the order of the columns. */
    static final Map<String, Function<DisplayConfig, String>> FIELDS = new LinkedHashMap<>();

    static {
        FIELDS.put("id", DisplayConfig::id);
        FIELDS.put("label", display -> display.label().equals(display.id()) ? "" : display.label());
        FIELDS.put("driver", DisplayConfig::driver);
        FIELDS.put("address", DisplayConfig::address);
        FIELDS.put("model", DisplayConfig::model);
        FIELDS.put("groups", display -> Cells.joinGroups(display.groups()));
    }

    private Export() {}

    static byte[] write(List<DisplayConfig> displays, char separator) {
        Map<String, Function<DisplayConfig, String>> columns = new LinkedHashMap<>(FIELDS);
        columns.put("password", display -> "");
        displays.stream()
                .flatMap(display -> display.options().keySet().stream())
                .distinct()
                .sorted()
                .forEach(name -> columns.put(
                        Header.OPTION + name,
                        display -> Cells.text(display.options().getOrDefault(name, Value.of("")))));
        // With quotes, a program that splits at several separators finds no formula in the middle of a cell.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
        // Without the mark, Excel reads the file in the local code page.
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecord(columns.keySet());
            for (DisplayConfig display : displays) {
                printer.printRecord(columns.values().stream()
                        .map(column -> Cells.write(column.apply(display)))
                        .map(cell -> cell.isEmpty() ? null : cell)
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
