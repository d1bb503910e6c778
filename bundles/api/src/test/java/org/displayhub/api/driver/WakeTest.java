package org.displayhub.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WakeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"00:00:5e:00:53:af", "00-00-5E-00-53-AF", "0000.5e00.53af", "00005e0053AF", "00 00 5e 00 53 af"})
    void packetIsSixTimesFfThenTheAddressSixteenTimes(String mac) {
        byte[] packet = new Effect.Wake(mac, "127.0.0.1", 9).packet();

        assertThat(packet).hasSize(102).startsWith(-1, -1, -1, -1, -1, -1);
        for (int at = 6; at < 102; at += 6) {
            assertThat(Arrays.copyOfRange(packet, at, at + 6)).containsExactly(0x00, 0x00, 0x5E, 0x00, 0x53, 0xAF);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00:00:5e:00:53", "00:00:5e:00:53:af:01", "00:00:5e:00:53:ag"})
    void rejectsWhatIsNoMacAddress(String mac) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Effect.Wake(mac, "127.0.0.1", 9).packet())
                .withMessage("'" + mac + "' is not a MAC address");
    }
}
