package org.displayhub.simulator.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Three simulated projectors, known to the hub for as long as the configuration {@code org.displayhub.demo} exists. */
@Component(configurationPid = "org.displayhub.demo", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Demo {
    private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
    private static final Duration WARM_UP = Duration.ofSeconds(4);
    private static final Duration COOLING = Duration.ofSeconds(3);
    private static final String PASSWORD = "JBMIAProjectorLink";

    private final Simulator simulator = new Simulator();
    private final DemoDisplays displays;

    @Activate
    public Demo(@Reference DemoDisplays displays) throws IOException {
        this.displays = displays;
        try {
            publish(
                    "hall",
                    "Lecture hall",
                    start(Profile.MAXELL).auth(Auth.MD5, PASSWORD),
                    Map.of("password", PASSWORD, "groups", "teaching"));
            publish("lab", "Physics lab", start(Profile.CHRISTIE).lamps(2750), Map.of("groups", "teaching"));
            publish(
                    "foyer",
                    "Foyer",
                    start(Profile.CLASS2).auth(Auth.SHA256, PASSWORD).lamps(830, 790),
                    Map.of("password", PASSWORD));
        } catch (IOException | RuntimeException e) {
            // A component that fails to activate is not deactivated.
            deactivate();
            throw e;
        }
    }

    @Deactivate
    void deactivate() throws IOException {
        try (simulator) {
            displays.removeAll();
        }
    }

    private PjlinkDevice start(Profile profile) {
        PjlinkDevice device = PjlinkDevice.start(simulator, profile);
        device.logLimit(0);
        return device.warmUp(WARM_UP).cooling(COOLING);
    }

    private void publish(String id, String label, PjlinkDevice device, Map<String, String> more) throws IOException {
        device.name(label).text("SNUM", "DEMO-" + id);
        Map<String, String> properties = new HashMap<>(more);
        properties.putAll(Map.of("label", label, "driver", "pjlink", "address", device.address()));
        if (!displays.add(id, properties)) {
            LOG.warn("The demo leaves out its display '{}', because one of that name is configured", id);
            device.close();
        }
    }
}
