package org.displayhub.core.internal.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.displayhub.api.Texts;

/** Spells bytes for a trace: as text where they are text, or else as hex. */
final class WireText {
    private static final String MASK = "<digest>";
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private WireText() {}

    /** Masks the secret wherever it occurs, since some devices echo what they get. */
    static String of(byte[] bytes, byte[] secret) {
        String all = new String(bytes, ISO_8859_1);
        List<String> parts = secret.length == 0
                ? List.of(all)
                : List.of(all.split(Pattern.quote(new String(secret, ISO_8859_1)), -1));
        return parts.stream().map(part -> spell(part.getBytes(ISO_8859_1))).collect(Collectors.joining(MASK));
    }

    private static String spell(byte[] bytes) {
        String text = new String(bytes, UTF_8).replace("\r", "<CR>").replace("\n", "<LF>");
        return Texts.printable(text).indexOf('\uFFFD') < 0 ? text : HEX.formatHex(bytes);
    }
}
