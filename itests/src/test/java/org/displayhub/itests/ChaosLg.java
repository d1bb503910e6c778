package org.displayhub.itests;

import static org.displayhub.itests.ChaosTarget.any;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;

/** LG signage. Every fourth line is a chain of two. */
record ChaosLg(LgChain device, AtomicIntegerArray presses) implements ChaosTarget {
    private static final int INFO_KEY = 0xaa;
    private static final Map<Integer, String> INPUTS = Map.of(0x90, "hdmi1", 0x91, "hdmi2", 0xc0, "displayport");
    private static final Menu MENU = new Menu(
            Map.of(
                    "input", List.of("hdmi1", "hdmi2", "displayport"),
                    "video-mute", List.of("true", "false"),
                    "brightness", List.of("10", "30", "50", "70", "90")),
            List.of("volume"),
            Map.of("key", "info"));

    ChaosLg(Simulator simulator, int number) {
        this(
                LgChain.start(simulator, Model.SIGNAGE, number % 4 == 0 ? 2 : 1)
                        .each(set -> set.startUp(TRANSITION).coolDown(TRANSITION))
                        .power(Power.ON),
                new AtomicIntegerArray(2));
    }

    @Override
    public String driver() {
        return "lg";
    }

    @Override
    public Menu menu() {
        return MENU;
    }

    @Override
    public long gap() {
        return 100;
    }

    @Override
    public int displays() {
        return device.sets().size();
    }

    @Override
    public Map<String, Object> fields(int display) {
        return Map.of("address", device.address());
    }

    @Override
    public Map<String, Object> options(int display) {
        return Map.of("setId", display + 1);
    }

    @Override
    public Map<String, String> state(int display) {
        LgSet set = device.set(display + 1);
        // A set counts presses by searching its log, which also forgets the oldest.
        int pressed = presses.addAndGet(display, set.presses(INFO_KEY));
        set.clearLog();
        return Map.of(
                "power", set.power() == Power.ON || set.power() == Power.STARTING ? "on" : "off",
                "input", INPUTS.get(set.value("xb")),
                "video-mute", "" + (set.value("kd") == 1),
                "brightness", "" + set.value("kh"),
                "volume", "" + set.value("kf"),
                "key", "" + pressed);
    }

    @Override
    public String junk(Random random) {
        return any(List.of("\r\n", "\0\u00ff", "xx", "f 01 O", "kf 01 ff\r"), random);
    }

    @Override
    public void busy(String request, Random random) {
        device.each(set -> set.mishap(Mishap.REFUSE, 1, ""));
    }

    @Override
    public void stray(Random random) {
        Mishap mishap = any(List.of(Mishap.LATE_REPLY, Mishap.DOUBLE_REPLY, Mishap.CUT_REPLY), random);
        device.each(set -> set.mishap(mishap, 1, ""));
    }

    @Override
    public void behave() {
        device.each(LgSet::clearMishaps);
    }

    @Override
    public void boot(boolean on) {
        device.each(set -> set.power(Power.STANDBY).value("xb", 0x90).pressPower(on));
    }
}
