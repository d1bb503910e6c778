package org.displayhub.driver.hitachi.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Port;

/** Tells a projector of the family from whatever else is at an address. The protocol cannot say which one it is. */
final class Recogniser {
    private Recogniser() {}

    /** Logs in with the blank password, which port 9715 asks for as it leaves the factory. */
    static Step<Done> recognise(Port port, Probe probe) {
        // Both ports have every command, but only on 9715 does a reply name its request.
        Finding device = Finding.DEVICE.withRank(port == Port.NUMBERED ? Finding.NATIVE + 1 : Finding.NATIVE);
        Line line = new Line(port, probe.address(), "", new HashMap<>());
        probe.logIn(line::handshake, line::seal);
        return line.proveProjector()
                .map(proven -> device)
                .recover(Failure.Kind.DENIED, locked -> Step.of(device.needingPassword()))
                .accept(probe::found);
    }

    /** Finds the model whose id is the device's {@code modelId}, with or without a brand in front. */
    static Optional<String> modelOf(List<String> models, Map<String, String> properties) {
        String named = bare(properties.getOrDefault("modelId", ""));
        return models.stream()
                .filter(id -> named.equals(bare(id)) || named.equals(bare(id.substring(id.indexOf('-') + 1))))
                .findFirst();
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
