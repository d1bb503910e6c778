package org.displayhub.driver.models.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.displayhub.api.Texts;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses one file into {@link Entry entries}. It builds no object that the file names, and its work is bounded. */
final class YamlFile {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 16;
    private static final int MAX_ALIASES = 1_000;

    /** Counted with aliases written out. */
    private static final int MAX_ENTRIES = 50_000;

    private final String name;
    private int entries;

    private YamlFile(String name) {
        this.name = name;
    }

    static Entry read(String name, InputStream input) throws IOException {
        byte[] bytes = input.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Place(name, 1).mistake("a model file may have at most 1 MiB");
        }
        return new YamlFile(name).parse(Decoding.text(name, bytes));
    }

    private Entry parse(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMaxAliasesForCollections(MAX_ALIASES);
        StreamReader reader = new StreamReader(new StringReader(text));
        try {
            Node root = new Composer(new ParserImpl(reader, limits), new Resolver(), limits).getSingleNode();
            if (!(root instanceof MappingNode)) {
                throw new Place(name, 1).mistake("a model file needs 'extends:' or 'channels:'");
            }
            return entry("model", place(root), root, 0);
        } catch (MarkedYAMLException e) {
            throw syntax(e);
        } catch (ReaderException e) {
            throw Decoding.end(name, text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))))
                    .mistake("remove the control character U+%04X".formatted(e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            throw new Place(name, reader.getLine() + 1).mistake(String.valueOf(e.getMessage()));
        }
    }

    /** An unclosed quote or bracket is noticed far below its cause, so the message names both lines. */
    private Mistake syntax(MarkedYAMLException e) {
        int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine();
        boolean beganEarlier = e.getContext() != null
                && e.getContextMark() != null
                && e.getContextMark().getLine() != line;
        String context = beganEarlier
                ? " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")"
                : "";
        return new Place(name, line + 1).mistake("not YAML: " + Texts.printable(e.getProblem(), 200) + context);
    }

    private Entry entry(String key, Place place, Node node, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.mistake("keys may nest at most " + MAX_DEPTH + " deep, and an alias may not contain itself");
        } else if (++entries > MAX_ENTRIES) {
            throw place.mistake("a model file may have at most " + MAX_ENTRIES + " values, with aliases written out");
        } else if (node.getTag().getValue().startsWith("!")) {
            throw place.mistake("put text that begins with ! in quotes");
        }
        return new Entry(key, place, content(key, node, depth + 1));
    }

    private Entry.Content content(String key, Node node, int depth) {
        if (node instanceof ScalarNode scalar) {
            return new Entry.Scalar(scalar.getValue().strip(), !scalar.isPlain());
        } else if (node instanceof SequenceNode sequence) {
            return new Entry.Sequence(sequence.getValue().stream()
                    .map(item -> entry(key, place(item), item, depth))
                    .toList());
        }
        Map<String, Entry> children = new LinkedHashMap<>();
        for (NodeTuple pair : ((MappingNode) node).getValue()) {
            Place place = place(pair.getKeyNode());
            if (!(pair.getKeyNode() instanceof ScalarNode scalar)) {
                throw place.mistake("a key must be a word, not a list or a mapping");
            }
            String child = scalar.getValue();
            Entry earlier = children.put(child, entry(child, place, pair.getValueNode(), depth));
            if (earlier != null) {
                throw place.mistake(Texts.quote(child) + " is already on line "
                        + earlier.place().line() + "; keep one of them");
            }
        }
        return new Entry.Section(children);
    }

    private Place place(Node node) {
        return new Place(name, node.getStartMark().getLine() + 1);
    }
}
