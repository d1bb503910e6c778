package org.displayhub.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.ValueType.Choice;
import org.displayhub.api.ValueType.Field;
import org.displayhub.api.ValueType.Option;
import org.displayhub.api.ValueType.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypeTest {
    private static final List<Option> INPUTS = List.of(
            new Option("31", "HDMI 1"), new Option("32", "31"), new Option("11", "Écran", List.of("VGA"), false));
    private static final ValueType TIMER = new ValueType.Fields(List.of(
            new Field("hour", "Hour", Range.of(0, 23), true), new Field("daily", "Daily", ValueType.SWITCH, false)));

    private static Object accept(ValueType type, Object given) {
        return type.accept(Value.of(given)).plain();
    }

    private static void assertRejects(ValueType type, Object given, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> accept(type, given))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "true, true",
        "' ON ', true",
        "yes, true",
        "1, true",
        "False, false",
        "off, false",
        "no, false",
        "0, false"
    })
    void switchTakesItsWords(String given, boolean expected) {
        assertThat(accept(ValueType.SWITCH, given)).isEqualTo(expected);
    }

    @Test
    void switchRejectsTheRest() {
        assertRejects(ValueType.SWITCH, 2, "'2' is not on, off, true or false");
        assertRejects(ValueType.SWITCH, List.of(true), "is not on, off");
    }

    @ParameterizedTest
    @CsvSource({"31, 31", "HDMI 1, 31", "hdmi-1, 31", "' Hdmi1 ', 31", "32, 32", "vga, 11", "éCRAN, 11"})
    void choiceGoesByIdThenLabelThenAlias(String given, String id) {
        assertThat(accept(new Choice(INPUTS, false), given)).isEqualTo(id);
    }

    @Test
    void choiceKeepsApartOptionsThatDifferOnlyInPunctuation() {
        Choice keys = Choice.of("vol+", "vol-", "+");

        assertThat(accept(keys, "vol-")).isEqualTo("vol-");
        assertThat(accept(keys, "+")).isEqualTo("+");
        assertRejects(keys, "?", "one of");
    }

    @Test
    void choiceDoesNotFoldAwayASign() {
        assertRejects(Choice.of("0", "1", "2"), "-1", "one of");
    }

    @Test
    void choiceDoesNotGuessBetweenOptionsThatFoldAlike() {
        assertThat(new Choice(List.of(new Option("up", "Vol +"), new Option("down", "Vol -")), false)
                        .find("vol-")
                        .map(Option::id))
                .isNotEqualTo(Optional.of("up"));
    }

    @Test
    void choiceTakesNumbersAndBooleans() {
        assertThat(accept(new Choice(INPUTS, false), 31)).isEqualTo("31");
        assertThat(accept(Channels.POWER.type(), true)).isEqualTo("on");
        assertThat(accept(Channels.POWER.type(), false)).isEqualTo("off");
        assertThat(accept(Channels.POWER.type(), "Standby")).isEqualTo("off");
    }

    @Test
    void onlyAnOpenChoicePassesUnknownText() {
        assertThat(accept(new Choice(INPUTS, true), "5A")).isEqualTo("5A");
        assertRejects(new Choice(INPUTS, false), "5A", "'5A' is not one of: 31 (HDMI 1), 32 (31), 11 (Écran)");
        assertRejects(new Choice(INPUTS, true), List.of("31"), "one of");
    }

    @ParameterizedTest
    @CsvSource({"-32, -32", "32, 32", "+5, 5", "010, 10", "30.0, 30", "' 7 ', 7"})
    void rangeTakesWholeDecimalNumbers(String given, long expected) {
        assertThat(accept(Range.of(-32, 32), given)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-33", "33", "1.5", "1e1", "0x10", "", "ten", "18446744073709551617"})
    void rangeRejectsTheRest(String given) {
        assertRejects(Range.of(-32, 32), given, "a whole number from -32 up to 32");
    }

    @Test
    void rangeMayLackABound() {
        assertThat(accept(new Range(0L, null, "h"), 1_000_000_000_000L)).isEqualTo(1_000_000_000_000L);
        assertThat(accept(new Range(null, 0L, ""), -9)).isEqualTo(-9L);
    }

    @Test
    void textTakesAnyScalarAsItIs() {
        assertThat(accept(ValueType.TEXT, " 010 ")).isEqualTo(" 010 ");
        assertThat(accept(ValueType.TEXT, 5)).isEqualTo("5");
        assertRejects(ValueType.TEXT, Map.of("a", 1), "is not text");
    }

    @Test
    void anActionTakesNoValue() {
        assertRejects(ValueType.NONE, "now", "takes no value");
    }

    @Test
    void recordTakesFieldsOrTextAndPutsThemInOrder() {
        assertThat(TIMER.accept(Value.of("daily = on, hour=07"))).hasToString("{hour=7, daily=true}");
        assertThat(accept(TIMER, Map.of("hour", "7"))).isEqualTo(Map.of("hour", 7L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily=on", "hour=1, minute=2", "hour=1, hour=2", "hour", ""})
    void recordRejectsMissingUnknownAndRepeatedFields(String given) {
        assertRejects(TIMER, given, "a record of: hour, daily (optional)");
    }

    @Test
    void recordNamesTheFieldAtFault() {
        assertRejects(TIMER, "hour=24", "hour: '24' is not a whole number");
    }

    @Test
    void listChecksEachItem() {
        ValueType list = new ValueType.Items(Range.of(1, 9));

        assertThat(accept(list, "1, 2,3")).isEqualTo(List.of(1L, 2L, 3L));
        assertThat(accept(list, List.of("4", 5))).isEqualTo(List.of(4L, 5L));
        assertThat(accept(list, "")).isEqualTo(List.of());
        assertRejects(list, "1, 10", "'10' is not");
    }

    @Test
    void listOfRecordsTakesOneRecordAsText() {
        assertThat(accept(new ValueType.Items(TIMER), "hour=7, daily=on"))
                .isEqualTo(List.of(Map.of("hour", 7L, "daily", true)));
    }
}
