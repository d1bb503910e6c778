package org.displayhub.simulator.lg;

/** A way in which some sets differ. It lasts until it is switched off. */
public enum Quirk {
    /** {@code ka 01} draws NG01 from a set that is on. */
    REFUSES_ON_WHEN_ON,
    /** The reply to power-on waits until the set has started. */
    HOLDS_POWER_REPLY,
    /** A starting set answers NG, not silence. */
    REFUSES_WHILE_STARTING,
    /** Writes of {@code ka} go unanswered and do nothing; the power keys work. */
    POWER_BY_KEYS_ONLY,
    /** Only IDs like {@code 001} are heard, and replies have them too. */
    THREE_DIGIT_ID,
    /** Only data without a leading zero is heard: {@code ka 01 1}. */
    UNPADDED_DATA,
    /** The request comes back ahead of the reply, each followed by CR LF. */
    ECHOES,
    /** Hex digits in replies are capitals. */
    UPPER_CASE,
    /** NG carries the request's data. */
    NG_ECHOES_DATA,
    /** A command outside the table draws silence, not NG. */
    IGNORES_UNKNOWN,
    /** Volume, mute and balance draw NG. */
    EXTERNAL_SOUND,
    /** {@code mg} draws NG while {@code jq} is 03 to 05, {@code sm} is on or the screen is off; {@code ss} while {@code sm} is off. */
    MODES_LOCK_SETTINGS,
    /** All but {@code ka} and {@code mc} draws NG, as while a TV plays media. */
    PLAYBACK,
    /** A magic packet wakes the network but not the set. */
    WAKES_NETWORK_ONLY,
    /** {@code fw 00} allows Wake-on-LAN, and 01 forbids it. */
    WAKE_SETTING_INVERTED,
    /** {@code xu} takes 70 to D2, in hundreds of kelvin. */
    KELVIN,
    /** {@code tp} is answered with the letter x. */
    TP_ANSWERS_X,
    /** Replies to {@code xt} and {@code xv} have no Set ID. */
    NO_ID_IN_3D_REPLY,
    /** {@code ma} is answered with one byte. */
    SHORT_TUNE_REPLY,
    /** {@code dz} gives rows ahead of columns. */
    ROWS_FIRST,
    /** A read of a timer or schedule entry has the index in front. */
    INDEXED_ENTRIES,
    /** An empty entry reads as ff ff ff, not NG. */
    EMPTY_ENTRY_READS_FF,
    /** {@code ss ff} draws NG while the schedule is empty. */
    REFUSES_EMPTY_SCHEDULE,
    /** A new entry goes to the end of its list, not to the front. */
    LISTS_APPEND,
    /** An on timer is stored only once {@code fu} has followed it. */
    ON_TIMER_NEEDS_INPUT,
    /** The clock runs. Without this it stands still, so that a test reads what was written. */
    CLOCK_RUNS,
    /** Adds what later models have: more inputs and values, {@code ka 02}, {@code sn 0c}, {@code sv 03} and {@code sv 10}. */
    LATER_MODEL
}
