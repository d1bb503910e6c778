package org.displayhub.metrics.internal;

import java.io.IOException;
import java.io.Writer;
import org.displayhub.api.Texts;

/** Writes Prometheus's text format 0.0.4 as it goes. A sample belongs to the family that was begun last. */
final class Exposition {
    static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";
    static final int MAX_LABEL = 200;

    private final Writer out;
    private String family = "";

    Exposition(Writer out) {
        this.out = out;
    }

    void gauge(String name, String help) throws IOException {
        family(name, "gauge", help);
    }

    void family(String name, String type, String help) throws IOException {
        family = name;
        out.write("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }

    /** Takes the labels as names and values in turn. */
    void sample(Number value, String... labels) throws IOException {
        part("", value, labels);
    }

    void flag(boolean value, String... labels) throws IOException {
        sample(value ? 1 : 0, labels);
    }

    /** Writes a sample of a histogram or summary, whose name has a suffix such as {@code _sum}. */
    void part(String suffix, Number value, String... labels) throws IOException {
        out.append(family).append(suffix);
        for (int i = 0; i < labels.length; i += 2) {
            out.append(i == 0 ? '{' : ',').append(labels[i]).append("=\"");
            out.append(label(labels[i + 1]).replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        }
        out.append(labels.length == 0 ? " " : "} ").append(value.toString()).append('\n');
    }

    /**
     * Returns a label's value as Prometheus will read it. Texts that differ may come out the same, and one series twice
     * spoils a scrape, so tell free texts apart by this.
     */
    static String label(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder whole = new StringBuilder();
        Texts.printable(text, MAX_LABEL)
                .codePoints()
                .forEach(c -> whole.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
        return whole.toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return text.length() <= MAX_LABEL;
    }
}
