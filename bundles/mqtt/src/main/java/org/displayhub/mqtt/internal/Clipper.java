package org.displayhub.mqtt.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * The broker's packets, with long messages cut to a length that is still too long for a command. Paho would hold each
 * whole, and MQTT allows 256 MB. A read that times out may be repeated, as Paho does.
 */
final class Clipper extends InputStream {
    /** The longest topic with its length, a packet id, and one byte more than a payload may have. */
    static final int KEPT = 2 + 65_535 + 2 + Payloads.MAX_BYTES + 1;

    private static final int MAX_LENGTH_BYTES = 4;
    private static final int MORE = 0x80;

    private final InputStream in;
    private ByteArrayInputStream header = new ByteArrayInputStream(new byte[0]);
    private int type = -1;
    private int length;
    private int lengthBytes;
    private int toPass;
    private int toDrop;

    Clipper(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        Objects.checkFromIndexSize(offset, most, into.length);
        if (most == 0) {
            return 0;
        } else if (header.available() == 0 && toPass == 0 && !(dropRest() && readHeader())) {
            return -1;
        } else if (header.available() > 0) {
            return header.read(into, offset, most);
        }
        int count = in.read(into, offset, Math.min(most, toPass));
        toPass -= Math.max(0, count);
        return count;
    }

    private boolean dropRest() throws IOException {
        byte[] waste = new byte[Math.min(toDrop, 8192)];
        while (toDrop > 0) {
            int count = in.read(waste, 0, Math.min(toDrop, waste.length));
            if (count < 0) {
                return false;
            }
            toDrop -= count;
        }
        return true;
    }

    private boolean readHeader() throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (type < 0) {
                type = next;
                length = 0;
                lengthBytes = 0;
                continue;
            }
            length |= (next & ~MORE) << (7 * lengthBytes++);
            if (next < MORE) {
                toPass = Math.min(length, KEPT);
                toDrop = length - toPass;
                header = new ByteArrayInputStream(header(type, toPass));
                type = -1;
                return true;
            } else if (lengthBytes == MAX_LENGTH_BYTES) {
                throw new IOException("the broker sent a packet whose length is malformed");
            }
        }
        return false;
    }

    private static byte[] header(int type, int length) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(type);
        int left = length;
        for (; left >= MORE; left >>= 7) {
            bytes.write(left | MORE);
        }
        bytes.write(left);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
