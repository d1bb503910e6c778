package org.displayhub.api.driver;

import java.nio.ByteBuffer;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Finds frames in a byte stream. A framer keeps no state, so its result cannot depend on where TCP cut the stream. */
@FunctionalInterface
@ConsumerType
public interface Framer {
    /** Says that the input is not yet a whole frame. */
    Cut MORE = new More();

    /** Says what the unread input starts with. The buffer is read-only, is not empty, and starts at index 0. */
    Cut cut(ByteBuffer input);

    /** What the input starts with. */
    @ProviderType
    sealed interface Cut {}

    /** See {@link #MORE}. */
    record More() implements Cut {}

    /** Bytes of no use; at least one. */
    record Junk(int length) implements Cut {}

    /** A frame of at least one byte. */
    record Frame(int length) implements Cut {}

    /** A frame only if nothing more arrives for a while, where a terminator may also occur in the data. */
    record FrameIfQuiet(int length, Duration quiet) implements Cut {}

    /** Returns a framer of lines that end in CR, LF or both. It drops terminators, empty lines and longer lines. */
    static Framer lines(int maxLength) {
        return input -> {
            for (int i = 0; i < input.limit(); i++) {
                if (input.get(i) == '\r' || input.get(i) == '\n') {
                    return i == 0 || i > maxLength ? new Junk(i + 1) : new Frame(i);
                }
            }
            return MORE;
        };
    }
}
