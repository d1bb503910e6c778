package org.displayhub.backup.internal;

import static org.displayhub.backup.internal.YamlTree.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads a backup file, and finds the mistakes that show without a display. */
final class FileParser {
    private static final int MAX_SETTINGS = 5000;
    private static final List<String> SECTIONS = List.of(BackupFile.FORMAT, "from", "unread", "settings");

    private final Mistakes mistakes = new Mistakes();

    private FileParser() {}

    /** Throws a {@link HubException} that names the lines at fault. */
    static BackupFile parse(byte[] bytes) {
        return new FileParser().file(YamlTree.read(bytes).orElseThrow(FileParser::notABackup));
    }

    private BackupFile file(Node root) {
        Map<String, NodeTuple> sections = entries(root);
        checkVersion(sections.get(BackupFile.FORMAT));
        sections.forEach((name, section) -> {
            if (!SECTIONS.contains(name)) {
                mistakes.add(
                        line(section.getKeyNode()),
                        "there is no section " + Texts.quote(name) + "; a setting is indented, under 'settings:'");
            }
        });
        Map<String, NodeTuple> from = section(sections.get("from"));
        Origin origin = new Origin(text(from.get("driver")), text(from.get("model")), text(from.get("modelId")));
        List<BackupFile.Line> settings = new ArrayList<>();
        section(sections.get("settings")).forEach((channel, entry) -> settings.add(setting(channel, entry)));
        if (settings.isEmpty() || settings.size() > MAX_SETTINGS) {
            NodeTuple heading = sections.get("settings");
            mistakes.add(
                    line(heading == null ? root : heading.getKeyNode()),
                    "the file needs 'settings:', with 1 to " + MAX_SETTINGS + " lines such as '  brightness: 5'");
        }
        mistakes.throwIfAny("");
        return new BackupFile(origin, settings);
    }

    private static void checkVersion(@Nullable NodeTuple version) {
        if (version == null) {
            throw notABackup();
        } else if (!text(version).equals(String.valueOf(BackupFile.VERSION))) {
            throw Mistakes.fatal(
                    line(version.getKeyNode()),
                    "the file is of version " + Texts.quote(text(version)) + ", and this hub reads version "
                            + BackupFile.VERSION);
        }
    }

    private BackupFile.Line setting(String channel, NodeTuple entry) {
        int line = line(entry.getKeyNode());
        Value value = value(entry.getValueNode(), 0);
        if (value.toString().length() > Command.MAX_VALUE_LENGTH) {
            throw Mistakes.fatal(line, "the value is longer than " + Command.MAX_VALUE_LENGTH + " characters");
        }
        return new BackupFile.Line(line, channel, value);
    }

    private Value value(Node node, int depth) {
        if (depth > Value.MAX_DEPTH) {
            throw Mistakes.fatal(line(node), "a value may nest at most " + Value.MAX_DEPTH + " deep");
        } else if (node.getAnchor() != null) {
            throw Mistakes.fatal(line(node), "anchors are not read; put text that starts with & in double quotes");
        } else if (node instanceof SequenceNode list) {
            return new Value.Items(
                    list.getValue().stream().map(item -> value(item, depth + 1)).toList());
        } else if (node instanceof ScalarNode scalar) {
            if (scalar.isPlain() && scalar.getValue().isEmpty()) {
                mistakes.add(line(node), "the value is missing; empty text is written \"\"");
            } else if (scalar.isPlain() && scalar.getEndMark().getLine() >= line(node)) {
                mistakes.add(line(node), "the value runs on into the next line, which may lack its colon");
            }
            return new Value.Text(scalar.getValue());
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        entries(node).forEach((name, field) -> fields.put(name, value(field.getValueNode(), depth + 1)));
        return new Value.Fields(fields);
    }

    private Map<String, NodeTuple> section(@Nullable NodeTuple section) {
        return section == null ? Map.of() : entries(section.getValueNode());
    }

    /** Returns a mapping's entries by name; anything else has none. */
    private Map<String, NodeTuple> entries(Node node) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        for (NodeTuple entry : node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
            if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                throw Mistakes.fatal(line(entry.getKeyNode()), "a name must stand before the colon");
            }
            NodeTuple first = entries.putIfAbsent(name.getValue(), entry);
            if (first != null) {
                mistakes.add(
                        line(name), Texts.quote(name.getValue()) + " is on line " + line(first.getKeyNode()) + " too");
            }
        }
        return entries;
    }

    private static String text(@Nullable NodeTuple entry) {
        return entry != null && entry.getValueNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    private static HubException notABackup() {
        return Mistakes.fatal(
                1,
                "this is not a display's backup, which starts with '" + BackupFile.FORMAT + ": " + BackupFile.VERSION
                        + "'");
    }
}
