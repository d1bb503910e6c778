package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.fleet.Fleet;

/**
 * A file's characters.
 *
 * @param assumed whether nothing told the encoding, so that it was taken for Western Windows
 */
record FileText(String text, boolean assumed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** UTF-32 is first, since one of its marks begins with one of UTF-16. */
    private static final List<Charset> UNICODE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

    /**
     * What other encodings look like when read as Western: a word of accents alone, UTF-8's pairs, letters that only
     * DOS and Mac files lead to, or a sign within a word.
     */
    private static final Pattern GARBLED =
            Pattern.compile("[À-ÿ]{4}|[ÂÃ][^\\x00-\\x7F]|â€|[ƒˆ\uFFFD]|\\p{Ll}[ŠŽŸŒ]|\\p{L}[‚„†‡‰”¡-¬¯±³¹¼-¿]\\p{L}");

    private static final String NAME_IT =
            "Save it as CSV UTF-8, or name its encoding with the option charset, such as windows-1251.";

    /** Goes by what the file shows, else by the given name, else by what fits. */
    static FileText decode(byte[] file, String charset) {
        Optional<Charset> named =
                Optional.of(charset.strip()).filter(name -> !name.isEmpty()).map(FileText::charset);
        refuseOtherFormats(file);
        Optional<Charset> known = marked(file).or(() -> unmarkedUtf16(file)).or(() -> named);
        CharBuffer text = CharBuffer.allocate(file.length);
        if (decode(file, known.orElse(UTF_8), text)) {
            return new FileText(trim(text.toString()), false);
        } else if (known.isPresent()) {
            throw refusal("Line " + lineAt(text, text.length()) + " is not valid " + known.get() + ". " + NAME_IT);
        }
        String western = trim(new String(file, WESTERN));
        Matcher garbled = GARBLED.matcher(western);
        if (garbled.find()) {
            throw refusal("The file is not UTF-8, and line " + lineAt(western, garbled.start())
                    + " does not read as windows-1252. " + NAME_IT);
        }
        return new FileText(western, true);
    }

    static HubException refusal(String message) {
        return new HubException(HubException.Reason.INVALID, message);
    }

    private static void refuseOtherFormats(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 4), ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\320\317\021\340")) {
            throw refusal("This is a workbook (.xlsx, .xls or .ods) or an archive, not CSV."
                    + " In the spreadsheet, use Save As and choose CSV UTF-8.");
        } else if (file.length > Fleet.MAX_FILE_BYTES) {
            throw refusal("The file is larger than " + Fleet.MAX_FILE_BYTES + " bytes. Split it.");
        }
    }

    private static Charset charset(String name) {
        return Stream.of(name.equals("65001") ? "UTF-8" : name, "windows-" + name, "cp" + name)
                .filter(one -> one.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(one))
                .findFirst()
                .map(Charset::forName)
                .orElseThrow(() -> HubException.invalid(
                        "charset", Texts.quote(name) + " is not an encoding, such as utf-8, windows-1250 or 932"));
    }

    private static Optional<Charset> marked(byte[] file) {
        return UNICODE.stream()
                .filter(charset -> {
                    ByteBuffer mark = charset.encode("\uFEFF");
                    return mark.equals(ByteBuffer.wrap(file, 0, Math.min(file.length, mark.remaining())));
                })
                .findFirst();
    }

    /** Headings and addresses are ASCII, so every other byte of them is zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] file) {
        int[] zeros = new int[2];
        for (int i = 0; i < file.length; i++) {
            zeros[i % 2] += file[i] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) > file.length / 16
                ? Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE)
                : Optional.empty();
    }

    /** Leaves what precedes the first bad byte in the buffer, and returns whether that is all. */
    private static boolean decode(byte[] file, Charset charset, CharBuffer text) {
        CharsetDecoder decoder = charset.newDecoder();
        boolean whole = decoder.decode(ByteBuffer.wrap(file), text, true).isUnderflow();
        text.flip();
        return whole;
    }

    /** Drops byte-order marks, which recur where files were joined, and the end mark of DOS. */
    private static String trim(String text) {
        if (text.indexOf('\0') >= 0) {
            throw refusal("The file is not text. In the spreadsheet, use Save As and choose CSV UTF-8.");
        }
        return text.replaceAll("(?m)^\uFEFF|\\x1A\\z", "");
    }

    private static long lineAt(CharSequence text, int index) {
        return (text.subSequence(0, index) + ".").lines().count();
    }
}
