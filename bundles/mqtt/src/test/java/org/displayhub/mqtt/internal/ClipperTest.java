package org.displayhub.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The lengths are encoded by the table in section 2.2.3 of MQTT 3.1.1. */
class ClipperTest {
    @Test
    void cutsOnlyLongPacketsWhereverAReadTimesOut() throws IOException {
        byte[] others = join(packet("d000", 0), packet("307f", 127), packet("308001", 128), packet("32ff7f", 16_383));
        byte[] sent = join(others, packet("3280808001", 2_097_152), others);
        byte[] expected = join(others, packet("32848005", 81_924), others);

        for (int seed = 0; seed < 20; seed++) {
            assertThat(readThroughTimeouts(new Clipper(stuttering(sent, new Random(seed)))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aLengthOfFiveBytesIsRefused() {
        assertThatThrownBy(() -> new Clipper(new ByteArrayInputStream(packet("30ffffffff01", 0))).read())
                .hasMessageContaining("malformed");
    }

    private static byte[] readThroughTimeouts(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] chunk = new byte[1000];
        for (int count = 0; count >= 0; ) {
            all.write(chunk, 0, count);
            try {
                count = in.read(chunk);
            } catch (SocketTimeoutException again) {
                count = 0;
            }
        }
        return all.toByteArray();
    }

    private static InputStream stuttering(byte[] bytes, Random random) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read() throws IOException {
                stutter();
                return in.read();
            }

            @Override
            public int read(byte[] into, int offset, int most) throws IOException {
                stutter();
                return in.read(into, offset, 1 + random.nextInt(most));
            }

            private void stutter() throws SocketTimeoutException {
                if (random.nextBoolean()) {
                    throw new SocketTimeoutException();
                }
            }
        };
    }

    private static byte[] packet(String header, int length) {
        byte[] body = new byte[length];
        Arrays.fill(body, (byte) 0xAA);
        return join(HexFormat.of().parseHex(header), body);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
