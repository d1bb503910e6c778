package org.displayhub.driver.models.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.HubException;
import org.displayhub.api.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the files of a made-up protocol, whose options have text as their values. */
class CatalogTest {
    private record Item(Channel channel, Map<String, String> values) {}

    private static final Catalog<List<Item>> BUILT_IN =
            Catalog.builtIn(CatalogTest.class, List.of("base"), file -> file.channels(CatalogTest::item));

    @TempDir
    Path folder;

    private final List<Path> files = new ArrayList<>();

    private static Item item(ChannelEntry channel) {
        Set<Action> both = Set.of(GET, SET);
        String kind = channel.entry().get("kind").oneOf(List.of("switch", "number", "choice"));
        if (kind.equals("choice")) {
            channel.allow(List.of("options"));
            Options options = new Options(channel.entry().get("options"));
            return new Item(channel.channel(options.choice(), both, both), options.values(Entry::text));
        }
        channel.allow(List.of("min", "max", "unit"));
        return new Item(
                channel.channel(kind.equals("switch") ? ValueType.SWITCH : channel.range(), both, both), Map.of());
    }

    @Test
    void textStaysAsItWasTyped() {
        assertThat(BUILT_IN.get("base").get(1).values())
                .isEqualTo(Map.of("on", "010", "16:9", "1E10", "no", "null", "010", "0x1F"));
    }

    @Test
    void aCommonChannelNeedsNoDescription() {
        assertThat(BUILT_IN.get("base").get(0).channel()).isEqualTo(Channels.FREEZE);
    }

    @Test
    void readsTheKeysOfEveryProtocol() throws IOException {
        write("mine.yaml", """
                channels:
                  fan-speed: {kind: number, min: -5, max: 010, unit: rpm, category: setup, poll: 7, standby: yes}
                  wipe: {kind: switch, label: Wipe all, actions: set, destructive: true}
                  pattern: {kind: switch, transient: On}
                """);
        assertThat(channels("mine"))
                .containsExactly(
                        Channel.of("fan-speed", "Fan speed", "setup", new ValueType.Range(-5L, 10L, "rpm"), GET, SET)
                                .polledEvery(Duration.ofSeconds(7))
                                .alsoInStandby(),
                        Channel.of("wipe", "Wipe all", "other", ValueType.SWITCH, SET)
                                .asDestructive(),
                        Channel.of("pattern", "Pattern", "other", ValueType.SWITCH, GET, SET)
                                .asTransient());
    }

    @Test
    void aChildAddsChangesAndRemovesWithoutTouchingItsParent() throws IOException {
        write("a-grandchild.yml", "extends: Child\nchannels: {level: {kind: choice, options: {x: 1}}}");
        write("Child.YAML", """
                extends: base
                channels:
                  freeze: remove
                  last: {kind: switch, label: "remove"}
                  first: {kind: switch, before: mode}
                  level: {max: 9, unit: remove}
                  mode:
                    options:
                      16:9: remove
                      on: {label: Lit}
                      no: other
                      extra: 5
                """);
        assertThat(load().problems()).isEmpty();
        List<Channel> child = channels("child");
        assertThat(child).extracting(Channel::label).containsExactly("First", "Mode", "Level", "remove");
        assertThat(child.get(2).type()).isEqualTo(ValueType.Range.of(0, 9));
        assertThat(load().get("child").get(1).values())
                .isEqualTo(Map.of("on", "010", "no", "other", "010", "0x1F", "extra", "5"));
        assertThat(((ValueType.Choice) child.get(1).type()).options())
                .startsWith(new ValueType.Option("on", "Lit"), new ValueType.Option("no", "No", List.of("nay"), true));
        assertThat(channels("a-grandchild").get(2).type().kind()).isEqualTo("choice");
        assertThat(load().get("base")).isSameAs(BUILT_IN.get("base"));
    }

