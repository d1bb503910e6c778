package org.displayhub.simulator.internal;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.simulator.pjlink.Quirk;

/** PJLink projectors on the command line. */
final class PjlinkFamily implements Family<PjlinkDevice> {
    @Override
    public String name() {
        return "PJLink";
    }

    @Override
    public List<String> profiles() {
        return Stream.of(Profile.values()).map(Words::name).toList();
    }

    @Override
    public int defaultPort() {
        return 4352;
    }

    @Override
    public List<Setting<PjlinkDevice>> settings() {
        return PjlinkSettings.ALL;
    }

    @Override
    public String vocabulary() {
        return "Quirks: " + Words.names(Quirk.class) + ".";
    }

    @Override
    public PjlinkDevice start(Simulator simulator, String profile, InetSocketAddress address, int number) {
        return PjlinkDevice.start(simulator, Words.choice(Profile.class, profile), address)
                .warmUp(TRANSITION)
                .cooling(TRANSITION)
                .mac(Family.mac(number))
                .text("SNUM", "SIM%04d".formatted(number));
    }

    @Override
    public String status(PjlinkDevice device) {
        return "power=%s input=%s video-mute=%s audio-mute=%s freeze=%s volume=%d"
                .formatted(
                        Words.name(device.power()),
                        device.input(),
                        device.videoMuted(),
                        device.audioMuted(),
                        device.frozen(),
                        device.speakerVolume());
    }
}
