package org.displayhub.driver.hitachi.internal.model;

import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Texts;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.ChannelEntry;
import org.displayhub.driver.models.internal.Entry;
import org.displayhub.driver.models.internal.ModelFile;
import org.displayhub.driver.models.internal.Options;

/** Reads one channel of a model file: a method for each {@code kind}. */
final class ControlReader {
    private static final List<String> KINDS = List.of(
            "power", "switch", "choice", "level", "input-volume", "move", "execute", "number", "hours", "faults");

    /** A bare {@code 10} is refused: its author may have meant ten. */
    private static final Pattern WORD = Pattern.compile("(\\p{XDigit}{4})|0[xX](\\p{XDigit}{1,4})");

    private static final String[] INPUT_KEYS = {"optional", "volume"};
    private static final int MAX_OFFSET = 0xFFFF;

    private final ModelFile file;
    private final ChannelEntry channel;
    private final Entry entry;

    ControlReader(ModelFile file, ChannelEntry channel) {
        this.file = file;
        this.channel = channel;
        this.entry = channel.entry();
    }

    /** Returns the channel's control, and that of its reset if it has one. */
    List<Control> read() {
        Control control = byKind();
        return entry.find("reset")
                .map(type -> List.of(control, reset(control.channel(), type)))
                .orElse(List.of(control));
    }

    private Control byKind() {
        return switch (channel.kind(KINDS)) {
            case "power" -> power();
            case "switch" -> toggle();
            case "choice" -> selection();
            case "level" -> level();
            case "input-volume" -> inputVolume();
            case "move" -> move();
            case "execute" -> execute();
            case "number" -> readout();
            case "hours" -> hours();
            default -> faults();
        };
    }

    private Control power() {
        allow("type");
        return control(new Mapping.Power(type()), Channels.POWER.type(), GET, SET);
    }

    private Control toggle() {
        allow("type", "on", "off");
        int on = optionalWord("on").orElse(1);
        int off = optionalWord("off").orElse(0);
        if (on == off) {
            throw entry.mistake("'on' and 'off' need different values");
        }
        return control(new Mapping.Toggle(type(), on, off), ValueType.SWITCH, GET, SET);
    }

    private Control selection() {
        allow("type", "options");
        Options options = channel.id().equals(Channels.INPUT.id())
                ? new Options(entry.get("options"), INPUT_KEYS)
                : new Options(entry.get("options"), "optional");
        Set<String> optional = options.entries().stream()
                .filter(option -> option.is("optional"))
                .map(Entry::key)
                .collect(Collectors.toSet());
        Channel choice = channel.channel(options.choice(), Set.of(GET, SET), Set.of(GET, SET, EXECUTE));
        if (choice.can(EXECUTE) && choice.actions().size() > 1) {
            throw entry.get("actions").mistake("a choice has either execute, or some of: get, set");
        }
        return control(new Mapping.Selection(type(), options.values(ControlReader::word), optional), choice);
    }

    private Control level() {
        allow("type", "reset", "min", "max", "unit", "signed", "offset");
        return control(new Mapping.Level(type(), encoding()), channel.range(), GET, SET, INCREMENT, DECREMENT);
    }

    private Control inputVolume() {
        allow("min", "max", "unit", "signed", "offset");
        Entry input = file.channel(Channels.INPUT.id())
                .orElseThrow(() -> entry.mistake("needs the channel 'input'"))
                .entry();
        Map<Integer, Integer> types = new HashMap<>();
        for (Entry option : new Options(input.get("options"), INPUT_KEYS).entries()) {
            option.find("volume").ifPresent(volume -> types.put(word(option.get("value")), word(volume)));
        }
        if (types.isEmpty()) {
            throw entry.mistake("needs an option of 'input' with the key 'volume'");
        }
        Mapping mapping = new Mapping.InputLevel(word(input.get("type")), types, encoding());
        return control(mapping, channel.range(), GET, SET, INCREMENT, DECREMENT);
    }

    private Control move() {
        allow("type");
        return control(new Mapping.Move(type()), ValueType.NONE, INCREMENT, DECREMENT);
    }

    private Control execute() {
        allow("type", "index", "options");
        if (entry.find("options").isEmpty() && entry.find("index").isEmpty()) {
            return control(new Mapping.Trigger(type()), ValueType.NONE, EXECUTE);
        }
        Options options = new Options(entry.get("options"));
        Map<String, Integer> values = options.values(ControlReader::word);
        boolean indexed = entry.find("index").isPresent() || entry.find("type").isPresent();
        Mapping mapping =
                indexed ? new Mapping.Indexed(word(entry.get("index")), values, type()) : new Mapping.Triggers(values);
        return control(mapping, options.choice(), EXECUTE);
    }

    private Control readout() {
        allow("type", "unit", "signed", "offset");
        return control(new Mapping.Readout(type(), encoding()), channel.range(), GET);
    }

    private Control hours() {
        allow("low", "high", "reset");
        Mapping mapping = new Mapping.Hours(word(entry.get("low")), optionalWord("high"));
        return control(mapping, Channels.LAMP_HOURS.type(), GET);
    }

    private Control faults() {
        allow("type", "codes");
        Map<Integer, Mapping.Fault> codes = new HashMap<>();
        for (Entry code : entry.find("codes").map(Entry::children).orElse(List.of())) {
            code.allow(List.of("part", "severity"));
            String severity = code.find("severity")
                    .map(given -> given.oneOf(List.of("warning", "error")))
                    .orElse("error");
            int word = word(code.key(), code);
            if (word == 0) {
                throw code.mistake("this code means healthy; leave it out");
            } else if (codes.put(word, new Mapping.Fault(code.get("part").text(), severity)) != null) {
                throw code.mistake("this code is already listed in another spelling; use that one");
            }
        }
        return control(new Mapping.Faults(type(), codes), Channels.FAULTS.type(), GET);
    }

    /** A reset loses an alignment or a count, so it is a channel of its own that needs confirmation. */
    private Control reset(Channel target, Entry type) {
        String id = target.id() + "-reset";
        if (file.channel(id).isPresent()) {
            throw type.mistake("there is already a channel '" + id + "'; remove that, or this key");
        }
        Channel reset = Channel.of(id, target.label() + " reset", target.category(), ValueType.NONE, EXECUTE);
        return control(new Mapping.Reset(word(type), target.id()), reset.asDestructive());
    }

    private Control control(Mapping mapping, ValueType type, Action... actions) {
        return control(mapping, channel.channel(type, Set.of(actions), Set.of(actions)));
    }

    private Control control(Mapping mapping, Channel made) {
        return new Control(made, mapping, entry.is("optional"));
    }

    private void allow(String... keys) {
        List<String> all = new ArrayList<>(List.of(keys));
        all.add("optional");
        channel.allow(all);
    }

    private Encoding encoding() {
        return new Encoding(
                entry.find("signed").map(Entry::flag).orElse(true),
                entry.find("offset")
                        .map(offset -> offset.number(-MAX_OFFSET, MAX_OFFSET))
                        .orElse(0));
    }

    private int type() {
        return word(entry.get("type"));
    }

    private OptionalInt optionalWord(String key) {
        return entry.find(key).stream().mapToInt(ControlReader::word).findAny();
    }

    private static int word(Entry entry) {
        return word(entry.text(), entry);
    }

    private static int word(String text, Entry entry) {
        Matcher word = WORD.matcher(text);
        if (!word.matches()) {
            throw entry.mistake(Texts.quote(text) + " is not four hex digits, high byte first, such as 30BA or 0001");
        }
        return Integer.parseInt(word.group(word.group(1) == null ? 2 : 1), 16);
    }
}