    static Stream<Arguments> mistakes() {
        String child = "extends: base\nchannels:\n  ";
        return Stream.of(
                arguments("", 1, "needs 'extends:' or 'channels:'"),
                arguments("- a", 1, "needs 'extends:' or 'channels:'"),
                arguments("label: x", 1, "needs the key 'channels'"),
                arguments("label: x\nextend: base", 2, "unknown key 'extend' in 'model'; use one of: label, extends"),
                arguments("\nextends: bass", 2, "'bass' is not one of: base, bad"),
                arguments("extends: bad", 1, "circle: bad > bad"),
                arguments("extends: [base]", 1, "needs one value"),
                arguments("extends: base\n---\nextends: base", 2, "another document"),
                arguments("extends: base\nchannels:\n\tx: 1", 3, "TAB"),
                arguments("extends: base\nlabel: 'x\n\n", 4, "from line 2"),
                arguments("extends: base\n\nlabel: a\u0001", 3, "control character U+0001"),
                arguments(child + "level: {label: \"a\\e[2J\"}", 3, "printable"),
                arguments(child + "level: {label: \"\\UFFFFFFFF\"}", 3, ""),
                arguments(child + "level: {label: !important x}", 3, "in quotes"),
                arguments(child + "level: !!java.io.File {}", 3, "tag is not allowed"),
                arguments(child + "level: {label: }", 3, "label: needs a value"),
                arguments(child + "level: {}\n  level: {}", 4, "'level' is already on line 3"),
                arguments(child + "level: {lable: x}", 3, "unknown key 'lable' in 'level'; use one of: min"),
                arguments(child + "level: 5", 3, "needs 'key: value' pairs"),
                arguments(child + "level: {max: -1}", 3, "'-1' is not a whole number from 0"),
                arguments(child + "level: {destructive: maybe}", 3, "'maybe' is not on, off, true or false"),
                arguments(child + "level: {actions: [execute]}", 3, "not one of: get, set"),
                arguments(child + "level: {actions: []}", 3, "needs some of: get, set"),
                arguments(child + "level: {category: My Things}", 3, "lower-case word"),
                arguments(child + "level: {before: level}", 3, "not another channel"),
                arguments(child + "levle: remove", 3, "cannot remove 'levle': it is not one of: freeze, mode"),
                arguments(child + "Fan_Speed: {kind: switch}", 3, "as in 'picture-mode'"),
                arguments(child + "[a]: {kind: switch}", 3, "a key must be a word"),
                arguments(child + "volume: {kind: switch}", 3, "is a number on every display"),
                arguments(child + "mode: {options: {x: 010}}", 3, "the same value with 'on' (base.yaml:6)"),
                arguments(child + "mode: {options: {x: {value: 1, label: NAY}}}", 3, "the name 'NAY' with 'no'"),
                arguments(child + "mode: {options: {HDMI 1: 1}}", 3, "as in 'hdmi1'"),
                arguments(child + "mode: {options: {" + "a-".repeat(400) + "a: 1}}", 3, "as in 'hdmi1'"),
                arguments(child + "x: {kind: choice, options: {}}", 3, "from 1 to 500 options"),
                arguments(child + "x: &x {y: *x}", 3, "may not contain itself"),
                arguments(child + "x: " + "[".repeat(5000), 3, "16"),
                arguments(child + "x: " + bomb(), 3, "at most 50000 values"),
                arguments(child + "x: [&a []" + ", *a".repeat(1001) + "]", 3, "1000"),
                arguments("#".repeat(1 << 20) + "\n", 1, "at most 1 MiB"));
    }

