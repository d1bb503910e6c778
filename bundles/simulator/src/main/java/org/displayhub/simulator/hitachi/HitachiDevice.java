package org.displayhub.simulator.hitachi;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.displayhub.simulator.Beacon;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.WakeOnLan;
import org.displayhub.simulator.hitachi.Security.Terms;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.jspecify.annotations.Nullable;

/**
 * A Hitachi-family projector: one state behind TCP 23 ({@link #address}), TCP 9715 ({@link #address9715}) and a serial
 * side ({@link #attach}, {@link #serialServer()}).
 *
 * <pre>{@code
 * HitachiDevice projector = HitachiDevice.start(simulator, Model.LWU701I).power(Power.ON).value(0x2003, -3);
 * // ... have a controller set the brightness to 2 ...
 * assertThat(projector.value(0x2003)).isEqualTo(2);
 * assertThat(projector.steps(0x2003)).isEqualTo(5);
 * assertThat(projector.violations()).isEmpty();
 * }</pre>
 *
 * It starts as from the factory: in standby, with a blank password that only 9715 asks for. Power changes in no time.
 * {@link #commands()} lists the frames received as {@link Row#frame} prints them. Every setter works while it runs, and
 * throws {@link IllegalArgumentException} for a type that the model lacks.
 */
public final class HitachiDevice extends SimulatedDevice {
    private static final Duration IDLE_LIMIT = Duration.ofSeconds(30);
    private static final String TEST_DATA = "00 FF 55 1D 00 00 AA 06 15 FE";

    private final Projector projector;
    private final Commands commands;
    private final Security security;
    private final WakeOnLan wakeOnLan;
    private @Nullable InetSocketAddress address9715;
    private @Nullable Bridge bridge;
    private @Nullable PjlinkDevice pjlink;
    private Power previous = Power.STANDBY;

    /** Makes a device that does not {@link #listen} yet. */
    public HitachiDevice(Simulator simulator, Model model) {
        super(simulator, IDLE_LIMIT);
        projector = new Projector(simulator, model);
        commands = new Commands(simulator, projector, this::updateNetwork);
        security = new Security(projector);
        wakeOnLan = new WakeOnLan(simulator, this::wake);
        projector.lamp.observer = this::powerChanged;
    }

    /** Starts a device with both control ports on free ports of 127.0.0.1. */
    public static HitachiDevice start(Simulator simulator, Model model) {
        HitachiDevice device = new HitachiDevice(simulator, model);
        device.listen();
        return device.listen9715(freePort());
    }

    // Ports

    public HitachiDevice listen9715(InetSocketAddress address) {
        return change(() -> {
            if (address9715 != null) {
                throw new IllegalStateException("the device is already listening");
            }
            address9715 = listen(address, link -> networkSession(link, Port.TCP_9715));
        });
    }

    public InetSocketAddress socketAddress9715() {
        return simulator.call(() -> {
            if (address9715 == null) {
                throw new IllegalStateException("the device is not listening");
            }
            return address9715;
        });
    }

    public String address9715() {
        return url(socketAddress9715());
    }

    public String address(Port port) {
        return port == Port.TCP_23 ? address() : address9715();
    }

    /**
     * Opens the projector's PJLink port. It shares the power state, the MAC address and the network cable; its password,
     * other settings, faults and log are its own.
     */
    public PjlinkDevice listenPjlink(InetSocketAddress address) {
        return simulator.call(() -> {
            require(pjlink == null, "the PJLink port is already open");
            Profile profile = model().make().equals("maxell") ? Profile.MAXELL : Profile.CHRISTIE;
            PjlinkDevice side = PjlinkDevice.start(simulator, profile, address)
                    .text("INF1", model().make())
                    .text("INF2", model().productName())
                    .mac(mac())
                    .warmUp(projector.lamp.warmUp)
                    .cooling(projector.lamp.cooling);
            pjlink = side;
            sharePower();
            if (!isReachable()) {
                side.unplug();
            }
            return side.onPower(state -> {
                if (!state.name().equals(power().name())) {
                    power(Power.valueOf(state.name()));
                }
            });
        });
    }

