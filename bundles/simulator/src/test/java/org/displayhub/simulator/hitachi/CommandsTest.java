package org.displayhub.simulator.hitachi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.displayhub.simulator.hitachi.Action.DECREMENT;
import static org.displayhub.simulator.hitachi.Action.EXECUTE;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.INCREMENT;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.displayhub.simulator.Violation.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandsTest extends HitachiTestBase {
    @ParameterizedTest
    @CsvSource({
        "MP_TW4011,702",
        "MP_TW3011,702",
        "LWU701I,927",
        "LW751I,906",
        "LWU601I,906",
        "LW651I,906",
        "LX801I,905",
        "OLDER,111"
    })
    void rowsSayWhatTheirFramesSay(Model model, int count) {
        assertThat(model.rows()).hasSize(count).allSatisfy(row -> {
            int action = List.of(1, 2, 4, 5, 6).get(List.of(Action.values()).indexOf(row.action()));
            assertThat(row.frame())
                    .startsWith("BE EF 03 06 00 ")
                    .hasSize(38)
                    .endsWith("%02X 00 %02X %02X %02X %02X"
                            .formatted(action, row.type() & 255, row.type() >> 8, row.value() & 255, row.value() >> 8));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"MP_TW4011", "LWU701I", "OLDER"})
    void everyRowWorks(Model model) throws IOException {
        start(model);
        for (Row row : model.rows()) {
            device.power(Power.ON);
            if (row.action() == GET) {
                assertThat(ask(row.frame())).as("%s", row).startsWith("1D");
            } else if (row.action() == INCREMENT || row.action() == DECREMENT) {
                device.value(row.type(), 5);
                assertThat(ask(row.frame())).as("%s", row).isEqualTo("06");
                assertThat(device.value(row.type())).as("%s", row).isEqualTo(row.action() == INCREMENT ? 6 : 4);
            } else {
                assertThat(ask(row.frame())).as("%s", row).isEqualTo("06");
                if (row.action() == SET && Table.of(model).has(GET, row.type())) {
                    assertThat(ask(GET, row.type()))
                            .as("%s", row)
                            .isEqualTo("1D " + row.frame().substring(33));
                }
            }
        }
        assertThat(device.commands())
                .containsAll(model.rows().stream().map(Row::frame).toList());
        assertThat(device.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"MP_TW4011", "LWU701I"})
    void everyResetResetsALevel(Model model) throws IOException {
        start(model);
        int[] levels = model.rows().stream()
                .filter(row -> row.action() == INCREMENT)
                .mapToInt(Row::type)
                .toArray();
        for (Row row : model.rows()) {
            if (row.name().matches("(?i).*(?<!TIME) reset")) {
                assertThat(simulator.call(() -> Arrays.stream(levels)
                                .map(type -> device.value(type, 7).value(type))
                                .sum()))
                        .isEqualTo(7 * levels.length);
                ask(row.frame());
                assertThat(simulator.call(
                                () -> Arrays.stream(levels).map(device::value).toArray()))
                        .as("%s", row)
                        .contains(0, 7);
            }
        }
    }

    @Test
    void levelsAreSignedAndStopAtTheirLimits() throws IOException {
        start(Model.MP_TW4011).range(0x2003, -3, 3, 2).value(0x2004, 9);
        ask(DECREMENT, 0x2003);
        assertThat(ask(GET, 0x2003)).isEqualTo("1D FE FF");
        ask(DECREMENT, 0x2003);
        assertThat(ask(DECREMENT, 0x2003)).isEqualTo("06");
        assertThat(device.value(0x2003)).isEqualTo(-3);
        device.enable(Quirk.REFUSES_STEP_AT_LIMIT);
        assertThat(ask(DECREMENT, 0x2003)).isEqualTo(NOT_NOW);
        assertThat(device.steps(0x2003)).isEqualTo(3);
        ask(EXECUTE, 0x7000);
        assertThat(List.of(device.value(0x2003), device.value(0x2004))).containsExactly(0, 9);
    }

    @Test
    void eachInputHasItsVolume() throws IOException {
        start(Model.LWU701I);
        ask(INCREMENT, 0x20D5);
        ask(INCREMENT, 0x2050);
        assertThat(ask(GET, 0x2063)).isEqualTo("1D 15 00");
        set(0x2000, 0x11);
        assertThat(ask(GET, 0x2050)).isEqualTo("1D 16 00");
    }

    @Test
    void lensMemoryKeepsAPositionUntilCleared() throws IOException {
        start(Model.LWU701I);
        ask(DECREMENT, 0x2402);
        set(0x2407, 1);
        ask(EXECUTE, 0x2409);
        ask(EXECUTE, 0x2404);
        assertThat(device.value(0x2402)).isZero();
        assertThat(ask(GET, 0x240D)).isEqualTo("1D FF FF");
        ask(EXECUTE, 0x2408);
        assertThat(device.value(0x2402)).isEqualTo(-1);
        ask(EXECUTE, 0x240A);
        assertThat(ask(EXECUTE, 0x2408)).isEqualTo(NOT_NOW);
        set(0x2407, 0);
        assertThat(ask(EXECUTE, 0x2408)).isEqualTo("06");
        assertThat(device.value(0x2402)).isZero();
    }

    @Test
    void savesPicturesAndGeometryAndSwapsSources() throws IOException {
        start(Model.LWU701I).value(0x2003, 4).value(0x2121, 5).value(0x2312, 3);
        set(0x2015, 2);
        ask(EXECUTE, 0x2149);
        device.value(0x2003, 0).value(0x2121, 0);
        set(0x2014, 2);
        ask(EXECUTE, 0x214C);
        ask(EXECUTE, 0x2316);
        assertThat(List.of(0x2003, 0x2121, 0x2312, 0x2315)).map(device::value).containsExactly(4, 5, 0, 3);
    }

    @Test
    void hoursComeInTwoWordsOrOne() throws IOException {
        start(Model.LWU701I).lampHours(3131).filterHours(511);
        assertThat(ask(GET, 0x109E)).isEqualTo("1D 0C 00");
        assertThat(ask(GET, 0x1090)).isEqualTo("1D 3B 00");
        device.enable(Quirk.HOURS_IN_LOW_WORD);
        assertThat(ask(GET, 0x109E)).isEqualTo(NOT_NOW);
        assertThat(ask(GET, 0x1090)).isEqualTo("1D 3B 0C");
        device.disable(Quirk.HOURS_IN_LOW_WORD).hourPassesAfter(1);
        assertThat(List.of(ask(GET, 0x109F), ask(GET, 0x10A0), ask(GET, 0x109F)))
                .containsExactly("1D 01 00", "1D 00 00", "1D 02 00");
        ask(EXECUTE, 0x7040);
        assertThat(List.of(device.lampHours(), device.filterHours())).containsExactly(3132, 0);
    }

    @Test
    void settingsDependOnModes() throws IOException {
        start(Model.LWU701I)
                .value(0x2003, 4)
                .keepPer(0x30BA, 0x2003)
                .availableOnlyWhen(0x2007, 0x3130, 2)
                .unavailable(0x3002);
        set(0x30BA, 1);
        assertThat(ask(GET, 0x2003)).isEqualTo("1D 00 00");
        set(0x30BA, 0);
        assertThat(ask(GET, 0x2003)).isEqualTo("1D 04 00");
        assertThat(ask(INCREMENT, 0x2007)).isEqualTo(NOT_NOW);
        set(0x3130, 2);
        assertThat(ask(INCREMENT, 0x2007)).isEqualTo("06");
        device.enable(Quirk.REFUSAL_CARRIES_CODE);
        assertThat(ask(GET, 0x3002)).isEqualTo("1C 06 1D");
        device.available(0x3002);
        assertThat(ask(GET, 0x3002)).isEqualTo("1D 00 00");
    }

    @Test
    void anInputChangeMayLagAndReleaseAvMute() throws IOException {
        start(Model.LWU701I)
                .enable(Quirk.INPUT_RELEASES_AV_MUTE)
                .value(0x20A0, 1)
                .value(0x2405, 1)
                .inputSwitch(Duration.ofDays(1));
        assertThat(ask(HDMI_1)).isEqualTo("06");
        assertThat(device.value(0x2000)).isZero();
        device.inputSwitch(Duration.ofMillis(1));
        ask(HDMI_1);
        await().until(() -> device.value(0x2000) == 3);
        assertThat(List.of(device.value(0x20A0), device.value(0x2405))).containsExactly(0, 1);
    }

    @Test
    void theOlderModelRefusesTheRestWithoutBlame() throws IOException {
        start(Model.OLDER).lampHours(3131).error(0x0C);
        String mute = Model.MP_TW4011.row(GET, 0x2002, 0).frame();
        assertThat(ask(GET, 0x1090)).isEqualTo("1D 3B 0C");
        assertThat(ask(GET, 0x6020)).isEqualTo("1D 0C 00");
        assertThat(ask(mute)).isEqualTo("15");
        device.enable(Quirk.UNKNOWN_DRAWS_1C);
        assertThat(ask(mute)).isEqualTo(NOT_NOW);
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void aSiblingLacksSdi() throws IOException {
        start(Model.LW751I);
        assertThat(ask(Model.LWU701I.row(SET, 0x2000, 0x12).frame())).isEqualTo("15");
        assertThat(violations(device)).containsExactly(Kind.UNKNOWN_COMMAND);
        assertThatThrownBy(() -> device.value(0x20E5)).hasMessage("this model has no type 20E5");
    }
}