    private static String bomb() {
        return IntStream.range(1, 10)
                .mapToObj(i -> "&a" + i + " [" + ("*a" + (i - 1) + " , ").repeat(10) + "]")
                .collect(Collectors.joining(", ", "[&a0 [x], ", "]"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("mistakes")
    void aMistakeIsReportedWithItsLine(String text, int line, String advice) throws IOException {
        write("bad.yaml", text);
        assertThat(load().problems())
                .singleElement()
                .asString()
                .startsWith("bad.yaml:" + line + ": ")
                .contains(advice);
    }

    @Test
    void eachBadChannelIsReported() throws IOException {
        write("bad.yaml", "channels:\n  a: {kind: x}\n  b: {kind: switch}\n  c: {}");
        assertThat(load().problems())
                .extracting(text -> text.split(": ", 2)[0])
                .containsExactly("bad.yaml:2", "bad.yaml:4");
    }

    @Test
    void aBadFileCostsOnlyItsModelAndThoseThatExtendIt() throws IOException {
        write("heir.yaml", "label: Heir\nextends: bad");
        write("bad.yaml", "extends: base\nchannels: {level: {max: many}}");
        write("good.yaml", "extends: base");
        write("hen.yaml", "extends: egg");
        write("egg.yaml", "extends: hen");
        Catalog<List<Item>> catalog = load();
        assertThat(catalog.ids()).containsExactly("base", "heir", "bad", "good", "hen", "egg");
        assertThat(catalog.get("good")).isEqualTo(catalog.get("base"));
        assertThat(catalog.problems())
                .hasSize(4)
                .contains("hen.yaml:1: extends: this goes in a circle: hen > egg > hen");
        assertThatThrownBy(() -> catalog.get("heir"))
                .isInstanceOf(HubException.class)
                .hasMessageStartingWith("model: heir.yaml:2: extends: 'bad' has a mistake: bad.yaml:2: max: 'many'");
    }

    @Test
    void aChainOfAncestorsHasALimit() throws IOException {
        for (int i = 999; i >= 0; i--) {
            write("m" + i + ".yaml", "extends: " + (i == 0 ? "base" : "m" + (i - 1)));
        }
        Catalog<List<Item>> catalog = load();
        assertThat(catalog.get("m15")).hasSize(3);
        assertThat(catalog.problems()).hasSize(984).allMatch(text -> text.endsWith("at most 16 ancestors"));
    }

    @Test
    void aFileThatIsNotReadSaysWhy() throws IOException {
        write("base.yaml", "channels: {x: {kind: switch}}");
        write("mine.yaml.txt", "extends: base");
        files.add(folder.resolve("gone.yaml"));
        assertThat(load().get("base")).hasSize(3);
        assertThat(load().problems())
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("base.yaml:1: not read: there is already a model 'base'"),
                        text -> assertThat(text).startsWith("mine.yaml.txt:1: not read: name the file like"),
                        text -> assertThat(text).startsWith("gone.yaml:1: cannot be read"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void readsWhatWindowsSaves(Charset charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "channels:\r\n  x: {kind: switch, label: Größe 日本}\r\n";
        files.add(Files.writeString(folder.resolve("mine.yaml"), text, charset));
        assertThat(channels("mine").get(0).label()).isEqualTo("Größe 日本");
    }

    @Test
    void noBreakSpacesAreSpaces() throws IOException {
        write("mine.yaml", "channels:\n  freeze: {kind: switch}".replace(' ', '\u00A0'));
        assertThat(channels("mine")).containsExactly(Channels.FREEZE);
    }

    @Test
    void aCodePageIsNotGuessed() throws IOException {
        files.add(Files.writeString(folder.resolve("mine.yaml"), "extends: base\r\nlabel: Größe", ISO_8859_1));
        assertThat(load().problems()).containsExactly("mine.yaml:2: this is not UTF-8 text; save the file as UTF-8");
    }

    @Test
    void damageNeverThrows() throws IOException {
        byte[] base = CatalogTest.class.getResourceAsStream("base.yaml").readAllBytes();
        String marks = "{}[]:,&*!|>'\"%@#?-\\\t\n x\0";
        Random random = new Random(3);
        for (int i = 0; i < 500; i++) {
            byte[] damaged = base.clone();
            random.ints(1 + i % 3, 0, base.length)
                    .forEach(at -> damaged[at] = (byte) marks.charAt(random.nextInt(marks.length())));
            files.add(Files.write(folder.resolve("m" + i + ".yaml"), damaged));
        }
        assertThat(load().problems()).isNotEmpty().allMatch(text -> text.matches("m\\d+\\.yaml:\\d+: \\P{Cc}+"));
    }

    private void write(String name, String text) throws IOException {
        files.add(Files.writeString(folder.resolve(name), text));
    }

    private Catalog<List<Item>> load() {
        return BUILT_IN.with(files);
    }

    private List<Channel> channels(String id) {
        return load().get(id).stream().map(Item::channel).toList();
    }
}
