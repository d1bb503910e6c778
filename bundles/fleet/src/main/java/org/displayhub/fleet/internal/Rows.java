package org.displayhub.fleet.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The rows of CSV text, one at a time. They are numbered as in a spreadsheet, where a cell may span lines. */
final class Rows {
    /** The parser holds a row whole, and a file of nothing but commas would fill a small heap. */
    private static final int MAX_ROW_CHARACTERS = 512 * 1024;

    private final Iterator<CSVRecord> records;
    private int number;
    private int charactersRead;

    /** A row beyond which the text cannot be read. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    Rows(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            records = format.parse(new Metered(text)).iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<List<String>> next() throws Unreadable {
        number++;
        charactersRead = 0;
        try {
            return records.hasNext() ? Optional.of(List.of(records.next().values())) : Optional.empty();
        } catch (UncheckedIOException e) {
            throw new Unreadable(
                    charactersRead > MAX_ROW_CHARACTERS
                            ? "is longer than " + MAX_ROW_CHARACTERS + " characters, or a quote is not closed"
                            : "a cell opens with a quote (\") and does not end with one; within quotes, write \"\"",
                    e);
        }
    }

    /** Returns the number of the row last asked for, from 1. */
    int number() {
        return number;
    }

    private final class Metered extends StringReader {
        Metered(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (charactersRead > MAX_ROW_CHARACTERS) {
                throw new IOException("the row is too long");
            }
            int count = super.read(buffer, offset, length);
            charactersRead += count;
            return count;
        }
    }
}
