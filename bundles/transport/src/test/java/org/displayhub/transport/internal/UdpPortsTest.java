package org.displayhub.transport.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardSocketOptions;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.displayhub.api.spi.Transport.UdpPort;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Every datagram here leaves by the loopback interface. */
@Timeout(60)
class UdpPortsTest {
    private static final String ANY = "0.0.0.0";
    private static final String LOOPBACK = "127.0.0.1";
    private static final String GROUP = "239.255.250.250";

    @AutoClose
    private final NettyTransport transport = new NettyTransport();

    @AutoClose
    private final DatagramSocket device =
            new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    private final NetworkInterface loopback = NetworkInterface.getByInetAddress(device.getLocalAddress());
    private final int port;

    private final class User {
        final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        final UdpPort share;

        User(String host) {
            share = transport
                    .bind(at(host), (sender, datagram) -> heard.add(new String(datagram, US_ASCII)))
                    .join();
        }

        String next() throws InterruptedException {
            return heard.poll(20, SECONDS);
        }
    }

    UdpPortsTest() throws IOException {
        device.setOption(StandardSocketOptions.IP_MULTICAST_IF, loopback);
        try (DatagramSocket free = new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            port = free.getLocalPort();
        }
    }

    @Test
    void everyUserHearsADatagramOnceUntilItLeaves() throws Exception {
        User first = new User(LOOPBACK);
        User second = new User(LOOPBACK);
        User wildcard = new User(ANY);
        say(LOOPBACK, "one");
        assertThat(new String[] {first.next(), second.next(), wildcard.next()}).containsOnly("one");

        first.share.close();
        first.share.close();
        say(LOOPBACK, "two");
        assertThat(new String[] {second.next(), wildcard.next()}).containsOnly("two");
        assertThat(first.heard).isEmpty();
        assertThatThrownBy(first.share.send(at(LOOPBACK), new byte[1])::join).hasMessageContaining("closed");

        second.share.close();
        wildcard.share.close();
        Tap.eventually().ignoreExceptions().untilAsserted(() -> new DatagramSocket(at(LOOPBACK)).close());
    }

    @Test
    void sendsFromItsOwnPort() throws Exception {
        new User(LOOPBACK)
                .share
                .send((InetSocketAddress) device.getLocalSocketAddress(), new byte[1])
                .join();
        DatagramPacket packet = new DatagramPacket(new byte[1], 1);
        device.setSoTimeout(20_000);
        device.receive(packet);
        assertThat(packet.getPort()).isEqualTo(port);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aBroadcastReachesTheWildcardAddressOnly() throws Exception {
        User wildcard = new User(ANY);
        User narrow = new User(LOOPBACK);
        narrow.share.send(at("127.255.255.255"), "all".getBytes(US_ASCII)).join();
        assertThat(wildcard.next()).isEqualTo("all");
        say(LOOPBACK, "one");
        assertThat(narrow.next()).isEqualTo("one");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aGroupIsHeardUntilItsLastUserLeaves() throws Exception {
        User bystander = new User(ANY);
        User first = new User(ANY);
        User second = new User(ANY);
        first.share.join(InetAddress.getByName(GROUP), loopback).join();
        second.share.join(InetAddress.getByName(GROUP), loopback).join();
        first.share.close();
        say(GROUP, "beacon");
        assertThat(new String[] {second.next(), bystander.next()}).containsOnly("beacon");

        second.share.close();
        Tap.eventually().untilAsserted(() -> {
            say(GROUP, "beacon");
            say(LOOPBACK, "end");
            int beacons = 0;
            while (bystander.next().equals("beacon")) {
                beacons++;
            }
            assertThat(beacons).isZero();
        });
    }

    @Test
    void namesWhatCannotBeDone() throws Exception {
        try (DatagramSocket other = new DatagramSocket(at(LOOPBACK))) {
            assertThatThrownBy(() -> new User(LOOPBACK)).hasCauseInstanceOf(IOException.class);
        }
        assertThatThrownBy(new User(LOOPBACK).share.join(InetAddress.getByName(GROUP), loopback)::join)
                .hasMessageContaining("wildcard");
    }

    private InetSocketAddress at(String host) {
        return new InetSocketAddress(host, port);
    }

    private void say(String host, String text) throws IOException {
        device.send(new DatagramPacket(text.getBytes(US_ASCII), text.length(), at(host)));
    }
}
