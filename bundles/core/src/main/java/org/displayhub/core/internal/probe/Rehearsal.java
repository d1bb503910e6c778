package org.displayhub.core.internal.probe;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.Action;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Status;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.Probes.Trial;
import org.displayhub.core.internal.config.ConfigCheck;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Session;

/** First contact with a display that is not stored: one read, which decides its status, and then its properties. */
record Rehearsal(DisplayConfig config) implements Errand<Trial> {

    @Override
    public String driver() {
        return config.driver();
    }

    @Override
    public Duration limit() {
        return Duration.ofMinutes(1);
    }

    @Override
    public Session.Setup setup(DriverSpec spec) {
        Address address = ConfigCheck.against(config, spec);
        DisplayConfig withModel = config.model().isEmpty() && !spec.models().isEmpty()
                ? config.withModel(spec.models().get(0))
                : config;
        return new Session.Setup(
                withModel, address, Tuning.of(config, spec.timing()).timing(), List.of(), new ConcurrentHashMap<>());
    }

    @Override
    public Device open(DisplayDriver driver, DeviceContext context) {
        return new Contact(driver.open(context), context);
    }

    @Override
    public Trial ended(Ending ending, Scratch learned) {
        Status status = Status.ONLINE;
        if (ending.is(Failure.Kind.DENIED) || ending.is(Failure.Kind.INVALID)) {
            status = Status.misconfigured(ending.why());
        } else if (ending instanceof Ending.Failed) {
            status = Status.unreachable(ending.why());
        }
        return new Trial(status, learned.snapshot().properties());
    }

    @Override
    public Trial inUse(String why) {
        return failed(Status.misconfigured(why));
    }

    @Override
    public Trial failed(Status why) {
        return new Trial(why, Map.of());
    }

    private record Contact(Device device, DeviceContext context) implements Reader {

        @Override
        public Step<Done> identify() {
            Optional<Channel> telling = context.channels().stream()
                    .filter(channel -> channel.actions().contains(Action.GET))
                    .min(Comparator.comparing(channel -> !channel.id().equals(Channels.POWER.id())));
            if (telling.isEmpty()) {
                return Step.fail(Failure.Kind.INVALID, "the display has no channel that could be read");
            }
            Channel channel = telling.get();
            return Reader.harmless(device.read(channel))
                    .accept(value -> context.report(channel.id(), value))
                    .either(Step::of, failure -> isAnswer(failure) ? Step.done() : Step.fail(failure))
                    // The pause lets the reading arrive in core, where the driver will look for it.
                    .andThen(() -> Step.pause(Duration.ZERO))
                    .andThen(() -> Reader.harmless(device.identify()).either(Step::of, failure -> Step.done()));
        }

        @Override
        public Optional<Step<Done>> handshake() {
            return device.handshake();
        }

        @Override
        public Request seal(Request request) {
            return device.seal(request);
        }

        private static boolean isAnswer(Failure failure) {
            return switch (failure.kind()) {
                case UNSUPPORTED, REFUSED, UNAVAILABLE, GARBLED -> true;
                case INVALID, DENIED, SILENT, UNCONFIRMED, UNREACHABLE -> false;
            };
        }
    }
}
