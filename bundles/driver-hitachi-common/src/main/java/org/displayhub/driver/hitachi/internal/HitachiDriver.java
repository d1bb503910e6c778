package org.displayhub.driver.hitachi.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.displayhub.driver.hitachi.internal.model.HitachiModels;
import org.displayhub.driver.hitachi.internal.model.Model;
import org.displayhub.driver.hitachi.internal.wire.Line;
import org.displayhub.driver.hitachi.internal.wire.Port;
import org.displayhub.driver.models.internal.Catalog;

/** The driver {@code hitachi} or {@code hitachi-9715}. Each has a bundle of its own, which registers a subclass. */
public class HitachiDriver implements ModelDriver, DiscoveringDriver {
    /** The projector hangs up after 30 s of silence; closing first keeps a command from running into that. */
    static final Timing TIMING = Timing.DEFAULT.withGap(Duration.ofMillis(40)).withIdle(Duration.ofSeconds(25));

    private final Port port;
    private final Catalog<Model> models;
    private final boolean builtInOnly;

    public HitachiDriver(Port port) {
        this(port, List.of());
    }

    private HitachiDriver(Port port, List<Path> modelFiles) {
        this.port = port;
        this.models = HitachiModels.load(modelFiles);
        this.builtInOnly = modelFiles.isEmpty();
    }

    @Override
    public DriverSpec spec() {
        DriverSpec spec = switch (port) {
            case BARE ->
                DriverSpec.of("hitachi", "Hitachi family, RS-232 and TCP 23", 23)
                        .withSerial(Address.Line.of(19_200));
            case NUMBERED -> DriverSpec.of("hitachi-9715", "Hitachi family, TCP 9715", 9715);
        };
        return spec.withModels(models.ids())
                .withProblems(models.problems())
                .withOptions(WakeOnLan.MAC_ADDRESS, WakeOnLan.TARGET)
                .withTiming(TIMING);
    }

    @Override
    public Device open(DeviceContext context) {
        return new Projector(context, models.get(context.config().model()), new Line(port, context));
    }

    @Override
    public Step<Done> recognise(Probe probe) {
        return Recogniser.recognise(port, probe);
    }

    @Override
    public Optional<String> modelOf(Map<String, String> properties) {
        return Recogniser.modelOf(models.ids(), properties);
    }

    @Override
    public String modelFolder() {
        return HitachiModels.FOLDER;
    }

    @Override
    public DisplayDriver withModels(List<Path> files) {
        // Reading the tables a second time would lengthen every swap.
        return builtInOnly && files.isEmpty() ? this : new HitachiDriver(port, files);
    }
}
