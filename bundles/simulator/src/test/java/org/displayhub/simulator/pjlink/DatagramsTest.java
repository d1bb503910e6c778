package org.displayhub.simulator.pjlink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DatagramsTest extends PjlinkTestBase {
    @AutoClose
    private final DatagramSocket controller =
            new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    private final InetSocketAddress target = (InetSocketAddress) controller.getLocalSocketAddress();

    DatagramsTest() throws IOException {
        controller.setSoTimeout(20_000);
    }

    @Test
    void class2AloneNotifies() throws IOException {
        PjlinkDevice.start(simulator, Profile.CHRISTIE).notifyTo(target).errors("222222");
        device.mac("00:11:22:aa:bb:cc").notifyTo(target);
        device.pressPower(true).input("31").errors("000010").pressPower(false);
        device.unplug();
        device.errors("000000").replug();
        for (String expected :
                new String[] {"%2POWR=1", "%2INPT=31", "%2ERST=000010", "%2POWR=0", "%2LKUP=00:11:22:aa:bb:cc"}) {
            assertThat(receive()).isEqualTo(expected + "\r");
        }
    }

    @Test
    void answersASearch() throws IOException {
        int port = device.mac("00:11:22:aa:bb:cc").answerSearch(0);
        var search = new DatagramPacket("%2SRCH\r".getBytes(UTF_8), 7, target.getAddress(), port);
        controller.send(search);
        assertThat(receive()).isEqualTo("%2ACKN=00:11:22:aa:bb:cc\r");
        device.name("Hall").enable(Quirk.ACKN_WITH_NAME).enable(Quirk.SLOW_SEARCH, Duration.ofMillis(20));
        controller.send(search);
        assertThat(receive()).isEqualTo("%2ACKN=Hall\r");
    }

    @Test
    void notifiesLoopbackOnly() {
        // The device has no socket, so nothing could be sent even if the check failed.
        PjlinkDevice idle = new PjlinkDevice(simulator, Profile.CLASS2);
        assertThatThrownBy(() -> idle.notifyTo(new InetSocketAddress(target.getPort())))
                .hasMessageContaining("loopback");
    }

    private String receive() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[200], 200);
        controller.receive(packet);
        return new String(packet.getData(), 0, packet.getLength(), UTF_8);
    }
}