    /** Returns the PJLink side, once {@link #listenPjlink} has opened it. */
    public Optional<PjlinkDevice> pjlink() {
        return simulator.call(() -> Optional.ofNullable(pjlink));
    }

    /** Returns the AMX beacon that names this device, for {@link #beacon}. */
    public Beacon amxBeacon(InetSocketAddress target) {
        return Beacon.of(target, mac(), model().make(), model().productName());
    }

    /** Opens the network bridge to another device on a free port. That ends serial control of this one. */
    public Bridge bridge(SimulatedDevice target, Bridge.Duplex duplex) {
        return bridge(target, duplex, freePort());
    }

    public Bridge bridge(SimulatedDevice target, Bridge.Duplex duplex, InetSocketAddress address) {
        return simulator.call(() -> {
            require(bridge == null && !target.equals(this), "a projector has one bridge, to another device");
            Bridge opened = new Bridge(simulator, target, duplex);
            opened.listen(address);
            bridge = opened;
            projector.bridging = true;
            updateNetwork();
            return opened;
        });
    }

    /** Takes magic packets on a free UDP port of 127.0.0.1, and returns it. They matter in standby mode 2. */
    public int listenForWake() {
        return listenForWake(freePort());
    }

    public int listenForWake(InetSocketAddress address) {
        return simulator.call(() -> wakeOnLan.listen(address));
    }

    public HitachiDevice mac(String address) {
        return change(() -> {
            wakeOnLan.mac(address);
            pjlink().ifPresent(side -> side.mac(address));
        });
    }

    public String mac() {
        return simulator.call(wakeOnLan::mac);
    }

    /** Returns how many magic packets have named this device. */
    public int wakePackets() {
        return simulator.call(wakeOnLan::packets);
    }

    // Authentication. A connection keeps the terms that it began with.

    public HitachiDevice auth(Port port, Auth auth) {
        return change(() -> security.auth(port, auth));
    }

    /** Sets the password of both ports, which may be blank. It switches nothing on: see {@link #auth}. */
    public HitachiDevice password(String password) {
        return change(() -> security.password(password));
    }

    /** Sets how late {@link Auth#LATE} is; at first 500 ms. */
    public HitachiDevice challengeDelay(Duration time) {
        return change(() -> security.challengeDelay = checked(time));
    }

    /** Gives every connection this challenge; empty makes it random again. */
    public HitachiDevice challenge(String text) {
        require(text.matches("([!-~]{8})?"), "a challenge is 8 ASCII characters");
        return change(() -> security.fixedChallenge = text);
    }

    /** Resets the connections, and applies what {@link Quirk#SETTINGS_NEED_RESTART} held back. */
    public HitachiDevice restartNetwork() {
        return change(() -> {
            security.restart();
            resetConnections();
        });
    }

    // Power

    /** Jumps to a state and stays in it, even in warm-up or cooling, so that a test needs no clock. */
    public HitachiDevice power(Power state) {
        return change(() -> projector.lamp.hold(state));
    }

    /** Does what the power command does, with warm-up or cooling. */
    public HitachiDevice pressPower(boolean on) {
        return change(() -> projector.lamp.request(on));
    }

    public Power power() {
        return simulator.call(projector.lamp::power);
    }

    public HitachiDevice warmUp(Duration time) {
        return change(() -> {
            projector.lamp.warmUp = checked(time);
            pjlink().ifPresent(side -> side.warmUp(time));
        });
    }

    public HitachiDevice cooling(Duration time) {
        return change(() -> {
            projector.lamp.cooling = checked(time);
            pjlink().ifPresent(side -> side.cooling(time));
        });
    }

    // Settings

    public Model model() {
        return projector.model;
    }

    /** Returns a setting, a level with its sign, or the position of a lens motor. */
    public int value(int type) {
        return simulator.call(() -> projector.values.get(kept(type)));
    }

