package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Future;
import org.displayhub.api.Power;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SendingTest extends ShellFixture {
    @BeforeEach
    void add() {
        addHall();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"HDMI 1\"", "HDMI 1", "hdmi1", "31", "HDMI --timeout 1m 1"})
    void setsAChoiceHoweverItIsWritten(String words) throws Exception {
        assertThat(run("display:set hall input " + words)).endsWith("hall: done, input is 31 (HDMI 1)\n");
        assertThat(projector.changes).containsExactly("set input 31");
    }

    @Test
    void aNegativeNumberIsNoOption() throws Exception {
        run("display:set hall brightness -5; display:set --group all brightness -6");

        assertThat(projector.changes).containsExactly("set brightness -5", "set brightness -6");
    }

    @Test
    void wordsArriveAsTyped() throws Exception {
        for (String text : List.of(
                "010", "1e3", "1.50", "5d", "0x1F", "+7", "null", "true", "NaN", "a=1, b=02", "12:30", "-x ?")) {
            run("display:set hall caption " + text);
            assertThat(projector.values).containsEntry("caption", text);
        }
        run("code = 007; display:set hall caption $code '[a  b]' -- --confirm");
        assertThat(projector.values).containsEntry("caption", "007 [a  b] --confirm");
    }

    @Test
    void getAsksTheDeviceAndPrintsOnlyTheValue() throws Exception {
        projector.values.put("lamp-hours", "1300");

        assertThat(run("display:get hall lamp-hours")).endsWith("1300 h\n").doesNotContain("lamp");
    }

    @Test
    void stepsAsOftenAsAsked() throws Exception {
        run("display:increment hall volume 2; display:decrement hall volume");

        assertThat(projector.changes).containsExactly("increment volume", "increment volume", "decrement volume");
    }

    @Test
    void somethingDestructiveNeedsConfirm() throws Exception {
        assertFails("display:execute hall lamp-reset").contains("invalid", "--confirm");
        assertThat(projector.changes).isEmpty();

        run("display:execute hall lamp-reset --confirm");

        assertThat(projector.changes).containsExactly("execute lamp-reset");
    }

    @ParameterizedTest
    @CsvSource({
        "display:set hall brightness 99, hall: invalid: ",
        "display:set hall zoom 1, hall: unsupported: ",
        "display:set hall input, the value is missing",
        "display:set hal power on, there is no display 'hal'",
        "display:set --group roof power on, roof",
        "display:set hall caption Hello --confrim, no option '--confrim'",
        "display:set hall power on --timeout soon, 'is not a time'",
        "display:set hall power on --timeout 0, 'is not a time'",
        "display:get hall power input, too many words",
        "display:result nothing, no command 'nothing'"
    })
    void aMistakeIsNamedAndSendsNothing(String line, String message) {
        assertFails(line).contains(message);
        assertThat(projector.changes).isEmpty();
    }

    @Test
    void aRefusalFailsTheCommandAndStaysText() {
        projector.refusal = "no \u001b[2J";

        assertFails("display:set hall freeze on")
                .startsWith("hall: refused: ")
                .contains("[2J")
                .doesNotContain("\u001b");
    }

    @Test
    void aGroupShowsEachOutcomeAndFailsIfOneDid() {
        addDriverless("foyer");

        assertFails("display:set --group all freeze on --timeout 3s").isEqualTo("not done on 1 of 2 displays");
        assertThat(console.screen()).contains("foyer|expired|", "hall|done|on|");
    }

    @Test
    void noWaitGivesAnIdForResult() throws Exception {
        addDriverless("foyer");
        String said = run("display:set foyer input 31 --no-wait");
        assertThat(said).startsWith("foyer: queued; see display:result ");
        String result = said.substring(said.indexOf("display:result")).strip();
        assertThat(run(result + " --no-wait")).contains("foyer|queued");

        displays.remove("hall");
        run("display:edit foyer --driver fake --address ADDRESS");

        assertThat(run(result)).contains("foyer|done|31 (HDMI 1)");
    }

    @Test
    void aLongWaitSaysWhyAndCtrlCLeavesTheCommandQueued() {
        projector.values.put("power", "warming");
        eventually(() -> assertThat(hall().value("power")).contains(Power.WARMING.value()));
        Future<String> setting = console.start("display:set hall input 31");
        eventually(() -> assertThat(console.screen()).contains("Waiting for hall: warming up"));

        console.pressCtrlC();

        assertThatThrownBy(setting::get).hasCauseInstanceOf(InterruptedException.class);
        eventually(() -> assertThat(console.screen()).contains("The command stays queued"));
        projector.values.put("power", "on");
        eventually(() -> assertThat(projector.changes).containsExactly("set input 31"));
    }

    @Test
    void rawPassesTheRequestAndPrintsTheReply() throws Exception {
        assertThat(run("display:raw hall '%1POWR ?'")).endsWith("ok\n");
        run("display:raw hall BE EF 03 06 00 1E3");

        assertThat(projector.changes).containsExactly("%1POWR ?", "BE EF 03 06 00 1E3");
    }

    @Test
    void aConsoleTakesPercentSignsInAnyQuotes() throws Exception {
        console.enter("display:raw hall \"%1POWR ?\"; display:raw hall %1INPT 31; display:raw hall '%2SVOL 1'");
        console.enter("display:raw hall \"it's 5% o'clock\" \\% %(1+2)");

        assertThat(projector.changes).containsExactly("%1POWR ?", "%1INPT 31", "%2SVOL 1", "it's 5% o'clock % 3");
    }

    @Test
    void traceRunsUntilCtrlC() {
        Future<String> tracing = console.start("display:trace hall");
        eventually(() -> assertThat(console.screen())
                .containsPattern("\\d\\d:\\d\\d:\\d\\d\\.\\d{3} > get power<LF>")
                .contains(" < =on"));

        console.pressCtrlC();

        assertThatThrownBy(tracing::get).hasCauseInstanceOf(InterruptedException.class);
    }

    @Test
    void traceEndsAfterItsTimeOrWithItsDisplay() throws Exception {
        assertThat(run("display:trace hall --for 50ms")).startsWith("Tracing hall");

        Future<String> tracing = console.start("display:trace hall");
        eventually(() -> assertThat(console.screen()).contains("Tracing"));
        displays.remove("hall");

        assertThatThrownBy(tracing::get).hasRootCauseMessage("hall was removed");
    }
}
