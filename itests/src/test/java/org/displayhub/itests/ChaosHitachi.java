package org.displayhub.itests;

import static org.displayhub.itests.ChaosTarget.any;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Action;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;

/** A Maxell projector on one of its ports. Every other one wants a password. */
record ChaosHitachi(HitachiDevice device, Port port) implements ChaosTarget {
    private static final int INPUT = 0x2000;
    private static final int BRIGHTNESS = 0x2003;
    private static final int CONTRAST = 0x2004;
    private static final int AUTO_ADJUST = 0x200A;
    private static final int FOCUS = 0x2400;
    private static final int BLANK = 0x3020;
    private static final Map<Integer, String> INPUTS = Map.of(0x00, "computer1", 0x03, "hdmi1", 0x0D, "hdmi2");
    private static final Menu MENU = new Menu(
            Map.of(
                    "input", List.of("computer1", "hdmi1", "hdmi2"),
                    "video-mute", List.of("true", "false"),
                    "brightness", List.of("-3", "-1", "0", "1", "3")),
            List.of("contrast", "focus"),
            Map.of("auto-adjust", ""));

    ChaosHitachi(Simulator simulator, Port port, int number) {
        this(
                HitachiDevice.start(simulator, Model.MP_TW4011)
                        .password(SwapLoad.PASSWORD)
                        .auth(port, number % 2 == 0 ? Auth.OFF : Auth.ON)
                        .warmUp(TRANSITION)
                        .cooling(TRANSITION)
                        .power(Power.ON),
                port);
    }

    @Override
    public String driver() {
        return port == Port.TCP_23 ? "hitachi" : "hitachi-9715";
    }

    @Override
    public Menu menu() {
        return MENU;
    }

    @Override
    public long gap() {
        return 40;
    }

    @Override
    public Map<String, Object> fields(int display) {
        return Map.of("address", device.address(port), "model", "maxell-mp-tw4011", "password", SwapLoad.PASSWORD);
    }

    @Override
    public Map<String, String> state(int display) {
        return Map.of(
                "power", device.power() == Power.ON || device.power() == Power.WARMING ? "on" : "off",
                "input", INPUTS.get(device.value(INPUT)),
                "video-mute", "" + (device.value(BLANK) == 1),
                "brightness", "" + device.value(BRIGHTNESS),
                "contrast", "" + device.value(CONTRAST),
                "focus", "" + device.value(FOCUS),
                "auto-adjust", "" + device.carriedOut(Action.EXECUTE, AUTO_ADJUST));
    }

    @Override
    public String junk(Random random) {
        return any(List.of("\0", "\0\u00ffU", "\u00aa\u00fe\r\n", "ready\r\n"), random);
    }

    @Override
    public void busy(String request, Random random) {
        device.mishap(any(List.of(Mishap.NAK, Mishap.BUSY, Mishap.NOT_NOW), random), 1);
    }

    @Override
    public void stray(Random random) {
        device.mishap(Mishap.STALE_REPLY, 1);
    }

    @Override
    public void behave() {
        device.clearMishaps();
    }

    @Override
    public void boot(boolean on) {
        device.power(Power.STANDBY).value(INPUT, 0).pressPower(on);
    }
}
