package org.displayhub.simulator.pjlink;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.displayhub.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** The machine behind the protocol: its state, and how that moves with time. */
final class Projector {
    final Map<Quirk, Duration> quirks = new EnumMap<>(Quirk.class);
    /** The values that only a person changes, by the body of their query. */
    final Map<String, String> texts = new HashMap<>(Map.of(
            "NAME", "Projector",
            "INFO", "Simulated",
            "SNUM", "SIM0001",
            "SVER", "",
            "RLMP", "",
            "RFIL", "",
            "IRES", "1920x1080",
            "RRES", "1920x1200"));
    /** Names by code. */
    final Map<String, String> inputs = new LinkedHashMap<>();

    int pjlinkClass = 1;
    Power power = Power.STANDBY;
    String input = "11";
    boolean videoMuted;
    boolean audioMuted;
    String lastMuteSet = "10";
    boolean frozen;
    int speakerVolume = 10;
    int microphoneVolume = 10;
    boolean hasMicrophone = true;
    String errors = "000000";
    List<Integer> lampHours = List.of(1200);
    int filterHours = 300;
    Duration warmUp = Duration.ZERO;
    Duration cooling = Duration.ZERO;
    Duration inputSwitch = Duration.ZERO;
    boolean hung;
    Consumer<String> notifier = message -> {};
    Runnable powerObserver = () -> {};

    private final Simulator simulator;
    private final Map<String, Long> lastPolled = new HashMap<>();
    private Simulator.@Nullable Timer transition;
    private Simulator.@Nullable Timer switching;
    private long deafUntil;
    private long blockedUntil;
    private long ignoreOnUntil;

    Projector(Simulator simulator) {
        this.simulator = simulator;
    }

    boolean has(Quirk quirk) {
        return quirks.containsKey(quirk);
    }

    /** Returns the quirk's time, or zero while it is off. */
    Duration time(Quirk quirk) {
        return quirks.getOrDefault(quirk, Duration.ZERO);
    }

    boolean isReady() {
        return power == Power.ON && switching == null;
    }

    boolean isDeaf() {
        return (hung && has(Quirk.HANGS_ON_FREQUENT_POLLS))
                || (simulator.now() < deafUntil && has(Quirk.DEAF_AFTER_POWER_CHANGE))
                || (power == Power.STANDBY && has(Quirk.DEAF_IN_STANDBY));
    }

    boolean isBlocked() {
        return simulator.now() < blockedUntil && has(Quirk.BLOCKED_AFTER_PROBE);
    }

    void probeMisunderstood() {
        blockedUntil = deadline(Quirk.BLOCKED_AFTER_PROBE);
    }

    /** Starts warm-up or cooling; returns false if the opposite is under way. */
    boolean requestPower(boolean on) {
        if (on == power.isLit()) {
            if (power == Power.STANDBY) {
                // Calls off a lagging start.
                hold(power);
            }
        } else if (power == Power.ON) {
            pass(Power.COOLING, cooling, Power.STANDBY);
        } else if (power != Power.STANDBY) {
            return false;
        } else if (transition == null && !(has(Quirk.IGNORES_ON_AFTER_COOLING) && simulator.now() < ignoreOnUntil)) {
            later(time(Quirk.POWER_ON_LAGS), () -> pass(Power.WARMING, warmUp, Power.ON));
        }
        return true;
    }

    /** Goes to a state and stays there. */
    void hold(Power state) {
        if (transition != null) {
            transition.cancel();
            transition = null;
        }
        Power before = power;
        power = state;
        frozen &= state == Power.ON;
        if (before == Power.COOLING && state == Power.STANDBY) {
            ignoreOnUntil = deadline(Quirk.IGNORES_ON_AFTER_COOLING);
        }
        powerObserver.run();
        if (before.isLit() != state.isLit()) {
            notifier.accept("%2POWR=" + (state.isLit() ? 1 : 0));
        }
    }

    void switchInput(String code, Duration time) {
        if (switching != null) {
            switching.cancel();
            switching = null;
        }
        if (!time.isZero()) {
            switching = simulator.after(time, () -> switchInput(code, Duration.ZERO));
            return;
        }
        if (has(Quirk.INPUT_RELEASES_MUTE)) {
            mute("30");
        }
        if (!code.equals(input)) {
            input = code;
            frozen = false;
            notifier.accept("%2INPT=" + code);
        }
    }

    /** Takes a parameter of {@code AVMT}. */
    void mute(String code) {
        boolean on = code.charAt(1) == '1';
        videoMuted = code.charAt(0) == '2' ? videoMuted : on;
        audioMuted = code.charAt(0) == '1' ? audioMuted : on;
        lastMuteSet = code;
    }

    void setErrors(String digits) {
        if (!digits.equals(errors)) {
            errors = digits;
            notifier.accept("%2ERST=" + digits);
        }
    }

    /** Takes entries like {@code 31} or {@code 31=HDMI 1}. */
    void setInputs(String... entries) {
        inputs.clear();
        for (String entry : entries) {
            String code = entry.substring(0, 2);
            inputs.put(code, entry.length() > 2 ? entry.substring(3) : "Input " + code);
        }
    }

    /** Notes a query that some network interfaces cannot take often. */
    void polled(String body) {
        if (has(Quirk.HANGS_ON_FREQUENT_POLLS)) {
            Long tooSoonUntil = lastPolled.put(body, deadline(Quirk.HANGS_ON_FREQUENT_POLLS));
            hung |= tooSoonUntil != null && simulator.now() < tooSoonUntil;
        }
    }

    void recover() {
        hung = false;
        lastPolled.clear();
    }

    private void pass(Power through, Duration time, Power end) {
        hold(through);
        deafUntil = deadline(Quirk.DEAF_AFTER_POWER_CHANGE);
        later(time, () -> hold(end));
    }

    private void later(Duration time, Runnable step) {
        if (time.isZero()) {
            step.run();
        } else {
            transition = simulator.after(time, step);
        }
    }

    private long deadline(Quirk quirk) {
        return simulator.now() + time(quirk).toNanos();
    }
}
