package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.REFUSED;
import static org.displayhub.api.driver.Failure.Kind.UNAVAILABLE;
import static org.displayhub.api.driver.Failure.Kind.UNSUPPORTED;

import org.displayhub.api.driver.Failure;

/** The results that any command can have instead of its reply. */
enum ErrorCode {
    ERR1(UNSUPPORTED, "the device does not have this"),
    ERR2(REFUSED, "the device does not take this value"),
    ERR3(UNAVAILABLE, "the device cannot do this now: it is in standby or busy"),
    ERR4(REFUSED, "the device reports a failure");

    private final Failure.Kind kind;
    private final String meaning;

    ErrorCode(Failure.Kind kind, String meaning) {
        this.kind = kind;
        this.meaning = meaning;
    }

    Failure failure() {
        return new Failure(kind, meaning + " (" + name() + ")");
    }

    /** Whether the device said that it will never take this command. */
    static boolean isLasting(Failure failure) {
        return ERR1.caused(failure) || ERR2.caused(failure);
    }

    boolean caused(Failure failure) {
        return failure().equals(failure);
    }
}
