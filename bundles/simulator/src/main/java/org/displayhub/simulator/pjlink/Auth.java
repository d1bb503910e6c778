package org.displayhub.simulator.pjlink;

/** How a controller has to prove that it knows the password. */
public enum Auth {
    NONE,
    /** Up to version 2.00. Meets {@code PJLINK 2} with a {@link ProbeReaction}. */
    MD5,
    /** Version 2.10, refusing MD5. */
    SHA256,
    /** Version 2.10, still taking MD5. */
    SHA256_OR_MD5,
    /** Takes only SHA-256 of the greeting's challenge and the password, with no {@code PJLINK 2} exchange. */
    SHA256_DIRECT
}
