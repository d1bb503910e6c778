package org.displayhub.itests;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** How long the tests wait for anything. It is a guard against hanging, and measures nothing. */
public final class Patience {
    public static final Duration LIMIT = Duration.ofSeconds(90);

    private Patience() {}

    public static ConditionFactory eventually() {
        return Awaitility.await().atMost(LIMIT).pollInSameThread().pollDelay(Duration.ZERO);
    }
}
