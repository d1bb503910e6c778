package org.displayhub.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueTest {
    @Test
    void wholeNumbersOfAnyTypeAreInts() {
        assertThat(Stream.<Number>of((byte) 30, 30, 30L, 30.0, 30f, new BigDecimal("3e1"))
                        .map(Value::of))
                .containsOnly(new Value.Int(30));
    }

    @Test
    void otherNumbersBecomeTextRatherThanBeingRounded() {
        assertThat(Value.of(1.5)).isEqualTo(new Value.Text("1.5"));
        assertThat(Value.of(Double.NaN)).isEqualTo(new Value.Text("NaN"));
        assertThat(Value.of(BigInteger.TWO.pow(63))).isEqualTo(new Value.Text("9223372036854775808"));
        assertThat(Value.of(new BigDecimal("1e999999999"))).isEqualTo(new Value.Text("1E+999999999"));
    }

    @Test
    void plainUndoesOf() {
        Object plain = Map.of("faults", List.of(Map.of("part", "fan")), "on", true, "hours", 12L, "code", "010");

        assertThat(Value.of(plain).plain()).isEqualTo(plain);
    }

    @Test
    void keepsItsOwnCopyInTheOrderGiven() {
        List<Object> items = new ArrayList<>(List.of(1));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("z", items);
        fields.put("a", false);
        Value value = Value.of(fields);
        items.clear();
        fields.clear();

        assertThat(value).hasToString("{z=[1], a=false}");
    }

    @Test
    void rejectsNullsAndStrangeTypes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Value.of(Arrays.asList(1, null)))
                .withMessageEndingWith("not null");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Value.of(Duration.ZERO))
                .withMessageEndingWith("not Duration");
    }

    @Test
    void limitsNesting() {
        Object deepest = Stream.<Object>iterate(1, List::of).skip(8).findFirst().orElseThrow();

        assertThat(Value.of(deepest)).hasToString("[[[[[[[[1]]]]]]]]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Value.of(List.of(deepest)))
                .withMessageContaining("8 deep");
    }
}
