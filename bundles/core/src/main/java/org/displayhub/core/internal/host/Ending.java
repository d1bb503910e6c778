package org.displayhub.core.internal.host;

import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Failure;
import org.jspecify.annotations.Nullable;

/** How one turn of a {@link Conversation} on the link ended. */
public sealed interface Ending {
    default boolean is(Failure.Kind kind) {
        return this instanceof Failed failed && failed.failure().kind() == kind;
    }

    /** Returns whether a change that went out in this conversation may or may not have taken. */
    default boolean leavesDoubt() {
        return this instanceof Aborted
                || this instanceof Crashed
                || is(Failure.Kind.SILENT)
                || is(Failure.Kind.GARBLED)
                || is(Failure.Kind.UNREACHABLE);
    }

    /** Returns, in words, why it did not finish. */
    default String why() {
        if (this instanceof Failed failed) {
            return Texts.printable(failed.failure().message());
        }
        return this instanceof Crashed crash
                ? crash.message()
                : "the driver or the display's settings changed meanwhile";
    }

    /** The job is done; reads and writes have a value. */
    record Finished(@Nullable Value value) implements Ending {}

    record Failed(Failure failure) implements Ending {}

    /** The conversation wants another turn after this long. */
    record Paused(long millis) implements Ending {}

    /** Core broke it off, through no fault of the device. */
    record Aborted() implements Ending {}

    /** The driver threw. */
    record Crashed(String message) implements Ending {}
}
