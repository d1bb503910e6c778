package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.displayhub.api.Value;
import org.displayhub.automation.internal.Automation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AutomationTest extends ShellFixture {
    private Automation automation;

    @BeforeEach
    void install() {
        automation =
                new Automation(displays, hub.documents(), hub.events(), () -> Instant.parse("2027-03-26T12:00:00Z"));
        console.install(automation.scenes());
        console.install(automation.schedules());
        addHall();
    }

    @AfterEach
    void uninstall() {
        automation.close();
    }

    @Test
    void makesEditsAndRunsAScene() throws Exception {
        assertThat(run("display:scene-add lecture hall input HDMI 2 then increment volume 2 then freeze on"))
                .contains("1|hall|set|input|HDMI 2", "2|hall|increment|volume|2")
                .doesNotContain("Stored, but");
        run("display:scene-add lecture --group 'floor 1' power on --at 1");
        assertThat(run("display:scene lecture --drop 3 --label Talk --stagger 5ms"))
                .contains("lecture (Talk), displays start 5 ms apart", "1|group floor 1|set|power|on");
        assertThat(run("display:scenes")).contains("lecture|Talk|3|power, input, freeze");
        assertThat(run("display:scene-run lecture")).contains("hall|done|3 of 3");
        assertThat(hall().value("input")).contains(Value.of("32"));
        assertThat(run("display:scene-stop lecture")).contains("not running");
    }

    @Test
    void pointsOutSlips() throws Exception {
        assertFails("display:scene-add s hall power on then").startsWith("the channel is missing");
        assertFails("display:scene-add s hall power").startsWith("the value of 'power' is missing");
        assertFails("display:scene-add s hall execute lamp-reset").contains("destructive");
        assertThat(run("display:scenes")).contains("No scenes");
        assertThat(run("display:scene-add s hall brigthness 3 then brightness 99"))
                .contains("Stored, but hall has no channel brigthness now", "Stored, but brightness: ");
        assertFails("display:scene s --drop 3").contains("from 1 to 2");
        assertFails("display:scene-run s").startsWith("0 of 1 done; hall: brigthness: ");
    }

    @Test
    void completesEachStep() {
        assertThat(console.complete("display:scene-add s hall power on ")).contains("then");
        assertThat(console.complete("display:scene-add s hall power on then ")).contains("input");
        assertThat(console.complete("display:scene-add s --group all power on then input "))
                .contains("hdmi1");
    }

    @Test
    void keepsASchedule() throws Exception {
        run("display:scene-add off hall power off");
        assertFails("display:schedule night off").startsWith("the cron expression is missing");
        assertThat(run("display:schedule night off '30 2 * * *' --zone Europe/Berlin"))
                .contains("Last run: never", "Sat 2027-03-27 02:30 +01:00", "Sun 2027-03-28 03:00 +02:00");
        assertThat(run("display:schedule night --disable")).contains("It is disabled.");
        assertThat(run("display:schedules")).contains("night|off|30 2 * * *|Europe/Berlin|disabled|never");
        assertFails("display:scene-remove off").contains("the schedule night");
        run("display:schedule-remove night");
        run("display:scene-remove off");
        assertThat(automation.scenes().list()).isEmpty();
    }
}
