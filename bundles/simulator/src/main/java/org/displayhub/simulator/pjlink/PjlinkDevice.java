package org.displayhub.simulator.pjlink;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.displayhub.simulator.Beacon;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;

/**
 * A PJLink projector, with its front panel and its service menu.
 *
 * <pre>{@code
 * try (Simulator simulator = new Simulator()) {
 *     PjlinkDevice projector = PjlinkDevice.start(simulator, Profile.MAXELL).auth(Auth.MD5, "secret42");
 *     projector.faults().delay(Duration.ofMillis(50));
 *     // ... point a controller at projector.address() ...
 *     assertThat(projector.commands()).contains("%1POWR 1");
 *     assertThat(projector.violations()).isEmpty();
 * }
 * }</pre>
 *
 * It starts in standby on input 11, without a password, and changes power and input in no time. Every setter works
 * while it runs, and throws {@link IllegalArgumentException} for a value that no projector could have.
 */
public final class PjlinkDevice extends SimulatedDevice {
    private static final Duration IDLE_LIMIT = Duration.ofSeconds(30);
    private static final int MAX_HOURS = 99_999;

    private final Projector projector;
    private final Security security = new Security();
    private final Overrides overrides = new Overrides();
    private final Datagrams datagrams;
    private Consumer<Power> powerObserver = state -> {};

    /** Makes a device that does not {@link #listen} yet. */
    public PjlinkDevice(Simulator simulator, Profile profile) {
        super(simulator, IDLE_LIMIT);
        projector = new Projector(simulator);
        profile.applyTo(projector);
        datagrams = new Datagrams(simulator, projector, this::isReachable);
        projector.notifier = datagrams::announce;
        projector.powerObserver = () -> {
            updateNetwork();
            powerObserver.accept(projector.power);
        };
    }

