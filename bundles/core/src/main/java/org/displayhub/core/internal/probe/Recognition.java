package org.displayhub.core.internal.probe;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.Probes.End;
import org.displayhub.api.spi.Probes.Result;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Session;

/** One driver's look at one address. */
final class Recognition implements Errand<Result> {
    private static final int MAX_FINDINGS = 1000;
    private static final Duration DEVICE_LIMIT = Duration.ofMinutes(1);
    private static final Duration LINE_LIMIT = Duration.ofMinutes(20);

    private final String driver;
    private final Address address;
    private final Duration timeout;
    private final boolean wholeLine;
    private final Consumer<Finding> progress;
    private final Map<Map<String, Value>, Finding> findings = new LinkedHashMap<>();
    private volatile boolean connected;

    /** Calls {@code progress} on the driver's thread. */
    Recognition(String driver, Address address, Duration timeout, boolean wholeLine, Consumer<Finding> progress) {
        this.driver = driver;
        this.address = address;
        this.timeout = timeout;
        this.wholeLine = wholeLine;
        this.progress = progress;
    }

    @Override
    public String driver() {
        return driver;
    }

    @Override
    public Duration limit() {
        return (wholeLine ? LINE_LIMIT : DEVICE_LIMIT).plus(timeout.multipliedBy(2));
    }

    @Override
    public Session.Setup setup(DriverSpec spec) {
        if (!spec.schemes().contains(address.scheme())) {
            throw HubException.invalid(
                    "address", "driver " + driver + " takes only " + String.join(", ", spec.schemes()));
        }
        return new Session.Setup(
                DisplayConfig.of("probe", driver, address.endpoint()),
                address,
                spec.timing().withTimeout(timeout),
                List.of(),
                new ConcurrentHashMap<>());
    }

    @Override
    public Device open(DisplayDriver serving, DeviceContext context) {
        if (serving instanceof DiscoveringDriver recogniser) {
            return new Attempt(recogniser);
        }
        throw HubException.invalid("driver", driver + " cannot recognise devices");
    }

    @Override
    public Result ended(Ending ending, Scratch learned) {
        if (!(ending instanceof Ending.Failed failed)) {
            return result(End.ASKED, "");
        } else if (failed.failure().equals(Reader.HARMFUL)) {
            return result(End.FAILED, ending.why());
        }
        return result(!connected && ending.is(Failure.Kind.UNREACHABLE) ? End.UNREACHABLE : End.ASKED, ending.why());
    }

    @Override
    public Result inUse(String why) {
        return result(End.IN_USE, why);
    }

    @Override
    public Result failed(Status why) {
        return result(End.FAILED, why.message());
    }

    private synchronized Result result(End end, String message) {
        return new Result(end, List.copyOf(findings.values()), message);
    }

    private synchronized void keep(Finding finding) {
        boolean fits = findings.size() < MAX_FINDINGS || findings.containsKey(finding.options());
        if (fits && !finding.equals(findings.put(finding.options(), finding))) {
            progress.accept(finding);
        }
    }

    /** The try of one version of the driver. */
    private final class Attempt implements Reader, Probe {
        private final DiscoveringDriver recogniser;
        private Supplier<Optional<Step<Done>>> handshake = Optional::empty;
        private UnaryOperator<Request> seal = request -> request;

        Attempt(DiscoveringDriver recogniser) {
            this.recogniser = recogniser;
        }

        @Override
        public Step<Done> identify() {
            return Reader.harmless(recogniser.recognise(this));
        }

        /** There always is one, so that no display inherits a connection that had not its own. */
        @Override
        public Optional<Step<Done>> handshake() {
            connected = true;
            return Optional.of(Reader.harmless(handshake.get().orElseGet(Step::done)));
        }

        @Override
        public Request seal(Request request) {
            return seal.apply(request);
        }

        @Override
        public Address address() {
            return address;
        }

        @Override
        public Duration timeout() {
            return timeout;
        }

        @Override
        public boolean wholeLine() {
            return wholeLine;
        }

        @Override
        public void logIn(Supplier<Optional<Step<Done>>> newHandshake, UnaryOperator<Request> newSeal) {
            handshake = newHandshake;
            seal = newSeal;
        }

        @Override
        public void found(Finding finding) {
            keep(finding);
        }
    }
}
