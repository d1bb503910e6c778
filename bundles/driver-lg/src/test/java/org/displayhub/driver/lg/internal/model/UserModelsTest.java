package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.displayhub.api.Channel;
import org.displayhub.driver.models.internal.Catalog;
import org.displayhub.simulator.lg.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserModelsTest {
    @TempDir
    Path folder;

    @Test
    void theExampleInTheDocsWorks() throws IOException {
        String docs = Files.readString(Path.of("../../docs/models.md"));
        int start = docs.indexOf("label: My LG display");
        List<Path> files = save(docs.substring(start, docs.indexOf("```", start)));
        assertThat(LgModels.load(files).problems()).isEmpty();
        try (Rig rig = new Rig("mine", 1, files)) {
            rig.set.enable(Quirk.LATER_MODEL, Quirk.ROWS_FIRST).override("sv 10 ff", "v 01 OK1000x");
            assertThat(rig.done("set input HDMI 3")).isEqualTo("hdmi3");
            assertThat(rig.done("set tile-mode columns=3, rows=2")).isEqualTo("{columns=3, rows=2}");
            assertThat(rig.done("get faults")).isEqualTo("[{part=screen, severity=error}]");
            assertThat(rig.changes()).containsExactly("xb 01 92", "dd 01 32");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x: {kind: number, command: dd, max: 200}                          | 'dd ff' is not a read
            x: {kind: level, command: DD, max: 200, actions: [increment]}     | 'dd ff' is not a read
            x: {kind: text, command: mc}                                      | 'mc ff' is not a read
            x: {kind: number, command: mc, actions: [get]}                    | 'mc ff' is not a read
            x: {kind: switch, command: fk, actions: [get]}                    | 'fk ff' is not a read
            x: {kind: text, command: fd, selector: E0, read: FF FF}           | 'fd e0 ff ff' is not a read
            x: {kind: text, command: sd, selector: 00, read: FF FF FF FF}     | is not a read
            volume: {read: 00}                                                | 'kf 00' is not a read
            tile-mode: {check: dd}                                            | 'dd ff' is not a read
            on-timers: {extra: {command: mc}}                                 | is not a read
            white-balance-gain-red: {max: 255}                                | FF would read 'jm'
            volume: {max: remove}                                             | FF would read 'kf'
            volume: {max: 300}                                                | does not fit into 1 byte
            input: {options: {other: FF}}                                     | FF would read 'xb'
            speaker: {on: FF}                                                 | FF would read 'dv'
            x: {kind: execute, command: kf, data: FF}                         | this is a read
            key: {actions: [set]}                                             | must never be repeated
            x: {kind: time, command: fe, actions: [set]}                      | must never be repeated
            factory-reset: {destructive: false}                               | a reset needs
            key: {options: {secret: F9}}                                      | F9 to FF
            key: {options: {adjust-menu: {destructive: false}}}               | F9 to FF
            x: {kind: execute, command: mc, data: FA}                         | F9 to FF
            x: {kind: number, command: mc, actions: [execute]}                | F9 to FF
            input: {options: {other: 5}}                                      | not two hex digits
            input: {options: {other: 92 93}}                                  | needs one byte
            volume: {command: volume}                                         | not two letters
            volume: {type: 2000}                                              | unknown key 'type'
            x: {command: kf}                                                  | needs the key 'kind'
            power: remove                                                     | needs the channel 'power'
            fans: remove                                                      | 'faults' needs one
            faults: {parts: {fan: {is: broken}}}                              | one of: failed
            faults: {parts: {fan: {channel: faults}}}                         | is not a channel of this model
            on-timers-add: {kind: execute, command: fd, data: 01 00 00}       | there is one already
            on-timers: {fields: {number: {kind: number}}}                     | already has a field
            x: {kind: text, command: fv, property: serialNumber}              | already gives this property
            x: {kind: record, command: zz, fields: {a: {kind: number, max: 5, default: 6}}} | up to 5
            """)
    void aMistakeIsNamedWithItsLine(String channel, String message) throws IOException {
        Catalog<Model> models = LgModels.load(save("extends: signage\nchannels:\n  " + channel + "\n"));
        assertThat(models.problems())
                .singleElement()
                .asString()
                .contains(message)
                .containsPattern("^\\w+\\.yaml:\\d+: ");
    }

    @Test
    void aBackupLeavesOutWhatPassesAndRestoresModesFirst() {
        List<String> settings = LgModels.load(List.of()).get("signage").channels().stream()
                .filter(Channel::setting)
                .map(Channel::id)
                .toList();
        assertThat(settings)
                .doesNotContain("power", "video-mute", "audio-mute", "date", "time", "wake-on-lan")
                .containsSubsequence(
                        "input", "energy-saving", "picture-mode", "backlight", "brightness-schedule-enabled")
                .containsSubsequence("fail-over-mode", "fail-over-order")
                .containsSubsequence("tile-mode", "tile-id", "tile-natural");
    }

    private List<Path> save(String text) throws IOException {
        return List.of(Files.writeString(folder.resolve("mine.yaml"), text));
    }
}