    /** Changes a setting or level in any power state, also to a value that the table or the range lacks. */
    public HitachiDevice value(int type, int value) {
        require(value >= Short.MIN_VALUE && value <= 0xFFFF, "a value has 16 bits");
        return change(() -> {
            if (type == Types.INPUT) {
                projector.switchInput(value);
            } else {
                projector.values.set(kept(type), value);
            }
            updateNetwork();
        });
    }

    /** Sets a level's limits and how far one step moves it. */
    public HitachiDevice range(int type, int min, int max, int step) {
        require(projector.table.has(Action.INCREMENT, type), "type %04X is no level of this model".formatted(type));
        return change(() -> projector.values.limit(type, new Values.Range(min, max, step)));
    }

    /** Makes every command of these types draw {@code 1C}. */
    public HitachiDevice unavailable(int... types) {
        return change(() -> Arrays.stream(types).forEach(type -> projector.conditions.put(known(type), () -> false)));
    }

    /** Makes a type draw {@code 1C} unless the type {@code mode} has one of these values. */
    public HitachiDevice availableOnlyWhen(int type, int mode, int... values) {
        List<Integer> wanted = Arrays.stream(values).boxed().toList();
        int checkedMode = kept(mode);
        return change(
                () -> projector.conditions.put(known(type), () -> wanted.contains(projector.values.get(checkedMode))));
    }

    /** Undoes {@link #unavailable} and {@link #availableOnlyWhen}. */
    public HitachiDevice available(int... types) {
        return change(() -> Arrays.stream(types).forEach(type -> projector.conditions.remove(known(type))));
    }

    /** Keeps these types apart for each value of {@code mode}, such as brightness for each picture mode (30BA). */
    public HitachiDevice keepPer(int mode, int... types) {
        return change(() -> Arrays.stream(types).forEach(type -> projector.values.keepPer(kept(mode), kept(type))));
    }

    /** Makes an acknowledged change of input show only after a time. */
    public HitachiDevice inputSwitch(Duration time) {
        return change(() -> projector.inputSwitch = checked(time));
    }

    /** Sets the error status, which is one code; 0 is normal. */
    public HitachiDevice error(int code) {
        return value(Types.ERROR, code);
    }

    public HitachiDevice lampHours(int hours) {
        return change(() -> projector.hours.lamp = checkedHours(hours));
    }

    public int lampHours() {
        return simulator.call(() -> projector.hours.lamp);
    }

    public HitachiDevice filterHours(int hours) {
        return change(() -> projector.hours.filter = checkedHours(hours));
    }

    public int filterHours() {
        return simulator.call(() -> projector.hours.filter);
    }

    /** Adds an hour to both counters after so many more gets of an hour word. From 255, that is a carry. */
    public HitachiDevice hourPassesAfter(int reads) {
        require(reads >= 0, "a count cannot be negative");
        return change(() -> projector.hours.readsUntilNextHour = reads);
    }

    // Misbehaviour

    public HitachiDevice enable(Quirk... quirks) {
        return change(() -> {
            projector.quirks.addAll(List.of(quirks));
            updateNetwork();
        });
    }

    public HitachiDevice disable(Quirk... quirks) {
        return change(() -> {
            List.of(quirks).forEach(projector.quirks::remove);
            updateNetwork();
        });
    }

    /** Lets a mishap befall the next commands, polls included. Several take their turns in the order given. */
    public HitachiDevice mishap(Mishap mishap, int count) {
        return mishap(mishap, count, row -> true);
    }

    /** As {@link #mishap(Mishap, int)}, for one action on one type only. */
    public HitachiDevice mishap(Mishap mishap, int count, Action action, int type) {
        require(projector.table.has(action, type), "this model has no %s of type %04X".formatted(action, type));
        return mishap(mishap, count, row -> row.action() == action && row.type() == type);
    }

    /** As {@link #mishap(Mishap, int)}, for the commands that match, which is asked on the simulator's thread. */
    public HitachiDevice mishap(Mishap mishap, int count, Predicate<Row> victims) {
        return change(() -> projector.mishaps.add(mishap, count, victims));
    }

    public HitachiDevice clearMishaps() {
        return change(projector.mishaps::clear);
    }

