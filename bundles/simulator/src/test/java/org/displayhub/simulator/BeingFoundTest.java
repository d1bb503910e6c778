package org.displayhub.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.time.Duration;
import java.util.List;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Every datagram here leaves by the loopback interface. */
class BeingFoundTest {
    private static final InetSocketAddress FREE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String BEACON =
            "AMXB<-UUID=001122AABBCC><-SDKClass=VideoProjector><-Make=maxell><-Model=MP-TW4011><-Revision=1.0.0>\r";

    @AutoClose
    private final Simulator simulator = new Simulator();

    @AutoClose
    private final DatagramSocket controller = new DatagramSocket(FREE);

    private final InetSocketAddress target = (InetSocketAddress) controller.getLocalSocketAddress();
    private final HitachiDevice maxell =
            HitachiDevice.start(simulator, Model.MP_TW4011).mac("00:11:22:aa:bb:cc");

    BeingFoundTest() throws IOException {}

    @Test
    void oneProjectorStandsBehindPjlinkAndItsOwnPorts() throws IOException {
        PjlinkDevice side = maxell.listenPjlink(FREE);
        try (Client client = Client.greeted(side)) {
            assertThat(client.ask("%1INF2 ?")).isEqualTo("%1INF2=MP-TW4011");
            assertThat(client.ask("%1POWR 1")).isEqualTo("%1POWR=OK");
            assertThat(maxell.power()).isEqualTo(Power.ON);
            maxell.power(Power.STANDBY);
            assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=0");
        }
        side.notifyTo(target).announce();
        assertThat(receive(controller)).isEqualTo("127.0.0.1 %2LKUP=00:11:22:aa:bb:cc\r");
    }

    @Test
    void beaconsRepeat() throws IOException {
        maxell.beacon(maxell.amxBeacon(target), Duration.ofMillis(10));
        assertThat(List.of(receive(controller), receive(controller))).containsOnly("127.0.0.1 " + BEACON);
    }

    @Test
    void beaconsStayOnThisMachine() {
        assertThatThrownBy(() -> new Beacon(new InetSocketAddress(9131), "")).hasMessageContaining("loopback");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aBeaconReachesTheGroup() throws IOException {
        try (DatagramSocket member = new DatagramSocket(0)) {
            InetSocketAddress group = new InetSocketAddress(Beacon.GROUP.getAddress(), member.getLocalPort());
            member.joinGroup(group, NetworkInterface.getByInetAddress(FREE.getAddress()));
            maxell.beacon(maxell.amxBeacon(group), Duration.ZERO);
            assertThat(receive(member)).isEqualTo("127.0.0.1 " + BEACON);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void eachClass2DeviceAnswersABroadcastFromItsOwnAddress() throws IOException {
        int port = at("127.0.0.2", Profile.CHRISTIE).answerSearch(0);
        at("127.0.0.3", Profile.CLASS2).mac("02:00:00:00:00:03").answerSearch(port);
        at("127.0.0.4", Profile.MAXELL).mac("02:00:00:00:00:04").answerSearch(port);
        controller.send(
                new DatagramPacket("%2SRCH\r".getBytes(US_ASCII), 7, InetAddress.getByName("127.255.255.255"), port));
        assertThat(List.of(receive(controller), receive(controller)))
                .containsExactlyInAnyOrder(
                        "127.0.0.3 %2ACKN=02:00:00:00:00:03\r", "127.0.0.4 %2ACKN=02:00:00:00:00:04\r");
    }

    private PjlinkDevice at(String host, Profile profile) {
        return PjlinkDevice.start(simulator, profile, new InetSocketAddress(host, 0));
    }

    private static String receive(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[200], 200);
        socket.setSoTimeout(20_000);
        socket.receive(packet);
        return packet.getAddress().getHostAddress() + " "
                + new String(packet.getData(), 0, packet.getLength(), US_ASCII);
    }
}
