package org.displayhub.simulator.hitachi;

/** What a frame does with its type. */
public enum Action {
    SET,
    GET,
    INCREMENT,
    DECREMENT,
    EXECUTE
}
