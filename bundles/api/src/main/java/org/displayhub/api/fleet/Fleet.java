package org.displayhub.api.fleet;

import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads and writes the list of displays as CSV, as an OSGi service. Any thread may call it. An import waits for the
 * disk and for an earlier import, but for no device.
 */
@ProviderType
public interface Fleet {
    int MAX_FILE_BYTES = 8 * 1024 * 1024;
    int MAX_ROWS = 20_000;

    /**
     * Adds and changes the displays of a file: all of them, or none if the report has mistakes. It removes none.
     *
     * @throws HubException if the file cannot be read as a table of displays at all, or the store fails
     */
    ImportReport importCsv(byte[] file, Options options);

    /** Returns every display, without its password, in UTF-8 with a byte-order mark. */
    byte[] exportCsv(Separator separator);

    /**
     * How to import.
     *
     * @param dryRun whether to report only
     * @param charset the encoding of a file that does not show its own, as a name or a code page's number; may be empty
     * @param anyDriver whether a row may name a driver that is not installed, which is otherwise taken for a typo
     */
    record Options(boolean dryRun, String charset, boolean anyDriver) {
        public static final Options DEFAULT = new Options(false, "", false);
    }

    /** What stands between the cells. Excel expects a semicolon where the comma is the decimal mark. */
    enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        private final char character;

        Separator(char character) {
            this.character = character;
        }

        public char character() {
            return character;
        }

        /**
         * Finds one by its name, in any case.
         *
         * @throws HubException if there is none
         */
        public static Separator named(String name) {
            for (Separator separator : values()) {
                if (separator.name().equalsIgnoreCase(name)) {
                    return separator;
                }
            }
            throw HubException.invalid("separator", Texts.quote(name) + " is not comma, semicolon or tab");
        }
    }
}