    /** Sends bytes such as {@code "1D 01 00"} out of the serial port now. */
    public HitachiDevice testData(String hex) {
        emitOnSerial(Framing.HEX.parseHex(hex));
        return this;
    }

    // What controllers did

    /** Sets the least time between a reply and the next request that is no violation; at first 40 ms. */
    public HitachiDevice gap(Duration time) {
        return change(() -> projector.gap = checked(time));
    }

    /** Returns how often a command was ever carried out, whether or not its reply arrived. */
    public int carriedOut(Action action, int type) {
        return simulator.call(() -> commands.count(action, known(type)));
    }

    /** Returns the increments and decrements ever carried out, those acknowledged at a limit included. */
    public int steps(int type) {
        return simulator.call(() -> carriedOut(Action.INCREMENT, type) + carriedOut(Action.DECREMENT, type));
    }

    @Override
    protected Session newSession(Link link) {
        return networkSession(link, Port.TCP_23);
    }

    @Override
    protected Session newSerialSession(Link link) {
        return new HitachiSession(link, projector, commands, false, Terms.OPEN, () -> projector.bridging);
    }

    @Override
    protected boolean isDeaf() {
        return projector.lamp.power() == Power.WARMING && projector.has(Quirk.SILENT_IN_WARM_UP);
    }

    @Override
    protected void linkUp() {
        pjlink().ifPresent(PjlinkDevice::replug);
    }

    /** By a timer, because a PJLink request that caused this has yet to be answered. */
    @Override
    protected void linkDown() {
        simulator.after(
                Duration.ZERO, () -> pjlink().filter(side -> !isReachable()).ifPresent(PjlinkDevice::unplug));
    }

    @Override
    protected void closed() {
        pjlink().ifPresent(PjlinkDevice::close);
        wakeOnLan.close();
        if (bridge != null) {
            bridge.close();
        }
    }

    static Duration checked(Duration time) {
        require(!time.isNegative() && time.toDays() <= 365, "a time must be between zero and a year");
        return time;
    }

    private Session networkSession(Link link, Port port) {
        return new HitachiSession(
                link,
                projector,
                commands,
                port == Port.TCP_9715,
                security.terms(port),
                () -> projector.has(Quirk.NETWORK_NEVER_ANSWERS));
    }

    private void powerChanged() {
        Power now = projector.lamp.power();
        if (previous == Power.STANDBY && now != Power.COOLING && projector.has(Quirk.TEST_DATA)) {
            // By a timer, so that it follows the reply to the command that lit the lamp.
            simulator.after(Duration.ZERO, () -> testData(TEST_DATA));
        }
        previous = now;
        projector.woken = false;
        sharePower();
        updateNetwork();
    }

    /** The side that began a transition times it, and the other follows. */
    private void sharePower() {
        var state = org.displayhub.simulator.pjlink.Power.valueOf(power().name());
        pjlink().filter(side -> side.power() != state).ifPresent(side -> side.power(state));
    }

    private void wake() {
        if (projector.awaitsMagicPacket()) {
            projector.woken = true;
            updateNetwork();
            if (projector.has(Quirk.WAKE_POWERS_ON)) {
                projector.lamp.request(true);
            }
        }
    }

    private void updateNetwork() {
        network(projector.hasNetwork());
        if (bridge != null) {
            bridge.follow(projector.hasNetwork());
        }
    }

    private int known(int type) {
        require(!projector.table.rows(type).isEmpty(), "this model has no type %04X".formatted(type));
        return type;
    }

    private int kept(int type) {
        require(
                !List.of(Types.POWER, Types.LAMP_LOW, Types.LAMP_HIGH, Types.FILTER_LOW, Types.FILTER_HIGH)
                        .contains(type),
                "power and hours are not plain values, and are set by name");
        return known(type);
    }

    private HitachiDevice change(Runnable change) {
        simulator.run(change);
        return this;
    }

    private static int checkedHours(int hours) {
        require(hours >= 0 && hours <= Hours.MAX, "hours run from 0 to " + Hours.MAX);
        return hours;
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
