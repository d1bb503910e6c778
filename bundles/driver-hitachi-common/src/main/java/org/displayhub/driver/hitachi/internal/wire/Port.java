package org.displayhub.driver.hitachi.internal.wire;

import java.nio.ByteBuffer;

/** The two ways in which frames travel. */
public enum Port {
    /** Frames and replies as they are: RS-232 and TCP 23. */
    BARE,
    /** TCP 9715: a frame has a checksum and a connection ID, which its reply repeats. */
    NUMBERED;

    byte[] wrap(Frame frame, byte id) {
        if (this == BARE) {
            return frame.bytes();
        }
        ByteBuffer packet = ByteBuffer.allocate(Frame.LENGTH + 4)
                .put((byte) 0x02)
                .put((byte) Frame.LENGTH)
                .put(frame.bytes());
        int sum = 0;
        for (byte each : packet.array()) {
            sum += each;
        }
        return packet.put((byte) -sum).put(id).array();
    }
}
