package org.displayhub.simulator.pjlink;

import java.time.Duration;

/** Ways in which real projectors bend the protocol. Some have a time, which {@link PjlinkDevice#enable} can change. */
public enum Quirk {
    /** {@code pjlink 0}, {@code %1powr=ok}. Text keeps its case. */
    LOWER_CASE,
    /** {@code %1CLSS=Class 1}. */
    CLSS_AS_CLASS,
    /** {@code %1CLSS=Version1}. */
    CLSS_AS_VERSION,
    /** An empty line ahead of each reply. */
    EMPTY_LINES,
    /** Lines end in CR LF. */
    CRLF,
    /** An unrequested {@code %1powr=0} (or 1, 2, 3) follows the reply to a set command. */
    STATUS_AFTER_SET,
    /** That line comes ahead of the reply. */
    STATUS_BEFORE_REPLY,
    /** {@code INST ?} gets ERR3 unless on, as {@code INPT ?} and {@code AVMT ?} always do. */
    INST_NEEDS_POWER,
    /** {@code POWR ?} gets ERR3 while warming up or cooling. */
    POWR_BUSY_IN_TRANSITION,
    /** {@code POWR ?} says 1 while warming up. */
    WARM_UP_READS_ON,
    /** {@code POWR ?} says 0 while cooling. */
    COOLING_READS_STANDBY,
    /** No greeting or reply for a time after warm-up or cooling has begun. */
    DEAF_AFTER_POWER_CHANGE(3),
    /** {@code POWR 1} gets OK, but the device stays in standby for a time. */
    POWER_ON_LAGS(12),
    /** {@code POWR 1} gets OK and is ignored for a time after cooling. */
    IGNORES_ON_AFTER_COOLING(5),
    /** Connections are refused in standby. */
    NETWORK_OFF_IN_STANDBY,
    /** Connections are accepted in standby, but there is no greeting or reply. */
    DEAF_IN_STANDBY,
    /** A new connection voids the authentication of older ones, whose next command gets {@code PJLINK ERRA}. */
    NEW_CONNECTION_RENEWS_CHALLENGE,
    /** A command sent before the previous reply is dropped. */
    PIPELINING_DROPS_COMMAND,
    /** A command sent before the previous reply gets {@code PJLINK ERRA}. */
    PIPELINING_FAILS_AUTH,
    /** Goes silent when {@code LAMP ?} or {@code ERST ?} is repeated within a time, until the quirk is disabled. */
    HANGS_ON_FREQUENT_POLLS(10),
    /** {@code AVMT ?} repeats the last value set, so also 10 and 20; before any, 10. */
    AVMT_REPORTS_LAST_SET,
    /** Only {@code AVMT 30} and 31 exist; the others get ERR2. */
    AVMT_BOTH_ONLY,
    /** Only {@code AVMT 20} and 21 exist. */
    AVMT_AUDIO_ONLY,
    /** {@code AVMT 30} and 31 both toggle the mute, and get no reply. */
    AVMT_SILENT_TOGGLE,
    INPUT_RELEASES_MUTE,
    /** {@code INNM} gets ERR1. */
    NO_INNM,
    /** Claims class 2, but every {@code %2} command gets ERR1. */
    CLASS2_COMMANDS_FAIL,
    /** Text is sent in Latin-1. */
    LATIN1_TEXT,
    /** The answer to a search carries the name, not the MAC address. */
    ACKN_WITH_NAME,
    /** The answer to a search goes to the port number that the device listens on, not to the request's source port. */
    ACKN_TO_FIXED_PORT,
    /** The answer to a search comes at random within a time. */
    SLOW_SEARCH(10),
    /** A wrong digest is rejected only after a time. */
    SLOW_REJECTION(2),
    /** New connections are refused for a time after a {@code PJLINK 2} that the device does not know. */
    BLOCKED_AFTER_PROBE(30);

    private final int seconds;

    Quirk() {
        this(0);
    }

    Quirk(int seconds) {
        this.seconds = seconds;
    }

    /** Returns the time that applies unless another is given; zero if this quirk has none. */
    public Duration defaultTime() {
        return Duration.ofSeconds(seconds);
    }
}
