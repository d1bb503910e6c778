package org.displayhub.api.driver;

import java.util.Optional;
import org.displayhub.api.Address;
import org.displayhub.api.HubException;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** The options that say how to wake a display whose network ports are closed in standby. */
public final class WakeOnLan {
    public static final Setting MAC_ADDRESS = new Setting(
            "macAddress",
            "MAC address for Wake-on-LAN, which is sent when a power-on finds no display",
            ValueType.TEXT,
            Value.of(""));
    public static final Setting TARGET = new Setting(
            "wakeTarget",
            "Where Wake-on-LAN goes, as host[:port], such as the subnet's broadcast address; empty is the display's host",
            ValueType.TEXT,
            Value.of(""));

    private static final int PORT = 9;

    private WakeOnLan() {}

    /**
     * Returns the step that wakes the display, if it has a MAC address.
     *
     * @throws HubException if an option is malformed
     */
    public static Optional<Step<Done>> of(DeviceContext context) {
        String mac = MAC_ADDRESS.in(context.config()).toString().strip();
        String target = TARGET.in(context.config()).toString().strip();
        if (mac.isEmpty() && target.isEmpty()) {
            return Optional.empty();
        } else if (mac.isEmpty()) {
            throw invalid(MAC_ADDRESS, "is needed with " + TARGET.id());
        }
        Address.Tcp to = target.isEmpty() ? ownHost(context.address()) : parse(target);
        try {
            var unused = new Effect.Wake(mac, to.host(), to.port()).packet();
        } catch (IllegalArgumentException e) {
            throw invalid(MAC_ADDRESS, e.getMessage() + " such as 00:00:5E:00:53:01");
        }
        return Optional.of(Step.wake(mac, to.host(), to.port()));
    }

    private static Address.Tcp ownHost(Address address) {
        if (address instanceof Address.Tcp tcp) {
            return new Address.Tcp(tcp.host(), PORT);
        }
        throw invalid(TARGET, "is needed for Wake-on-LAN where the display is on a serial line");
    }

    private static Address.Tcp parse(String target) {
        if (target.contains("://")) {
            throw invalid(TARGET, "is host or host:port, with no scheme");
        }
        try {
            return (Address.Tcp) Address.parse(target, PORT, Address.Line.of(0));
        } catch (IllegalArgumentException e) {
            throw invalid(TARGET, String.valueOf(e.getMessage()));
        }
    }

    private static HubException invalid(Setting option, String problem) {
        return HubException.invalid("options." + option.id(), problem);
    }
}
