package org.displayhub.simulator.internal;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.Bridge;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Quirk;
import org.displayhub.simulator.pjlink.PjlinkDevice;

/** Hitachi-family projectors on the command line, and the further ports that each has opened. */
final class HitachiFamily implements Family<HitachiDevice> {
    private static final String ENVELOPE = "the 9715 protocol";

    /** @param addresses by what the port is for */
    private record Ports(Simulator simulator, Map<String, String> addresses) {}

    private final Map<HitachiDevice, Ports> ports = new HashMap<>();
    private final List<Setting<HitachiDevice>> settings = Stream.concat(
                    Stream.<Setting<HitachiDevice>>of(
                            new Setting<>(
                                    "port-9715", "PORT", "the second port (9715; free with --port 0)", this::envelope),
                            new Setting<>(
                                    "serial-server",
                                    "PORT",
                                    "the serial side, behind a raw serial server",
                                    this::serialServer),
                            new Setting<>("pjlink", "[PORT]", "PJLink too, with search (4352)", this::pjlink),
                            new Setting<>(
                                    "on-pjlink",
                                    "NAME[=VALUE]",
                                    "a PJLink setting or fault for that port",
                                    HitachiFamily::onPjlink),
                            new Setting<>("mac", "ADDRESS", "the MAC address", HitachiDevice::mac),
                            Setting.beacon(HitachiDevice::amxBeacon),
                            new Setting<>("wake", "PORT", "take Wake-on-LAN packets on this UDP port", this::wake),
                            new Setting<>(
                                    "bridge",
                                    "PORT[,half|full]",
                                    "a network bridge to one more projector",
                                    this::bridge)),
                    HitachiSettings.ALL.stream())
            .toList();

    @Override
    public String name() {
        return "Hitachi";
    }

    @Override
    public List<String> profiles() {
        return Stream.of(Model.values()).map(HitachiFamily::profile).toList();
    }

    @Override
    public int defaultPort() {
        return 23;
    }

    @Override
    public List<Setting<HitachiDevice>> settings() {
        return settings;
    }

    @Override
    public String vocabulary() {
        return "A TYPE is four hex digits; a number is decimal, or hex after 0x. Methods: %s. Mishaps: %s. Quirks: %s."
                .formatted(Words.names(Auth.class), Words.names(Mishap.class), Words.names(Quirk.class));
    }

    @Override
    public HitachiDevice start(Simulator simulator, String profile, InetSocketAddress address, int number) {
        Model model = Stream.of(Model.values())
                .filter(each -> profile(each).equals(profile))
                .findFirst()
                .orElseThrow();
        HitachiDevice device = make(simulator, model).mac(Family.mac(number));
        device.listen(address);
        ports.put(device, new Ports(simulator, new LinkedHashMap<>()));
        return device;
    }

    @Override
    public void complete(HitachiDevice device, boolean freePorts) {
        if (!portsOf(device).addresses().containsKey(ENVELOPE)) {
            envelope(device, freePorts ? "0" : "9715");
        }
    }

    @Override
    public List<String> furtherPorts(HitachiDevice device) {
        return portsOf(device).addresses().entrySet().stream()
                .map(port -> port.getValue() + " for " + port.getKey())
                .toList();
    }

    @Override
    public String status(HitachiDevice device) {
        return "power=%s input=0x%02X error=0x%02X lamp=%d filter=%d"
                .formatted(
                        Words.name(device.power()),
                        device.value(0x2000),
                        device.value(0x6020),
                        device.lampHours(),
                        device.filterHours());
    }

    private void envelope(HitachiDevice device, String port) {
        open(device, ENVELOPE, port, address -> device.listen9715(address).address9715());
    }

    private void pjlink(HitachiDevice device, String port) {
        open(device, "PJLink", port.isEmpty() ? "4352" : port, address -> {
            PjlinkDevice side = device.listenPjlink(address);
            side.text("SNUM", "SIM" + device.mac().replace(":", "")).answerSearch(side.port());
            side.logLimit(0);
            return side.address();
        });
    }

    private static void onPjlink(HitachiDevice device, String setting) {
        List<String> parts = Words.pair(setting, "=");
        PjlinkDevice side = device.pjlink().orElseThrow(() -> new IllegalArgumentException("give pjlink first"));
        new PjlinkFamily().setting(parts.get(0)).apply(side, parts.get(1));
    }

    private void serialServer(HitachiDevice device, String port) {
        open(device, "the serial server", port, device::serialServer);
    }

    private void wake(HitachiDevice device, String port) {
        open(
                device,
                "waking " + device.mac(),
                port,
                address -> "udp://" + address.getAddress().getHostAddress() + ":" + device.listenForWake(address));
    }

    private void bridge(HitachiDevice device, String value) {
        List<String> parts = Words.pair(value, ",");
        Bridge.Duplex duplex = Words.choice(Bridge.Duplex.class, parts.get(1).isEmpty() ? "half" : parts.get(1));
        open(device, "the bridge", parts.get(0), address -> {
            HitachiDevice behind = make(portsOf(device).simulator(), device.model());
            Bridge bridge = device.bridge(behind, duplex, address);
            behind.logLimit(0);
            bridge.logLimit(0);
            return bridge.address();
        });
    }

    private void open(HitachiDevice device, String purpose, String port, Function<InetSocketAddress, String> listen) {
        Map<String, String> addresses = portsOf(device).addresses();
        InetSocketAddress address =
                new InetSocketAddress(device.socketAddress().getAddress(), Words.number(port, 0, 65_535));
        if (addresses.containsKey(purpose)) {
            throw new IllegalArgumentException("already open on " + addresses.get(purpose));
        }
        addresses.put(purpose, listen.apply(address));
    }

    private Ports portsOf(HitachiDevice device) {
        return Objects.requireNonNull(ports.get(device));
    }

    private static HitachiDevice make(Simulator simulator, Model model) {
        return new HitachiDevice(simulator, model).warmUp(TRANSITION).cooling(TRANSITION);
    }

    private static String profile(Model model) {
        return switch (model) {
                    case MP_TW4011, MP_TW3011 -> "maxell-";
                    case LWU701I, LW751I, LX801I, LWU601I, LW651I -> "christie-";
                    case OLDER -> "hitachi-";
                }
                + Words.name(model);
    }
}
