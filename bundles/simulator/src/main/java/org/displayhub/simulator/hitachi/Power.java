package org.displayhub.simulator.hitachi;

/** The true power state. The protocol has no value for warm-up. */
public enum Power {
    STANDBY,
    WARMING,
    ON,
    COOLING
}
