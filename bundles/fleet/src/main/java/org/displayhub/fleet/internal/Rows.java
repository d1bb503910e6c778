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

    private final String text;
    private final char separator;
    private final Iterator<CSVRecord> records;
    private int rowStart;
    private int number;
    private int charactersRead;

    /** A row beyond which the text cannot be read. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** Forgives text after a closing quote, as in a typed title. */
    Rows(String text, char separator) {
        this(text, separator, true);
    }

    private Rows(String text, char separator, boolean lenient) {
        this.text = text;
        this.separator = separator;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(lenient)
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
            if (!records.hasNext()) {
                return Optional.empty();
            }
            CSVRecord row = records.next();
            rowStart = (int) row.getCharacterPosition();
            return Optional.of(List.of(row.values()));
        } catch (UncheckedIOException e) {
            throw new Unreadable(
                    charactersRead > MAX_ROW_CHARACTERS
                            ? "is longer than " + MAX_ROW_CHARACTERS + " characters, or a quote is not closed"
                            : "a cell opens with a quote (\") and does not end with one; within quotes, write \"\"",
                    e);
        }
    }

    /** Returns the rows after this one, read strictly: among displays, a stray quote could swallow a row unnoticed. */
    Rows rest() throws Unreadable {
        Rows rest = new Rows(text.substring(rowStart), separator, false);
        rest.next();
        rest.number = number;
        return rest;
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
