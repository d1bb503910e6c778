package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.Value;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Quirk;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channels that take several requests, and what they do when one goes wrong. */
class ConversationsTest {
    private static final String TIMER = "execute on-timers-add repeat=daily, time=07:30, input=hdmi1";

    private final Rig rig = new Rig("signage");

    @AfterEach
    void close() {
        rig.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"signage", "tv"})
    void everySettingOfTheSimulatorCanBeReadAndWrittenBackInOrder(String model) {
        Set<String> laterModels = Set.of("color-temperature-kelvin", "power-mode");
        try (Rig own = new Rig(model)) {
            if (model.equals("signage")) {
                own.done("set daylight-saving-start month=3, week=5, weekday=sun, hour=2");
                own.done("set daylight-saving-end month=10, week=5, weekday=sun, hour=3");
                own.done("set fail-over-mode manual");
            }
            for (Channel channel : LgModels.load(List.of()).get(model).channels()) {
                if (channel.setting() && !laterModels.contains(channel.id())) {
                    Value value = own.send("get " + channel.id()).value();
                    assertThat(value).as(channel.id()).isNotNull();
                    CommandResult result = own.send(Command.set(channel.id(), value));
                    assertThat(result.outcome()).as("%s", result).isEqualTo(Outcome.DONE);
                }
            }
            assertThat(own.chain.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LISTS_APPEND", "INDEXED_ENTRIES", "EMPTY_ENTRY_READS_FF", "ON_TIMER_NEEDS_INPUT"})
    void timersAreAddedListedAndDeleted(Quirk quirk) {
        rig.set.enable(quirk);
        assertThat(rig.done("get on-timers")).isEqualTo("[]");
        rig.done(TIMER);
        assertThat(rig.set.onTimers()).containsExactly("02071e90");
        assertThat(rig.done("get on-timers")).isEqualTo("[{number=1, repeat=daily, time=07:30, input=hdmi1}]");
        rig.done("execute on-timers-delete 1");
        assertThat(rig.done("get on-timers")).isEqualTo("[]");
    }

    @Test
    void aTimerWhoseInputIsRefusedIsNotAddedAgain() {
        rig.done("set volume 1");
        rig.set.unavailable("fu");
        CommandResult result = rig.send(TIMER);
        assertThat(result.outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(result.message()).contains("without its input");
        assertThat(rig.set.onTimers()).containsExactly("02071e");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            execute key ok                                      | mc 44
            execute picture-reset                               | fk 00
            execute off-timers-add repeat=daily, time=22:00     | fe 02 16 00
            execute off-timers-clear                            | fe e0 ff ff
            execute brightness-schedule-add time=7:30, backlight=70 | ss 07 1e 46
            """)
    void keysResetsAndEditsAreNotRepeatedAfterALostReply(String command, String request) {
        rig.option("timeoutMs", 1000).set.mishap(Mishap.LOSE_REPLY, 1, request);
        assertThat(rig.send(command).outcome()).isEqualTo(Outcome.UNCONFIRMED);
        assertThat(rig.set.commands()).containsOnlyOnce(request);
    }

    @Test
    void aListThatIsRefusedIsNotTakenForEmpty() {
        rig.done("set volume 1");
        rig.set.enable(Quirk.MODES_LOCK_SETTINGS).unavailable("fe", "fc");
        assertThat(rig.send("get off-timers").outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(rig.send("get brightness-schedule").message()).contains("brightness-schedule-enabled is off");
        rig.done("set brightness-schedule-enabled on");
        assertThat(rig.done("get brightness-schedule")).isEqualTo("[]");
    }

    @Test
    void whatTheDisplayDoesNotTellIsNoFault() {
        assertThat(rig.done("get faults")).isEqualTo("[]");
        rig.set.unavailable("dw", "sv 07").value("sv 05", 2);
        assertThat(rig.done("get faults")).isEqualTo("[{part=luminance-sensor-1, severity=warning}]");
        rig.set.unavailable("sv 05");
        CommandResult result = rig.send("get faults");
        assertThat(result.value()).isNull();
        assertThat(result.message()).contains("not available");
    }

    @Test
    void aSourceOfFaultsThatNeverAnswersIsRested() {
        rig.option("timeoutMs", 1000).set.unanswered("sv 07").value("dw", 0, 1);
        for (int i = 0; i < 3; i++) {
            assertThat(rig.done("get faults")).isEqualTo("[{part=fan, severity=error}]");
        }
        assertThat(rig.set.commands()).containsOnlyOnce("sv 07 ff");
    }

    @Test
    void faultsAreWatchedAgainAsSoonAsASilentDisplayAnswers() {
        rig.option("timeoutMs", 1000).set.unanswered("dw", "sv").value("dw", 0, 1);
        assertThat(rig.send("get faults").value()).isNull();
        rig.set.available("dw", "sv");
        assertThat(rig.done("get faults")).isEqualTo("[{part=fan, severity=error}]");
    }

    @Test
    void theWorkedExampleOfARefused3dMode() {
        try (Rig tv = new Rig("tv")) {
            tv.set.override("xt", "t 01 NG00x");
            assertThat(tv.send("set 3d mode=on, pattern=side-by-side").outcome())
                    .isEqualTo(Outcome.REFUSED);
            assertThat(tv.changes()).containsOnly("xt 01 00 01 00 00");
        }
    }

    @Test
    void aLostReplyDoesNotClearAFault() {
        rig.option("timeoutMs", 1000).set.value("dw", 0, 1);
        String fault = rig.done("get faults");
        rig.set.mishap(Mishap.LOSE_REPLY, 1, "dw");
        assertThat(rig.done("get faults")).isEqualTo(fault).contains("fan");
    }

    @Test
    void aStepStopsShortOfFf() {
        rig.set.value("jm", 253);
        assertThat(rig.done("increment white-balance-gain-red 3")).isEqualTo("254");
        assertThat(rig.changes()).containsOnly("jm 01 fe");
        assertThat(rig.done("decrement white-balance-gain-red")).isEqualTo("253");
    }

    @Test
    void aStepFromOutsideTheRangeDoesNotLeap() {
        rig.set.override("kf ff", "f 01 OK82x");
        CommandResult result = rig.send("increment volume");
        assertThat(result.outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(result.message()).contains("reads 130");
        assertThat(rig.changes()).isEmpty();
    }

    @Test
    void theOtherScaleOfColorTemperatureIsNamed() {
        rig.set.enable(Quirk.KELVIN).value("xu", 0x91);
        CommandResult result = rig.send("get color-temperature");
        assertThat(result.outcome()).isEqualTo(Outcome.UNSUPPORTED);
        assertThat(result.message()).contains("color-temperature-kelvin");
        assertThat(rig.done("increment color-temperature-kelvin")).isEqualTo("6600");
    }

    @Test
    void anOptionTurnsWakeOnLanRound() {
        assertThat(rig.option("wakeOnLanInverted", true).done("set wake-on-lan on"))
                .isEqualTo("true");
        assertThat(rig.changes()).containsExactly("fw 01 00");
    }

    @Test
    void aRunningClockDoesNotContradictTheTimeThatWasSet() {
        rig.set.override("fx ff", "x 01 OK0c0001x");
        assertThat(rig.done("set time 12:00:00")).isEqualTo("12:00:00");
        assertThat(rig.changes()).containsExactly("fx 01 0c 00 00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set volume 101                      | up to 100
            set volume 1e                       | whole number
            set white-balance-gain-red 255      | up to 254
            set color-temperature-kelvin 6550   | multiple of 100
            set date 2023-02-29                 | such as 2024-03-09
            set date 2013-12-31                 | 2014 to 2037
            set time 24:00                      | 00:00 to 23:59
            set tile-mode columns=16, rows=1    | up to 15
            set tile-mode columns=0, rows=2     | from 1
            set fail-over-order hdmi1, hdmi1    | only once
            execute off-timers-delete 0         | from 1
            execute off-timers-delete 8         | up to 7
            execute off-timers-add repeat=daily, time=7:30:10 | whole minute
            execute on-timers-add repeat=daily, time=7:30     | input
            execute key ff                      | one of
            execute key factory-reset           | confirm
            execute key service-menu            | confirm
            execute key adjust-menu             | confirm
            execute factory-reset               | confirm
            execute picture-reset               | confirm
            execute on-timers-clear             | confirm
            """)
    void aBadOrUnconfirmedCommandSendsNothing(String command, String cause) {
        CommandResult result = rig.send(Rig.command(command));
        assertThat(result.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(result.message()).contains(cause);
        assertThat(rig.set.commands()).isSubsetOf("ka ff", "fy ff", "fz ff", "fh ff");
    }

    @ParameterizedTest
    @CsvSource({
        "volume, kf ff, f 01 OKffx",
        "volume, kf ff, f 01 OK1e1ex",
        "audio-mute, ke ff, e 01 OK07x",
        "date, fa ff, a 01 OK000000x",
        "time, fx ff, x 01 OK0c00x",
        "daylight-saving-start, sd 01, d 01 OK01ffffffffx",
        "off-timers, fe f1, e 01 OKf2020000x"
    })
    void aReplyThatMakesNoSenseGivesNoValue(String channel, String request, String reply) {
        rig.option("timeoutMs", 1000).set.override(request, reply);
        CommandResult result = rig.send("get " + channel);
        assertThat(result.outcome()).isNotEqualTo(Outcome.DONE);
        assertThat(result.value()).isNull();
    }

    @Test
    void theClockIsSetFromTheHubs() {
        rig.set.unsetClock();
        LocalDateTime before = LocalDateTime.now(ZoneId.systemDefault()).withNano(0);
        rig.done("execute clock-sync");
        assertThat(rig.set.clock()).isBetween(before, LocalDateTime.now(ZoneId.systemDefault()));
    }

    @Test
    void aSyncThatSetOnlyTheDateDoesNotExpire() {
        rig.set.unsetClock();
        rig.set.override("fx", "x 01 NG00x");
        CommandResult result = rig.send(Rig.command("execute clock-sync").within(Duration.ofSeconds(2)));
        assertThat(result.outcome()).isIn(Outcome.REFUSED, Outcome.UNCONFIRMED);
        assertThat(result.message()).contains("part of it was carried out");
    }
}
