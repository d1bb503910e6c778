package org.displayhub.simulator.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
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

/** Six projectors and a video wall, known to the hub while the configuration {@code org.displayhub.demo} exists. */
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
            publishPjlink();
            publishHitachi();
            publishWall();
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

    private void publishPjlink() throws IOException {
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
    }

    private void publishHitachi() throws IOException {
        HitachiDevice studio = start(Model.MP_TW4011).lampHours(3131).filterHours(420);
        publish(
                "studio",
                studio,
                Map.of(
                        "label",
                        "Design studio",
                        "driver",
                        "hitachi",
                        "model",
                        "maxell-mp-tw4011",
                        "address",
                        studio.address()));
        HitachiDevice theatre =
                start(Model.LWU701I).password(PASSWORD).lampHours(1460).filterHours(310);
        publish(
                "theatre",
                theatre,
                Map.of(
                        "label",
                        "Theatre",
                        "driver",
                        "hitachi-9715",
                        "model",
                        "christie-lwu701i",
                        "address",
                        theatre.address9715(),
                        "password",
                        PASSWORD));
        HitachiDevice workshop = start(Model.OLDER).lampHours(1985).filterHours(95);
        publish(
                "workshop",
                workshop,
                Map.of("label", "Workshop", "driver", "hitachi", "address", workshop.serialServer()));
    }

    private void publishWall() throws IOException {
        LgChain chain = LgChain.start(simulator, org.displayhub.simulator.lg.Model.SIGNAGE, 4);
        chain.logLimit(0);
        for (LgSet set : chain.sets()) {
            set.startUp(WARM_UP);
            announce(
                    "wall-" + set.id(),
                    Map.of(
                            "label",
                            "Video wall " + set.id(),
                            "driver",
                            "lg",
                            "model",
                            "signage",
                            "address",
                            chain.address(),
                            "options.setId",
                            String.valueOf(set.id()),
                            "groups",
                            "wall"));
        }
    }

    private PjlinkDevice start(Profile profile) {
        return PjlinkDevice.start(simulator, profile).warmUp(WARM_UP).cooling(COOLING);
    }

    private HitachiDevice start(Model model) {
        return HitachiDevice.start(simulator, model).warmUp(WARM_UP).cooling(COOLING);
    }

    private void publish(String id, String label, PjlinkDevice device, Map<String, String> more) throws IOException {
        device.name(label).text("SNUM", "DEMO-" + id);
        Map<String, String> properties = new HashMap<>(more);
        properties.putAll(Map.of("label", label, "driver", "pjlink", "address", device.address()));
        publish(id, device, properties);
    }

    private void publish(String id, SimulatedDevice device, Map<String, String> properties) throws IOException {
        device.logLimit(0);
        if (!announce(id, properties)) {
            device.close();
        }
    }

    private boolean announce(String id, Map<String, String> properties) throws IOException {
        boolean added = displays.add(id, properties);
        if (!added) {
            LOG.warn("The demo leaves out its display '{}', because one of that name is configured", id);
        }
        return added;
    }
}
