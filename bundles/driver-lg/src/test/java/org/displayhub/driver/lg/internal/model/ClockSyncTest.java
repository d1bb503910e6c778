package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.api.Action.EXECUTE;

import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockSyncTest implements Line {
    private final List<String> sent = new ArrayList<>();
    private Instant now;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-09T14:58:59Z | fa 0e 03 09, fx 17 3b 00
            2024-03-09T14:59:59Z | fa 0e 03 09, fx 00 00 00, fa 0e 03 0a
            """)
    void itSendsTheLocalDateAndThenTheTimeAlsoAcrossMidnight(Instant start, String requests) {
        now = start;
        Control sync =
                LgModels.load(List.of()).get("signage").control("clock-sync").orElseThrow();
        assertThat(sync.perform(this, EXECUTE, null)).isEqualTo(Step.done());
        assertThat(String.join(", ", sent)).isEqualTo(requests);
    }

    /** Each request takes a second. */
    @Override
    public Step<String> ask(Order order) {
        sent.add(order.toString());
        now = now.plusSeconds(1);
        return Step.of(order.toString().substring(2).replace(" ", ""));
    }

    @Override
    public Clock clock() {
        return Clock.fixed(now, ZoneId.of("Asia/Seoul"));
    }

    @Override
    public DeviceContext context() {
        return (DeviceContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {DeviceContext.class}, (proxy, method, arguments) -> null);
    }
}
