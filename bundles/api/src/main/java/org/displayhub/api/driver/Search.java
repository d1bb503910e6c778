package org.displayhub.api.driver;

import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * How a protocol's devices are called, and where they announce themselves.
 *
 * @param port the UDP port to send from, to send to, and to listen on
 * @param call the datagram to broadcast, a byte for each character; empty if devices only announce themselves
 * @param patience how long devices may take to answer the call
 */
public record Search(int port, String call, Duration patience) {

    public byte[] datagram() {
        return call.getBytes(StandardCharsets.ISO_8859_1);
    }
}
