package org.displayhub.core.internal.host;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.displayhub.api.Texts;

/** Puts exceptions into words. */
final class Causes {
    private Causes() {}

    /** Returns the message of a transport's failure. */
    static String of(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException ? requireNonNullElse(failure.getCause(), failure) : failure;
        return Texts.printable(
                requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()));
    }

    /** Names a driver's exception by type and place. Its message stays out: it could quote a password. */
    static String ofBug(Throwable thrown) {
        return thrown.getClass().getSimpleName()
                + Stream.of(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .findFirst()
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("");
    }
}
