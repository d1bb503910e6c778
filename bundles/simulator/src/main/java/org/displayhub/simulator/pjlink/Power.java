package org.displayhub.simulator.pjlink;

/** The true power state, which a {@link Quirk} may misreport. */
public enum Power {
    STANDBY("0"),
    ON("1"),
    COOLING("2"),
    WARMING("3");

    final String code;

    Power(String code) {
        this.code = code;
    }

    boolean isLit() {
        return this == ON || this == WARMING;
    }
}
