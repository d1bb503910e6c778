package org.displayhub.simulator.lg;

/** What a set does while it is off. In every form it obeys power-on and the power keys, if they reach it. */
public enum Standby {
    /** It answers nothing else. A TV starts so. */
    SILENT,
    /** It answers {@code ka}, and all else with NG. Signage starts so. */
    REFUSING,
    /** It answers {@code ka} only. */
    POWER_ONLY,
    /** As {@link #SILENT}, and the first set of a chain takes the TCP port down until a magic packet comes. */
    OFF_NETWORK
}