    /** Starts a device on a free port of 127.0.0.1. */
    public static PjlinkDevice start(Simulator simulator, Profile profile) {
        return start(simulator, profile, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    }

    public static PjlinkDevice start(Simulator simulator, Profile profile, InetSocketAddress address) {
        PjlinkDevice device = new PjlinkDevice(simulator, profile);
        device.listen(address);
        return device;
    }

    // The front panel

    /** Jumps to a state and stays in it, even in warm-up or cooling, so that a test needs no clock. */
    public PjlinkDevice power(Power state) {
        return change(() -> projector.hold(state));
    }

    /** Does what {@code POWR} does, with warm-up or cooling. */
    public PjlinkDevice pressPower(boolean on) {
        return change(() -> projector.requestPower(on));
    }

    public Power power() {
        return simulator.call(() -> projector.power);
    }

    /** Reports each change of power, on the simulator's thread. */
    public PjlinkDevice onPower(Consumer<Power> observer) {
        return change(() -> powerObserver = observer);
    }

    /** Switches at once, in any power state, and also to a code that is not among the {@link #inputs}. */
    public PjlinkDevice input(String code) {
        require(code.matches("[0-9][0-9A-Z]"), "an input is a code like 31 or 3A");
        return change(() -> projector.switchInput(code, Duration.ZERO));
    }

    public String input() {
        return simulator.call(() -> projector.input);
    }

    public PjlinkDevice videoMuted(boolean on) {
        return change(() -> projector.mute(on ? "11" : "10"));
    }

    public boolean videoMuted() {
        return simulator.call(() -> projector.videoMuted);
    }

    public PjlinkDevice audioMuted(boolean on) {
        return change(() -> projector.mute(on ? "21" : "20"));
    }

    public boolean audioMuted() {
        return simulator.call(() -> projector.audioMuted);
    }

    public PjlinkDevice frozen(boolean on) {
        return change(() -> projector.frozen = on);
    }

    public boolean frozen() {
        return simulator.call(() -> projector.frozen);
    }

    /** Returns a level from 0 to 100 that starts at 10 and moves by one with each {@code SVOL}. */
    public int speakerVolume() {
        return simulator.call(() -> projector.speakerVolume);
    }

    /** As {@link #speakerVolume}, for {@code MVOL}. */
    public int microphoneVolume() {
        return simulator.call(() -> projector.microphoneVolume);
    }

    // What the device is

    /** Sets the digits of {@code ERST}: fan, lamp, temperature, cover, filter, other. */
    public PjlinkDevice errors(String digits) {
        require(digits.matches("[012]{6}"), "the error status is six digits, each 0, 1 or 2");
        return change(() -> projector.setErrors(digits));
    }

    /** Sets the hours of each lamp. With none, {@code LAMP} gets ERR1, as on a flat panel. */
    public PjlinkDevice lamps(int... hours) {
        List<Integer> lamps = Arrays.stream(hours).boxed().toList();
        require(lamps.size() <= 8, "a device has at most 8 lamps");
        require(lamps.stream().allMatch(each -> each >= 0 && each <= MAX_HOURS), "lamp hours are 0 to 99999");
        return change(() -> projector.lampHours = lamps);
    }

    /** Sets the filter's hours; -1 means that there is no filter. */
    public PjlinkDevice filterHours(int hours) {
        require(hours >= -1 && hours <= MAX_HOURS, "filter hours are 0 to 99999");
        return change(() -> projector.filterHours = hours);
    }

    /** Replaces the inputs by entries like {@code "31"} or {@code "31=HDMI 1"}. Illegal codes like 30 are allowed. */
    public PjlinkDevice inputs(String... entries) {
        for (String entry : entries) {
            require(entry.matches("[0-9][0-9A-Z](=.*)?"), "an input is a code like 31 or 3A, or 31=Name");
        }
        return change(() -> projector.setInputs(entries));
    }

    public PjlinkDevice name(String name) {
        return text("NAME", name);
    }

    /** Sets the answer to NAME, INF1, INF2, INFO, SNUM, SVER, IRES, RRES, RLMP or RFIL. */
    public PjlinkDevice text(String body, String value) {
        return change(() -> {
            require(projector.texts.containsKey(body), "the texts are " + new TreeSet<>(projector.texts.keySet()));
            projector.texts.put(body, value);
        });
    }

    public PjlinkDevice mac(String address) {
        require(address.matches("\\p{XDigit}{2}(:\\p{XDigit}{2}){5}"), "a MAC address looks like 02:00:00:00:00:01");
        return change(() -> datagrams.mac = address);
    }

    public PjlinkDevice warmUp(Duration time) {
        return change(() -> projector.warmUp = checked(time));
    }

    public PjlinkDevice cooling(Duration time) {
        return change(() -> projector.cooling = checked(time));
    }

    /** Sets how long {@code INPT} takes. Meanwhile all that needs the picture gets ERR3. */
    public PjlinkDevice inputSwitch(Duration time) {
        return change(() -> projector.inputSwitch = checked(time));
    }

    // Authentication

    /** Sets the method and the password. Connections that are already authenticated stay so. */
    public PjlinkDevice auth(Auth method, String password) {
        return change(() -> {
            security.auth = method;
            security.password = password;
        });
    }

    /** Changes the method and keeps the password. */
    public PjlinkDevice auth(Auth method) {
        return change(() -> security.auth = method);
    }

    /** Changes the password as a device's menu does: the first switches MD5 on, an empty one authentication off. */
    public PjlinkDevice password(String password) {
        return change(() -> {
            Auth method = security.auth == Auth.NONE ? Auth.MD5 : security.auth;
            auth(password.isEmpty() ? Auth.NONE : method, password);
        });
    }

    /** Sets how {@code PJLINK 2} is met when the method does not know it; at first with {@code PJLINK ERRA}. */
    public PjlinkDevice probeReaction(ProbeReaction reaction) {
        return change(() -> security.probeReaction = reaction);
    }

    /** Uses these 8 hex digits in every greeting, to replay a published example. */
    public PjlinkDevice fixedChallenge(String hex) {
        require(hex.matches("\\p{XDigit}{8}"), "a challenge is 8 hex digits");
        return change(() -> security.fixedChallenge = hex);
    }

    /** Uses these 32 hex digits in every answer to {@code PJLINK 2}. */
    public PjlinkDevice fixedRandom(String hex) {
        require(hex.matches("\\p{XDigit}{32}"), "the random number is 32 hex digits");
        return change(() -> security.fixedRandom = hex);
    }

    // UDP, which only a class 2 device speaks

    /** Sends notifications to a loopback address, from the address that the device listens on. */
    public PjlinkDevice notifyTo(InetSocketAddress controller) {
        require(
                !controller.isUnresolved() && controller.getAddress().isLoopbackAddress(),
                "notifications go to loopback addresses only");
        return change(() -> {
            if (!datagrams.isBound()) {
                datagrams.bind(new InetSocketAddress(socketAddress().getAddress(), 0), false);
            }
            datagrams.target = controller;
        });
    }

    /** Sends {@code %2LKUP} to where notifications go, as {@link #replug} does. */
    public PjlinkDevice announce() {
        return change(this::linkUp);
    }

    /** Returns the AMX beacon that names this device, for {@link #beacon}. */
    public Beacon amxBeacon(InetSocketAddress target) {
        return simulator.call(() -> Beacon.of(
                target,
                datagrams.mac,
                projector.texts.getOrDefault("INF1", ""),
                projector.texts.getOrDefault("INF2", "")));
    }

    /**
     * Answers {@code %2SRCH} on a UDP port, and returns that port; 0 takes a free one. It hears what is sent to its own
     * address and, on Linux, to 127.255.255.255.
     */
    public int answerSearch(int port) {
        return simulator.call(
                () -> datagrams.bind(new InetSocketAddress(socketAddress().getAddress(), port), true));
    }

    // Misbehaviour

    public PjlinkDevice enable(Quirk... quirks) {
        return change(() -> {
            Arrays.stream(quirks).forEach(quirk -> projector.quirks.put(quirk, quirk.defaultTime()));
            updateNetwork();
        });
    }

    /** Enables a quirk with another time than its own. */
    public PjlinkDevice enable(Quirk quirk, Duration time) {
        require(!quirk.defaultTime().isZero(), "this quirk has no time");
        return change(() -> projector.quirks.put(quirk, checked(time)));
    }

    public PjlinkDevice disable(Quirk... quirks) {
        return change(() -> {
            Arrays.stream(quirks).forEach(projector.quirks::remove);
            if (!projector.has(Quirk.HANGS_ON_FREQUENT_POLLS)) {
                projector.recover();
            }
            updateNetwork();
        });
    }

    /**
     * Answers commands that begin with {@code prefix}, such as {@code "%1LAMP"}, by a line and a CR, and does not carry
     * them out. Authentication comes first. Of several overrides that fit, the newest is used.
     */
    public PjlinkDevice override(String prefix, String line) {
        return override(prefix, terminated(line));
    }

    /** As {@link #override(String, String)}, with exactly these bytes. */
    public PjlinkDevice override(String prefix, byte[] reply) {
        return change(() -> overrides.add(new Overrides.Rule(prefix, reply, false)));
    }

    /** As {@link #override(String, String)}, for the next such command only. */
    public PjlinkDevice overrideOnce(String prefix, String line) {
        return change(() -> overrides.add(new Overrides.Rule(prefix, terminated(line), true)));
    }

    /** Neither carries out nor answers commands that begin with {@code prefix}. */
    public PjlinkDevice ignore(String prefix) {
        return override(prefix, new byte[0]);
    }

    public PjlinkDevice clearOverrides() {
        return change(overrides::clear);
    }

    @Override
    protected Session newSession(Link link) {
        return new PjlinkSession(link, projector, security, overrides);
    }

    @Override
    protected boolean isBlocked() {
        return projector.isBlocked();
    }

    @Override
    protected boolean isDeaf() {
        return projector.isDeaf();
    }

    @Override
    protected void linkUp() {
        datagrams.announce("%2LKUP=" + datagrams.mac);
    }

    @Override
    protected void closed() {
        datagrams.close();
    }

    private void updateNetwork() {
        network(projector.power != Power.STANDBY || !projector.has(Quirk.NETWORK_OFF_IN_STANDBY));
    }

    private PjlinkDevice change(Runnable change) {
        simulator.run(change);
        return this;
    }

    private static byte[] terminated(String line) {
        return (line + "\r").getBytes(StandardCharsets.UTF_8);
    }

    private static Duration checked(Duration time) {
        require(!time.isNegative() && time.toDays() <= 365, "a time must be between zero and a year");
        return time;
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
