package org.displayhub.api.driver;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Bytes to send, and how to recognise their reply. Input that arrived earlier is discarded, and frames that the request
 * does not expect are skipped. A reply must come within 64 KiB of input.
 */
public final class Request implements Effect {
    private final byte[] bytes;
    private final boolean change;
    private final @Nullable Framer framer;
    private final Predicate<byte[]> expects;
    private final @Nullable Duration timeout;
    private final int secretLength;
    private final boolean keepsInput;

    private Request(
            byte[] bytes,
            boolean change,
            @Nullable Framer framer,
            Predicate<byte[]> expects,
            @Nullable Duration timeout,
            int secretLength,
            boolean keepsInput) {
        this.bytes = bytes;
        this.change = change;
        this.framer = framer;
        this.expects = expects;
        this.timeout = timeout;
        this.secretLength = secretLength;
        this.keepsInput = keepsInput;
    }

    /** Returns a request that changes nothing. Core repeats it once if an old connection turns out to be dead. */
    public static Request query(byte[] bytes, Framer framer) {
        return new Request(bytes.clone(), false, framer, frame -> true, null, 0, false);
    }

    /** Returns a request that changes something. Core never repeats it, and from here on a command cannot "expire". */
    public static Request change(byte[] bytes, Framer framer) {
        return new Request(bytes.clone(), true, framer, frame -> true, null, 0, false);
    }

    /** Returns a change that nobody answers. Core then discards input for the protocol's {@link Timing#drain}. */
    public static Request broadcast(byte[] bytes) {
        return new Request(bytes.clone(), true, null, frame -> true, null, 0, false);
    }

    /** Returns a request that sends nothing and waits for the device to speak, as for a greeting. */
    public static Request listen(Framer framer) {
        return query(new byte[0], framer).keepingInput();
    }

    /** Takes only a frame that passes this test as the reply. */
    public Request expecting(Predicate<byte[]> test) {
        return new Request(bytes, change, framer, test, timeout, secretLength, keepsInput);
    }

    /** Waits this long for the reply, whatever the display's timeout. */
    public Request within(Duration newTimeout) {
        return new Request(bytes, change, framer, expects, newTimeout, secretLength, keepsInput);
    }

    /** Puts a digest in front, in the same write. Traces mask it. */
    public Request behindSecret(byte[] secret) {
        byte[] joined = ByteBuffer.allocate(secret.length + bytes.length)
                .put(secret)
                .put(bytes)
                .array();
        return new Request(joined, change, framer, expects, timeout, secretLength + secret.length, keepsInput);
    }

    /** Shows the framer the input that arrived before the request too, as for a challenge that may come at any time. */
    public Request keepingInput() {
        return new Request(bytes, change, framer, expects, timeout, secretLength, true);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public boolean isChange() {
        return change;
    }

    /** Returns the framer, unless no reply is awaited. */
    public Optional<Framer> framer() {
        return Optional.ofNullable(framer);
    }

    public boolean expects(byte[] frame) {
        return expects.test(frame);
    }

    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    /** Returns how many of the first bytes are secret. */
    public int secretLength() {
        return secretLength;
    }

    public boolean keepsInput() {
        return keepsInput;
    }
}
