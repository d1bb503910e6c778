package org.displayhub.simulator.hitachi;

/** Lasting habits that field reports describe, or that the manuals leave open. */
public enum Quirk {
    /** Every command needs the digest, not only the first. */
    DIGEST_EVERY_TIME,
    /** With a blank password there is no challenge. */
    BLANK_PASSWORD_SKIPS_CHALLENGE,
    /** The connection is closed after a wrong digest. */
    CLOSES_AFTER_WRONG_DIGEST,
    /** A wrong checksum on 9715 is accepted, though still a violation (CP-WX4021N). */
    IGNORES_CHECKSUM,
    /** Both TCP ports accept connections and never answer; serial works (CP-EX301N). */
    NETWORK_NEVER_ANSWERS,
    /** A new password or {@link Auth} applies only after {@link HitachiDevice#restartNetwork} (CP-X265). */
    SETTINGS_NEED_RESTART,
    /** The network is down in every standby mode (MP-WU5603). */
    NETWORK_OFF_IN_STANDBY,
    /** A magic packet also lights the projector. */
    WAKE_POWERS_ON,
    /** Nothing is answered in warm-up, where {@code 1C} is usual. */
    SILENT_IN_WARM_UP,
    /** The power get says "on" in warm-up. */
    WARM_UP_READS_ON,
    /** The power get says "off" in warm-up. */
    WARM_UP_READS_OFF,
    /** Even the power get draws {@code 1C} while cooling (WX9211). */
    REFUSES_IN_COOLING,
    /** A change of input ends AV mute, but leaves the shutter (CP-WX8265). */
    INPUT_RELEASES_AV_MUTE,
    /** A step beyond a level's limit draws {@code 1C}, where {@code 06} is usual. */
    REFUSES_STEP_AT_LIMIT,
    /** A command that the model lacks draws {@code 1C}, where {@code 15} is usual. */
    UNKNOWN_DRAWS_1C,
    /** {@code 1C} is followed by {@code 06 1D}, not by zeros, as older manuals allow. */
    REFUSAL_CARRIES_CODE,
    /** The low word holds all the hours, and the get of the high word draws {@code 1C}. */
    HOURS_IN_LOW_WORD,
    /** Test data, some of it like replies, leaves the serial port as the light comes on. */
    TEST_DATA
}
