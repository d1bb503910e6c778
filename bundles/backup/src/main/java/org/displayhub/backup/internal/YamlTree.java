package org.displayhub.backup.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Optional;
import org.displayhub.api.HubException;
import org.displayhub.api.backup.Backups;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns bytes into YAML nodes, which know their lines. No object is ever built from a tag. */
final class YamlTree {
    private static final int MAX_NESTING = 32;

    private YamlTree() {}

    /** Returns the root, unless the file is blank. */
    static Optional<Node> read(byte[] bytes) {
        if (bytes.length > Backups.MAX_FILE_BYTES) {
            throw new HubException(
                    HubException.Reason.INVALID, "the file is larger than " + Backups.MAX_FILE_BYTES + " bytes");
        }
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_NESTING);
        limits.setMaxAliasesForCollections(0);
        String text = decode(bytes);
        StreamReader reader = new StreamReader(text);
        try {
            return Optional.ofNullable(
                    new Composer(new ParserImpl(reader, limits), new Resolver(), limits).getSingleNode());
        } catch (MarkedYAMLException e) {
            // The fault often shows a line or more after its cause, as with a quote that is not closed.
            Mark start = e.getContextMark();
            String context = start == null ? "" : " (" + e.getContext() + " from line " + (start.getLine() + 1) + ")";
            throw Mistakes.fatal(
                    e.getProblemMark().getLine() + 1,
                    "not valid YAML: " + e.getProblem() + context + invisibleCause(text));
        } catch (YAMLException | NumberFormatException e) {
            throw Mistakes.fatal(reader.getLine() + 1, "not YAML that a backup may hold: " + e.getMessage());
        }
    }

    static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean broken = (mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), chars, true)
                .isError();
        String text = chars.flip().toString();
        if (broken) {
            throw Mistakes.fatal(lineAtEnd(text), "this is not UTF-8; save the file as UTF-8");
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!StreamReader.isPrintable(text.codePointAt(i))) {
                throw Mistakes.fatal(
                        lineAtEnd(text.substring(0, i)),
                        "holds the control character U+%04X; save the file as plain UTF-8 text"
                                .formatted(text.codePointAt(i)));
            }
        }
        return text;
    }

    /** Text copied from a web page may hold spaces that are none to YAML. */
    private static String invisibleCause(String text) {
        int at = text.indexOf('\u00A0');
        return at < 0 ? "" : "; line " + lineAtEnd(text.substring(0, at)) + " holds a no-break space";
    }

    private static int lineAtEnd(String text) {
        return (int) (text + ".").lines().count();
    }
}
