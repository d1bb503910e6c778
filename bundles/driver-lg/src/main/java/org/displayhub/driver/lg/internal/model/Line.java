package org.displayhub.driver.lg.internal.model;

import java.time.Clock;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Step;

/** One display, as a {@link Control} sees it. */
public interface Line {
    /** Yields the text between {@code OK} and {@code x}. {@code NG} fails as unavailable or refused. */
    Step<String> ask(Order order);

    DeviceContext context();

    /** Returns the hub's clock, in the zone whose time the display should show. */
    Clock clock();
}
