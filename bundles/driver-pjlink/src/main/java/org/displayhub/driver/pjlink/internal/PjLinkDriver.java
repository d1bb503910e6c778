package org.displayhub.driver.pjlink.internal;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Search;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.Timing;
import org.osgi.service.component.annotations.Component;

/** The driver {@code pjlink}. */
@Component(service = DisplayDriver.class)
public final class PjLinkDriver implements DiscoveringDriver {
    static final int PORT = 4352;

    /** Many devices serve one connection at a time, so ours ends soon after each burst. */
    static final Timing TIMING = Timing.DEFAULT.withIdle(Duration.ofSeconds(1));

    private final RandomGenerator random;

    public PjLinkDriver() {
        this(new SecureRandom());
    }

    PjLinkDriver(RandomGenerator random) {
        this.random = random;
    }

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("pjlink", "PJLink class 1 and 2", PORT)
                .withOptions(Options.AUTH, Options.CHARSET, Options.NOTIFICATION_PORT)
                .withTiming(TIMING);
    }

    @Override
    public Device open(DeviceContext context) {
        return new Projector(
                context, Options.of(context.config(), context.timing().timeout()), random);
    }

    @Override
    public Step<Done> recognise(Probe probe) {
        return new Recogniser(probe).run();
    }

    @Override
    public Optional<Search> search() {
        return Optional.of(Recogniser.SEARCH);
    }

    @Override
    public Optional<Map<String, String>> announced(byte[] datagram) {
        return Recogniser.announced(datagram);
    }
}
