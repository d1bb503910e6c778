package org.displayhub.backup.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.displayhub.api.Value;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.Backups.Options;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.api.backup.RestoreReport.Entry;
import org.displayhub.api.backup.RestoreReport.Result;
import org.junit.jupiter.api.Test;

class RestoreTest extends Fixture {
    @Test
    void restoresVersion1AndComesBackToWhatALaterSetEnabled() {
        FakeDriver.Unit lab = add("lab", "large");

        RestoreReport report = restore("lab", VERSION_1, CONFIRM);

        assertThat(report.complete()).isTrue();
        assertThat(lab.writes)
                .containsExactly("input", "mode", "brightness", "caption", "eco", "timer", "baud", "gamma");
        assertThat(lab.writes)
                .map(lab::get)
                .containsExactly(
                        "32",
                        "custom",
                        -5L,
                        "Café #5: \"no\"",
                        true,
                        Map.of("at", "07:30", "days", List.of("mon", "fri")),
                        9600L,
                        3L);
        assertThat(report.settings()).contains(new Entry("brightness", 19, Result.SET, Value.of(-5), Value.of(0), ""));

        assertThat(restore("lab", VERSION_1, Options.DEFAULT).count(Result.UNCHANGED))
                .isEqualTo(8);
        assertThat(lab.writes).hasSize(8);
    }

    @Test
    void goesInTheDriversOrderAndTakesWhatPeopleType() {
        FakeDriver.Unit lab = add("lab", "large");

        String typed = file("timer: {at: 00:00}", "eco: On", "caption: no", "brightness: +010", "input: hdmi 2");

        assertThat(troubles(restore("lab", typed, Options.DEFAULT))).isEmpty();
        assertThat(lab.writes).map(lab::get).containsExactly("32", 10L, "no", true);
    }

    @Test
    void setsAgainWhatALaterSetDisturbed() {
        FakeDriver.Unit lab = add("lab", "large").put("brightness", 7);
        lab.afterWrite = (channel, value) -> lab.put("brightness", channel.equals("eco") ? 1 : lab.get("brightness"));

        RestoreReport report = restore("lab", file("brightness: 7", "eco: true"), Options.DEFAULT);

        assertThat(report.count(Result.SET)).isEqualTo(2);
        assertThat(lab.get("brightness")).isEqualTo(7L);
    }

    @Test
    void settingsThatUndoEachOtherEndInAReport() {
        FakeDriver.Unit lab = add("lab", "large");
        lab.afterWrite = (channel, value) -> lab.put("mode", channel.equals("brightness") ? "normal" : "custom");

        RestoreReport report = restore("lab", file("mode: custom", "brightness: 7"), Options.DEFAULT);

        assertThat(troubles(report)).containsExactly("mode failed another setting changes it: it reads 'normal'");
        assertThat(lab.writes).hasSize(2 * Restorer.MAX_SETTING_PASSES);
    }

    @Test
    void aDestructiveSettingNeedsConfirmationAndIsSentOnce() {
        FakeDriver.Unit lab = add("lab", "large");
        assertThat(troubles(restore("lab", VERSION_1, Options.DEFAULT)))
                .containsExactly("baud needs-confirm it is destructive, and is set only with confirm");
        assertThat(lab.writes).doesNotContain("baud");

        FakeDriver.Unit hall = add("hall", "large");
        hall.afterWrite = (channel, value) -> hall.put("baud", channel.equals("gamma") ? 300 : hall.get("baud"));
        assertThat(troubles(restore("hall", VERSION_1, CONFIRM)))
                .containsExactly("baud failed another setting changes it: it reads '300'");
        assertThat(hall.writes).containsOnlyOnce("baud");
    }

    @Test
    void aDryRunSetsNothing() {
        FakeDriver.Unit lab = add("lab", "large").put("eco", true);

        RestoreReport report = restore("lab", VERSION_1, new Options(true, true));

        assertThat(report.count(Result.WOULD_SET)).isEqualTo(7);
        assertThat(report.count(Result.UNCHANGED)).isEqualTo(1);
        assertThat(lab.writes).isEmpty();
    }

    @Test
    void anotherModelGetsWhatItHas() {
        FakeDriver.Unit lab = add("lab", "small");
        lab.locked.add("eco");

        assertThat(troubles(restore("lab", VERSION_1, CONFIRM)))
                .contains(
                        "gamma unsupported the display has no such channel",
                        "brightness unsupported '-5' is not a whole number from 0 up to 100",
                        "eco failed refused: locked")
                .hasSize(7);
        assertThat(lab.writes).containsExactly("caption");
    }

    @Test
    void onTheSameModelAMisfitIsAMistakeAndNothingIsSet() {
        FakeDriver.Unit lab = add("lab", "large");
        String edited = VERSION_1.replace("gamma:", "gama:").replace("-5", "dim");

        assertFails(service.restore("lab", edited.getBytes(UTF_8), CONFIRM, "test"))
                .startsWith("line 17: there is no channel 'gama'; line 19: brightness: 'dim' is not a whole number");
        assertThat(lab.writes).isEmpty();
    }

    @Test
    void twoUnitsOfTheDefaultModelMayDiffer() {
        add("hall", "generic");
        add("lab", "");
        String file = await(service.backup("hall", "test")).text() + "  zoom: 3\n";

        assertThat(troubles(restore("lab", file, CONFIRM)))
                .containsExactly("zoom unsupported the display has no such channel");
    }

    @Test
    void onlySettingsAreSet() {
        FakeDriver.Unit lab = add("lab", "large");

        assertThat(restore("lab", file("power: off", "freeze: on"), CONFIRM).count(Result.UNSUPPORTED))
                .isEqualTo(2);
        assertThat(lab.writes).isEmpty();
    }

    @Test
    void aLimitIsAFailureAndTheDevicesSpellingIsNot() {
        FakeDriver.Unit lab = add("lab", "large");
        lab.unreadable.add("input");

        RestoreReport report = restore("lab", file("input: 32", "brightness: 30", "caption: a~b", "eco: on"), CONFIRM);

        assertThat(troubles(report)).containsExactly("brightness failed it reads '20'");
        assertThat(report.settings().get(0).message()).contains("cannot be read back");
        assertThat(lab.writes).containsOnlyOnce("input", "caption");
    }

    @Test
    void inStandbyNothingIsSet() {
        FakeDriver.Unit lab = add("lab", "large").put("power", "off");

        assertFails(service.restore("lab", VERSION_1.getBytes(UTF_8), CONFIRM, "test"))
                .contains("standby");
        assertThat(lab.writes).isEmpty();
    }

    @Test
    void aRestoreThatIsCutShortTellsHowFarItGot() {
        FakeDriver.Unit lab = add("lab", "large");
        lab.held.add("caption");
        byte[] file = file("brightness: 1", "caption: x", "eco: on").getBytes(UTF_8);
        Backups.Task<RestoreReport> cancelled = service.restore("lab", file, CONFIRM, "test");
        Awaitility.await().until(() -> cancelled.progress().channel().equals("caption"));

        cancelled.cancel();

        assertThat(await(cancelled).stopped()).isEqualTo("it was cancelled");
        assertThat(troubles(await(cancelled))).containsExactly("caption not-reached", "eco not-reached");

        Backups.Task<RestoreReport> orphaned = service.restore("lab", file, CONFIRM, "test");
        Awaitility.await().until(() -> orphaned.progress().channel().equals("caption"));

        hub.displays().remove("lab");

        assertThat(await(orphaned).stopped()).contains("lab");
        assertThat(await(orphaned).complete()).isFalse();
        assertThat(lab.writes).containsExactly("brightness");
    }
}
