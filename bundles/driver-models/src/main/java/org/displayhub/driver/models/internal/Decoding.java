package org.displayhub.driver.models.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Turns a file's bytes into text. Unlike SnakeYAML's reader, it names the line of a byte that does not fit. */
final class Decoding {
    private Decoding() {}

    static String text(String file, byte[] bytes) {
        Charset charset = charset(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (failed) {
            throw end(file, text).mistake("this is not " + charset + " text; save the file as UTF-8");
        }
        // Text copied from a web page or a PDF is indented with no-break spaces, which nobody can see.
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace('\u00A0', ' ');
    }

    /** Returns the place of the character that would follow this text. */
    static Place end(String file, String text) {
        return new Place(file, (int) (text + ".").lines().count());
    }

    /** YAML begins with a byte-order mark or an ASCII character, so two bytes tell. */
    private static Charset charset(byte[] bytes) {
        int first = bytes.length < 2
                ? -1
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        if (first == 0xFEFF || (first >> 8) == 0) {
            return UTF_16BE;
        }
        return first == 0xFFFE || (first & 0xFF) == 0 ? UTF_16LE : UTF_8;
    }
}
