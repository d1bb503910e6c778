package org.displayhub.driver.lg.internal.model;

import static org.displayhub.api.Action.DECREMENT;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.INCREMENT;
import static org.displayhub.api.Action.SET;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.ChannelEntry;
import org.displayhub.driver.models.internal.Entry;
import org.displayhub.driver.models.internal.ModelFile;

/** Reads one channel of a model file: a method for each {@code kind}. */
final class ControlReader {
    private static final List<String> VALUE_KINDS =
            List.of("switch", "choice", "level", "number", "date", "time", "flags", "ranking", "record");
    private static final List<String> KINDS = Stream.concat(
                    VALUE_KINDS.stream(),
                    Stream.of("power", "execute", "text", "version", "tiles", "list", "clock", "faults"))
            .toList();
    private static final List<String> CODE_KEYS = List.of("command", "selector", "read", "echo", "reply");
    private static final List<String> EDITS = List.of("-add", "-delete", "-clear");
    /** The index of an entry is a nibble, and {@code ff} is taken. */
    private static final int MAX_ENTRIES = 14;

    private final ModelFile file;
    private final ChannelEntry channel;
    private final Entry entry;

    ControlReader(ModelFile file, ChannelEntry channel) {
        this.file = file;
        this.channel = channel;
        this.entry = channel.entry();
    }

    /** Returns the channel's control, and for a list also those that edit it. */
    List<Control> read() {
        String kind = channel.kind(KINDS);
        return switch (kind) {
            case "power" -> List.of(power());
            case "execute" -> List.of(execute());
            case "text", "version" -> List.of(text(kind));
            case "tiles" -> List.of(tiles());
            case "list" -> schedule().withEdits();
            case "clock" -> List.of(clock());
            case "faults" -> List.of(faults());
            default -> List.of(value(kind));
        };
    }

    private Control power() {
        channel.allow(CODE_KEYS);
        Codec codec = new ChoiceCodec(Channels.POWER.type(), Map.of("off", 0, "on", 1), Map.of(0, "off", 1, "on"));
        return checked(channel(codec.type(), GET, SET), codec);
    }

    private Control execute() {
        channel.allow(List.of("command", "data", "echo", "reply"));
        List<Integer> data = CodecReader.bytes(entry.get("data"));
        if (Safety.isRead(code().command(), data)) {
            throw entry.get("data").mistake("this is a read, which changes nothing");
        }
        return checked(channel(ValueType.NONE, EXECUTE), new FixedCodec(data));
    }

    private Control value(String kind) {
        List<String> own = switch (kind) {
            case "switch" -> List.of("inverted-by");
            case "level", "number" -> List.of("otherwise");
            default -> List.of();
        };
        channel.allow(Stream.of(CODE_KEYS, CodecReader.keys(kind), own, List.of("partial"))
                .flatMap(List::stream)
                .toList());
        Codec codec = CodecReader.read(kind, entry);
        Channel made = kind.equals("level")
                ? channel(codec.type(), GET, SET, INCREMENT, DECREMENT)
                : channel.channel(codec.type(), Set.of(GET, SET), Set.of(GET, SET, EXECUTE));
        if (made.can(EXECUTE) && made.actions().size() > 1) {
            throw entry.get("actions").mistake("a channel has either execute, or some of: get, set");
        }
        Control control = checked(made, codec);
        Optional<Entry> option = entry.find("inverted-by");
        if (option.isEmpty()) {
            return control;
        }
        option.get().oneOf(List.of(LgModels.INVERTED_WAKE_ON_LAN.id()));
        return new InvertibleSwitch(control, LgModels.INVERTED_WAKE_ON_LAN);
    }

    private Control checked(Channel made, Codec codec) {
        Code code = code();
        if (!made.actions().equals(Set.of(GET))) {
            Safety.checkChange(entry, made, code, codec);
        }
        // A step reads before it writes.
        if (made.can(GET) || made.can(INCREMENT) || made.can(DECREMENT)) {
            Safety.checkRead(entry, code.reading());
        }
        String sibling = entry.find("otherwise").map(Entry::text).orElse("");
        return new ValueControl(made, code, codec, entry.is("partial"), sibling);
    }

    private Control text(String kind) {
        channel.allow(List.of("command", "selector", "read", "reply", "property"));
        Safety.checkRead(entry, code().reading());
        return new TextControl(channel(ValueType.TEXT, GET), code(), kind.equals("version"));
    }

    private Control tiles() {
        channel.allow(List.of("command", "check", "rows-first"));
        Code check = Code.of(command(entry.get("check")));
        Safety.checkRead(entry.get("check"), check.reading());
        Channel made = channel(TileMode.TYPE, GET, SET);
        Safety.checkChange(entry, made, code(), new FixedCodec(List.of(Data.FF)));
        return new TileMode(made, code(), check, entry.is("rows-first"));
    }

