package org.displayhub.simulator;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The part of a network interface that stays awake for a magic packet. Only for the simulator's thread. */
public final class WakeOnLan {
    private static final System.Logger LOG = System.getLogger(WakeOnLan.class.getName());
    private static final int MAX_PACKET_BYTES = 1500;

    private final Simulator simulator;
    private final Runnable wake;
    private String mac = "02:00:00:00:00:01";
    private int packets;
    private @Nullable DatagramChannel channel;

    public WakeOnLan(Simulator simulator, Runnable wake) {
        this.simulator = simulator;
        this.wake = wake;
    }

    public String mac() {
        return mac;
    }

    public void mac(String address) {
        if (!address.matches("\\p{XDigit}{2}(:\\p{XDigit}{2}){5}")) {
            throw new IllegalArgumentException("a MAC address is like 02:00:00:00:00:01");
        }
        mac = address.toLowerCase(Locale.ROOT);
    }

    /** Returns how many magic packets have named this interface. */
    public int packets() {
        return packets;
    }

    /** Listens there and nowhere else; returns the port. */
    public int listen(InetSocketAddress address) {
        close();
        channel = simulator.bindUdp(address, this::receive);
        return channel.socket().getLocalPort();
    }

    public void close() {
        simulator.release(channel);
        channel = null;
    }

    private void receive(DatagramChannel from) {
        ByteBuffer buffer = ByteBuffer.allocate(MAX_PACKET_BYTES);
        try {
            from.receive(buffer);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Cannot receive a datagram", e);
        }
        // An interface looks for the pattern anywhere in a packet.
        String packet = HexFormat.ofDelimiter(":").formatHex(buffer.array(), 0, buffer.position());
        if (packet.contains("ff:ff:ff:ff:ff:ff" + (":" + mac).repeat(16))) {
            packets++;
            wake.run();
        }
    }
}
