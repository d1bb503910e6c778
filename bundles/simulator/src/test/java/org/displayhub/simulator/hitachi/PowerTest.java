package org.displayhub.simulator.hitachi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.displayhub.simulator.Client.bytes;
import static org.displayhub.simulator.hitachi.Action.GET;

import java.io.IOException;
import java.net.ConnectException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.displayhub.simulator.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerTest extends HitachiTestBase {
    @Test
    void warmsUpAndCoolsDown() throws IOException {
        start(Model.MP_TW4011).cooling(Duration.ofDays(1)).warmUp(Duration.ofMillis(1));
        assertThat(List.of(ask(POWER_OFF), ask(POWER_GET), ask(POWER_ON))).containsExactly("06", "1D 02 00", NOT_NOW);
        device.power(Power.STANDBY);
        assertThat(List.of(ask(POWER_GET), ask(HDMI_1), ask(POWER_ON))).containsExactly("1D 00 00", NOT_NOW, "06");
        await().until(() -> device.power() == Power.ON);
        device.power(Power.WARMING);
        assertThat(List.of(ask(POWER_GET), ask(POWER_OFF))).containsOnly(NOT_NOW);
    }

    @ParameterizedTest
    @CsvSource({
        "WARM_UP_READS_ON,WARMING,1D 01 00",
        "WARM_UP_READS_OFF,WARMING,1D 00 00",
        "REFUSES_IN_COOLING,COOLING,1C 00 00"
    })
    void transitionsReadDifferently(Quirk quirk, Power power, String reply) throws IOException {
        start(Model.LWU701I).enable(quirk).power(power);
        assertThat(ask(POWER_GET)).isEqualTo(reply);
    }

    @Test
    void maySayNothingInWarmUp() throws IOException {
        start(Model.LWU701I).enable(Quirk.SILENT_IN_WARM_UP).power(Power.WARMING);
        client.send(bytes(POWER_GET));
        assertThat(client.finish()).isEqualTo("<EOF>");
    }

    @Test
    void savingStandbyLeavesOnlyPowerOnSerial() throws IOException {
        start(Model.LWU701I);
        set(0x6001, 1);
        assertThat(ask(POWER_OFF)).isEqualTo("06");
        assertThat(client.read()).isEqualTo(-1);
        assertRefused();
        connect(device.serialServer());
        assertThat(List.of(ask(GET, 0x6020), ask(POWER_ON))).containsExactly(NOT_NOW, "06");
        connect(device.address());
        assertThat(ask(POWER_GET)).isEqualTo("1D 01 00");
        device.value(0x6001, 0).enable(Quirk.NETWORK_OFF_IN_STANDBY).pressPower(false);
        assertRefused();
    }

    @Test
    void onlyItsOwnMagicPacketWakesIt() throws IOException {
        int port = start(Model.MP_TW4011)
                .mac("02:00:00:AB:CD:EF")
                .value(0x6001, 2)
                .pressPower(false)
                .listenForWake();
        assertRefused();
        wake(port, "020000000009");
        wake(port, "020000abcdef");
        await().until(() -> device.wakePackets() > 0);
        connect(device.address());
        assertThat(List.of(ask(POWER_GET), ask(POWER_ON), ask(POWER_OFF))).containsExactly("1D 00 00", "06", "06");
        assertThat(device.wakePackets()).isOne();
        assertRefused();
        device.enable(Quirk.WAKE_POWERS_ON);
        wake(port, "020000abcdef");
        await().until(() -> device.power() == Power.ON);
    }

    private void assertRefused() {
        for (Port port : Port.values()) {
            assertThatThrownBy(() -> new Client(device.address(port)).close()).isInstanceOf(ConnectException.class);
        }
    }

    private static void wake(int port, String mac) throws IOException {
        byte[] packet = HexFormat.of().parseHex("ff".repeat(6) + mac.repeat(16));
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.send(new DatagramPacket(packet, packet.length, InetAddress.getLoopbackAddress(), port));
        }
    }
}
