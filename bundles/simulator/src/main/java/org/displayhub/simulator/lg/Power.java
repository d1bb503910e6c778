package org.displayhub.simulator.lg;

/** A set answers nothing while it starts or stops. */
public enum Power {
    STANDBY,
    STARTING,
    ON,
    STOPPING
}