    private Schedule schedule() {
        channel.allow(List.of("command", "entries", "fields", "extra", "switch", "needs-switch"));
        for (String edit : EDITS) {
            if (file.channel(channel.id() + edit).isPresent()) {
                throw entry.mistake("a list adds the channel '" + channel.id() + edit + "', and there is one already");
            }
        }
        int size = entry.get("entries").number(1, MAX_ENTRIES);
        Set<String> names = new HashSet<>(Set.of(Schedule.NUMBER));
        Schedule.Column main = column(entry, names);
        Optional<Schedule.Column> extra = entry.find("extra").map(second -> {
            second.allow(List.of("command", "fields"));
            return column(second, names);
        });
        Channel list = channel(Schedule.type(size, main, extra), GET);
        return new Schedule(
                list, size, main, extra, other(entry.get("switch"), List.of("switch"), GET), entry.is("needs-switch"));
    }

    private static Schedule.Column column(Entry column, Set<String> names) {
        Schedule.Column made = new Schedule.Column(Code.of(command(column.get("command"))), CodecReader.fields(column));
        Safety.checkRead(column, made.reading(1));
        for (Entry field : column.get("fields").children()) {
            if (!names.add(field.key())) {
                throw field.mistake("an entry already has a field of this name");
            }
        }
        return made;
    }

    private Control clock() {
        channel.allow(List.of("date", "time"));
        return new ClockSync(
                channel(ValueType.NONE, EXECUTE),
                other(entry.get("date"), List.of("date"), SET),
                other(entry.get("time"), List.of("time"), SET));
    }

    private Control faults() {
        channel.allow(List.of("parts"));
        Map<String, Control> sources = new LinkedHashMap<>();
        List<FaultSummary.Rule> rules = new ArrayList<>();
        for (Entry part : entry.get("parts").children()) {
            part.allow(List.of("channel", "is", "severity"));
            Control source = other(part.get("channel"), List.of("switch", "choice", "flags", "record"), GET);
            sources.putIfAbsent(source.channel().id(), source);
            String severity = part.find("severity")
                    .map(given -> given.oneOf(List.of("warning", "error")))
                    .orElse("error");
            rules.add(new FaultSummary.Rule(
                    source.channel().id(),
                    sign(part.get("is"), source.channel().type()),
                    Channels.fault(part.id(), severity)));
        }
        return new FaultSummary(
                channel(Channels.FAULTS.type(), GET), List.copyOf(sources.values()), List.copyOf(rules));
    }

    private static Value sign(Entry is, ValueType type) {
        return type instanceof ValueType.Switch
                ? Value.of(is.flag())
                : Value.of(is.oneOf(optionIds(type).toList()));
    }

    private static Stream<String> optionIds(ValueType type) {
        if (type instanceof ValueType.Choice choice) {
            return choice.options().stream().map(ValueType.Option::id);
        } else if (type instanceof ValueType.Fields named) {
            return named.fields().stream().flatMap(field -> optionIds(field.type()));
        }
        return type instanceof ValueType.Items list ? optionIds(list.item()) : Stream.empty();
    }

    /** Reads the channel that a key names. These kinds name no others, so there is no circle. */
    private Control other(Entry name, List<String> kinds, Action action) {
        return file.channel(name.text())
                .filter(other -> kinds.contains(other.kind(KINDS)))
                .map(other -> new ControlReader(file, other).read().get(0))
                .filter(control -> control.channel().can(action))
                .orElseThrow(() -> name.isNot("a channel of this model with the action " + action.id()
                        + " and the kind " + String.join(" or ", kinds) + "; '" + channel.id() + "' needs one"));
    }

    private Code code() {
        Code plain = Code.of(command(entry.get("command")));
        return new Code(
                plain.command(),
                entry.find("selector").map(CodecReader::bytes).orElse(plain.selector()),
                entry.find("read").map(CodecReader::bytes).orElse(plain.read()),
                entry.find("echo").map(Entry::flag).orElse(plain.echoes()),
                plain.replyLetters()
                        + entry.find("reply")
                                .map(letter -> letters(letter, 1, "a letter, such as x"))
                                .orElse(""));
    }

    private static String command(Entry command) {
        return letters(command, 2, "two letters, such as kf");
    }

    private static String letters(Entry given, int count, String wanted) {
        if (!given.text().matches("[a-zA-Z]{" + count + "}")) {
            throw given.isNot(wanted);
        }
        return given.text().toLowerCase(Locale.ROOT);
    }

    private Channel channel(ValueType type, Action... actions) {
        return channel.channel(type, Set.of(actions), Set.of(actions));
    }
}
