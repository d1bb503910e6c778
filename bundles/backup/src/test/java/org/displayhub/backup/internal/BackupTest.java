package org.displayhub.backup.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.awaitility.Awaitility;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.ValueType;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.Backups.Backup;
import org.displayhub.api.backup.RestoreReport;
import org.junit.jupiter.api.Test;

class BackupTest extends Fixture {
    @Test
    void writesVersion1() {
        FakeDriver.Unit hall = add("hall", "large");
        hall.put("input", "32").put("gamma", 3).put("mode", "custom").put("brightness", -5);
        hall.put("caption", "Café #5: \"no\"").put("eco", true).put("baud", 9600);
        hall.put("timer", Map.of("at", "07:30", "days", List.of("mon", "fri")));

        Backup backup = await(service.backup("hall", "test"));

        assertThat(backup.text().replaceFirst("saved: \".*\"", "saved: \"2026-12-21T09:30:00Z\""))
                .isEqualTo(VERSION_1)
                .doesNotContain("hunter2");
        assertThat(backup.saved()).isEqualTo(8);
        assertThat(hall.writes).isEmpty();
    }

    @Test
    void saysWhatItCouldNotReadAndTheFileStillRestores() {
        add("hall", "large").put("mode", "code-7").unreadable.add("gamma");

        Backup backup = await(service.backup("hall", "test"));

        assertThat(backup.unread())
                .containsExactly(
                        entry("gamma", "refused: no signal"),
                        entry("mode", "it reads a value that cannot be set: 'code-7' is not one of: normal, custom"));
        assertThat(backup.text()).contains("unread:\n  gamma: \"refused: no signal\"\n");
        assertThat(restore("hall", backup.text(), CONFIRM).count(RestoreReport.Result.UNCHANGED))
                .isEqualTo(6);
    }

    @Test
    void anyTextSurvivesAndMoreSettingsThanAQueueHolds() {
        String[] parts = {
            "a",
            "no",
            "010",
            "1e3",
            " ",
            "\n",
            "\r",
            "\t",
            "\"",
            "'",
            "\\",
            "#",
            ": ",
            "- ",
            "&",
            "*",
            "!",
            "{",
            "]",
            "é",
            "😀",
            "\u001b[2J",
            "\0",
            "\u0085",
            "\u00a0",
            "\u2028",
            "\u202e",
            "\ufeff",
            "\ud800",
            "$1",
            "null",
            "“"
        };
        Random random = new Random(3);
        FakeDriver.Unit hall = new FakeDriver.Unit();
        FakeDriver.Unit lab = new FakeDriver.Unit();
        for (int i = 0; i < 1200; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(4), 0, parts.length).forEach(part -> text.append(parts[part]));
            ValueType type = i % 2 == 0 ? ValueType.TEXT : new ValueType.Items(ValueType.TEXT);
            hall.put("text-" + i, i % 2 == 0 ? text.toString() : List.of(text.toString()));
            hall.extra.add(FakeDriver.setting("text-" + i, text.toString(), type));
            lab.put("text-" + i, "?");
        }
        lab.extra.addAll(hall.extra);
        add("hall", "large", hall);
        add("lab", "large", lab);

        String file = await(service.backup("hall", "test")).text();

        assertThat(file).doesNotContain("\u001b", "\u202e", "\r");
        assertThat(troubles(restore("lab", file, CONFIRM))).isEmpty();
        assertThat(lab.values).isEqualTo(hall.values);
    }

    @Test
    void aDisplayThatIsNotOnGivesOneError() {
        add("hall", "large", new FakeDriver.Unit().put("power", "off"));
        add("roof", "large").unplugged = true;
        hub.displays().put(DisplayConfig.of("foyer", "absent", "127.0.0.1:1"));
        hub.displays().send("roof", Command.get("power"));
        Awaitility.await()
                .until(() -> hub.displays().find("roof").orElseThrow().status().state() == Status.State.OFFLINE);

        assertFails(service.backup("hall", "test")).isEqualTo("hall is in standby; switch it on first");
        assertFails(service.backup("roof", "test")).isEqualTo("roof is unreachable: no route");
        assertFails(service.backup("foyer", "test")).startsWith("foyer has no driver");
        assertThatThrownBy(() -> service.backup("nobody", "test")).hasMessage("there is no display 'nobody'");
    }

    @Test
    void standbyMidwayGivesNoFile() {
        FakeDriver.Unit hall = add("hall", "large");
        Backups.Task<Backup> task = heldAtEco(hall);

        hall.put("power", "off").held.clear();

        assertFails(task).contains("standby");
    }

    @Test
    void theDisplayStaysUsableAndHasOneTaskAtATime() {
        FakeDriver.Unit hall = add("hall", "large");
        Backups.Task<Backup> task = heldAtEco(hall);

        assertThat(task.progress()).isEqualTo(new Backups.Progress(1, 6, 8, "eco"));
        assertThat(hub.displays().send("hall", Command.get("input")).await().outcome())
                .isEqualTo(Outcome.DONE);
        assertThatThrownBy(() -> service.backup("hall", "test")).hasMessageContaining("under way");
        task.cancel();
        assertFails(task).isEqualTo("it was cancelled");
        hall.held.clear();
        assertThat(await(service.backup("hall", "test")).saved()).isEqualTo(8);
    }

    @Test
    void stoppingTheServiceEndsItsTasks() {
        Backups.Task<Backup> task = heldAtEco(add("hall", "large"));

        service.close();

        assertFails(task).contains("stopping");
        assertThatThrownBy(() -> service.backup("hall", "test")).hasMessageContaining("stopping");
    }

    private Backups.Task<Backup> heldAtEco(FakeDriver.Unit hall) {
        hall.held.add("eco");
        Backups.Task<Backup> task = service.backup("hall", "test");
        Awaitility.await().until(() -> task.progress().channel().equals("eco"));
        return task;
    }
}
