package org.displayhub.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.Locale;

/**
 * An AMX beacon. It never leaves the machine: a multicast goes out on the loopback interface.
 *
 * @param target {@link #GROUP}, another IPv4 group, or a loopback address
 */
public record Beacon(InetSocketAddress target, String text) {
    public static final InetSocketAddress GROUP = new InetSocketAddress("239.255.250.250", 9131);

    private static final System.Logger LOG = System.getLogger(Beacon.class.getName());

    public Beacon {
        InetAddress host = target.getAddress();
        if (host == null || !(host.isLoopbackAddress() || host.isMulticastAddress())) {
            throw new IllegalArgumentException("beacons go to a group or a loopback address only");
        }
    }

    /** Returns a projector's beacon, in the generic layout. */
    public static Beacon of(InetSocketAddress target, String mac, String make, String model) {
        return new Beacon(
                target,
                "AMXB<-UUID=%s><-SDKClass=VideoProjector><-Make=%s><-Model=%s><-Revision=1.0.0>\r"
                        .formatted(mac.replace(":", "").toUpperCase(Locale.ROOT), make, model));
    }

    void sendFrom(InetAddress source) {
        try (DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET)) {
            channel.bind(new InetSocketAddress(source, 0))
                    .setOption(
                            StandardSocketOptions.IP_MULTICAST_IF,
                            NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress()))
                    .send(ISO_8859_1.encode(text), target);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot send a beacon to " + target + ": " + e.getMessage());
        }
    }
}
