package org.displayhub.driver.lg.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.displayhub.api.Address;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.ModelDriver;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.Timing;
import org.displayhub.api.driver.WakeOnLan;
import org.displayhub.driver.lg.internal.model.LgModels;
import org.displayhub.driver.lg.internal.model.Model;
import org.displayhub.driver.lg.internal.wire.Addressee;
import org.displayhub.driver.lg.internal.wire.Recogniser;
import org.displayhub.driver.models.internal.Catalog;
import org.osgi.service.component.annotations.Component;

/** The driver {@code lg}. */
@Component(service = DisplayDriver.class)
public final class LgDriver implements ModelDriver, DiscoveringDriver {
    /** A transition has room for the longest power-on delay, 250 s, and a start-up. */
    private static final Timing TIMING = Timing.DEFAULT
            .withGap(Duration.ofMillis(100))
            .withTimeout(Duration.ofSeconds(3))
            .withDrain(Duration.ofMillis(300))
            .withTransition(Duration.ofMinutes(5));

    private final Catalog<Model> models;
    private final boolean builtInOnly;

    public LgDriver() {
        this(List.of());
    }

    private LgDriver(List<Path> modelFiles) {
        this.models = LgModels.load(modelFiles);
        this.builtInOnly = modelFiles.isEmpty();
    }

    @Override
    public DriverSpec spec() {
        return DriverSpec.of("lg", "LG TVs and signage", 9761)
                .withSerial(Address.Line.of(9600))
                .withModels(models.ids())
                .withProblems(models.problems())
                .withOptions(
                        Addressee.SET_ID,
                        Addressee.THREE_DIGIT_ID,
                        Addressee.UNPADDED_DATA,
                        PowerSwitch.KEYS,
                        PowerSwitch.START_UP,
                        WakeOnLan.MAC_ADDRESS,
                        WakeOnLan.TARGET,
                        LgModels.INVERTED_WAKE_ON_LAN)
                .withTiming(TIMING);
    }

    @Override
    public Device open(DeviceContext context) {
        Screen screen = screen(context);
        context.declare(screen.model().channels());
        if (!screen.line().set().isEveryone()) {
            return screen;
        }
        context.standsForNeighbours();
        return new Broadcast(screen, this::screen);
    }

    @Override
    public Step<Done> recognise(Probe probe) {
        return new Recogniser(probe, Recogniser.USUAL_IDS).run();
    }

    @Override
    public String modelFolder() {
        return LgModels.FOLDER;
    }

    @Override
    public DisplayDriver withModels(List<Path> files) {
        // Reading the tables a second time would lengthen every swap.
        return builtInOnly && files.isEmpty() ? this : new LgDriver(files);
    }

    private Screen screen(DeviceContext context) {
        return new Screen(context, models.get(context.config().model()));
    }
}
