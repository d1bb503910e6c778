package org.displayhub.itests;

import static org.displayhub.itests.ChaosTarget.any;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.simulator.pjlink.Quirk;

/** A PJLink projector. They take turns at no password, MD5 and SHA-256. */
record ChaosPjlink(PjlinkDevice device) implements ChaosTarget {
    private static final Menu MENU = new Menu(
            Map.of("input", List.of("11", "21", "31"), "video-mute", List.of("true", "false")),
            List.of("volume"),
            Map.of());

    ChaosPjlink(Simulator simulator, int number) {
        this(PjlinkDevice.start(simulator, Profile.CLASS2)
                .auth(List.of(Auth.NONE, Auth.MD5, Auth.SHA256).get(number % 3), SwapLoad.PASSWORD)
                .warmUp(TRANSITION)
                .cooling(TRANSITION)
                .power(Power.ON));
    }

    @Override
    public String driver() {
        return "pjlink";
    }

    @Override
    public Menu menu() {
        return MENU;
    }

    @Override
    public long gap() {
        return 0;
    }

    @Override
    public Map<String, Object> fields(int display) {
        return Map.of("address", device.address(), "password", SwapLoad.PASSWORD);
    }

    @Override
    public Map<String, Object> options(int display) {
        return Map.of("notificationPort", 0);
    }

    @Override
    public Map<String, String> state(int display) {
        return Map.of(
                "power",
                device.power() == Power.ON || device.power() == Power.WARMING ? "on" : "off",
                "input",
                device.input(),
                "video-mute",
                "" + device.videoMuted(),
                "volume",
                "" + device.speakerVolume());
    }

    @Override
    public String junk(Random random) {
        return any(List.of("\r\n", "\0\0", "\u00ff\u00fe#\r", "link is up\r", "%1\r", "\u00ff\u00fe"), random);
    }

    @Override
    public void busy(String request, Random random) {
        if (!request.isEmpty()) {
            device.override(request, request.substring(0, "%1POWR".length()) + "=ERR3");
        }
    }

    @Override
    public void stray(Random random) {
        device.enable(Quirk.STATUS_BEFORE_REPLY).faults().junk("%2RRES=640x480\r");
    }

    @Override
    public void behave() {
        device.clearOverrides().disable(Quirk.STATUS_BEFORE_REPLY);
    }

    @Override
    public void boot(boolean on) {
        device.power(Power.STANDBY).input("11").pressPower(on);
    }
}
