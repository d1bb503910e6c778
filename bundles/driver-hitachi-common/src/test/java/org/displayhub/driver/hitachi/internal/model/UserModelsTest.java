package org.displayhub.driver.hitachi.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Status;
import org.displayhub.api.ValueType;
import org.displayhub.driver.hitachi.internal.HitachiDriver;
import org.displayhub.driver.hitachi.internal.wire.Port;
import org.displayhub.driver.models.internal.Catalog;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserModelsTest {
    @TempDir
    Path folder;

    @Test
    void theExampleOfTheManualDoesWhatItSays() throws IOException {
        Model model = load(example()).get("my-projector");
        assertThat(((Mapping.Selection) mapping(model, "input")).codes())
                .containsEntry("s-video", 2)
                .doesNotContainKey("sdi");
        assertThat(((Mapping.InputLevel) mapping(model, "volume")).types())
                .containsEntry(2, 0x2062)
                .doesNotContainKey(0x12);
        assertThat(model.control("shutter")).isEmpty();
        assertThat(model.control("brightness").orElseThrow().channel().type()).isEqualTo(ValueType.Range.of(-32, 32));
        assertThat(mapping(model, "brightness-reset")).isEqualTo(new Mapping.Reset(0x7000, "brightness"));
        assertThat(mapping(model, "eco-mode")).isEqualTo(new Mapping.Toggle(0x3300, 1, 0));
    }

    @Test
    void theMistakeOfTheManualReadsAsPrinted() throws IOException {
        assertThat(load(example().replace("3300", "33")).problems())
                .containsExactly(block("text").strip());
    }

    @Test
    void aDisplayShowsItsModelsMistakeUntilItIsPutRight() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "label: Mine\nextends: nothing");
        HitachiDriver driver = new HitachiDriver(Port.BARE);
        try (Simulator simulator = new Simulator();
                TestHub hub = new TestHub(driver.withModels(List.of(file)))) {
            HitachiDevice device = HitachiDevice.start(simulator, org.displayhub.simulator.hitachi.Model.LWU701I);
            Displays displays = hub.displays();
            await().untilAsserted(() -> assertThat(displays.drivers())
                    .flatExtracting(DriverStatus::problems)
                    .hasSize(1));
            displays.put(DisplayConfig.of("hall", "hitachi", device.address()).withModel("mine"));
            Supplier<Status> status = () -> displays.find("hall").orElseThrow().status();
            await().until(() -> status.get().detail() == Status.Detail.CONFIGURATION_ERROR);
            assertThat(status.get().message()).contains("mine.yaml:2: extends: 'nothing' is not one of: generic");

            Files.writeString(file, "extends: generic");
            hub.install(driver.withModels(List.of(file)), "1.0.1");

            await().until(() -> status.get().state() == Status.State.ONLINE);
        }
    }

    @Test
    void readsWhatNoBuiltInModelNeeds() throws IOException {
        Model model = load("""
                        channels:
                          tint: {kind: level, type: 1E10, signed: false, offset: -5}
                          quiet: {kind: switch, type: 0x3300, on: 0x30, off: 0001}
                          key: {kind: choice, type: 30ba, actions: [set], options: {a: {value: 0010, optional: true}}}
                        """).get("my-projector");
        assertThat(model.controls())
                .extracting(Control::mapping)
                .containsExactly(
                        new Mapping.Level(0x1E10, new Encoding(false, -5)),
                        new Mapping.Toggle(0x3300, 0x30, 1),
                        new Mapping.Selection(0x30BA, Map.of("a", 0x10), Set.of("a")));
        assertThat(new Encoding(false, -5).decode(10)).isEqualTo(5);
        assertThat(new Encoding(false, 0).decode(0xFFFF)).isEqualTo(65_535);
        assertThat(new Encoding(true, 0).decode(0xFFFF)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            brigthness: {min: 0}                                  | is not inherited, so it needs the key 'kind'
            x: {kind: slider}                                     | 'slider' is not one of: power, switch
            x: {kind: level}                                      | needs the key 'type'
            x: {kind: level, type: BA 30}                         | 'BA 30' is not four hex digits
            x: {kind: move, type: 2400, reset: 7000}              | unknown key 'reset'
            x: {kind: power, type: 6000}                          | the channel 'power', and no other
            power: {kind: choice, type: 6000, options: {a: 0000}} | the channel 'power', and no other
            freeze: {on: 0000}                                    | need different values
            aspect: {options: {wide: 10}}                         | '10' is not four hex digits
            aspect: {options: {wide: 0x1}}                        | shares the same value with '16:9'
            aspect: {options: {wide: {value: 0002, volume: 2060}}}| unknown key 'volume'
            aspect: {actions: [get, execute]}                     | either execute, or
            x: {kind: execute, type: 2408, options: {1: 0000}}    | needs the key 'index'
            faults: {codes: {0000: {part: fan}}}                  | means healthy
            faults: {codes: {0x2: {part: fan}}}                   | already listed
            faults: {codes: {0002: {severity: fatal}}}            | not one of: warning, error
            tint: {reset: 700B}, tint-reset: {kind: execute, type: 700B} | already a channel 'tint-reset'
            """)
    void aMistakeSaysWhatWouldDo(String channels, String advice) throws IOException {
        assertThat(load("extends: generic\nchannels: {" + channels + "}").problems())
                .singleElement()
                .asString()
                .startsWith("my-projector.yaml:2: ")
                .contains(advice);
    }

    private Catalog<Model> load(String text) throws IOException {
        return HitachiModels.load(List.of(Files.writeString(folder.resolve("my-projector.yaml"), text)));
    }

    private static Mapping mapping(Model model, String channel) {
        return model.control(channel).orElseThrow().mapping();
    }

    private static String example() throws IOException {
        return block("yaml");
    }

    private static String block(String language) throws IOException {
        return Files.readString(Path.of("../../docs/models.md"))
                .split("```(" + language + "\\R)", 2)[1]
                .split("```", 2)[0];
    }
}
