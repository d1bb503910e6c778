package org.displayhub.testkit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Effect;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** Stands between core and a driver, and notes what the driver sends and throws. */
final class Spy {
    private final List<Sent> sent = new CopyOnWriteArrayList<>();
    private final List<Throwable> thrown = new CopyOnWriteArrayList<>();
    private final Map<Request, Sent> made = Collections.synchronizedMap(new IdentityHashMap<>());
    private volatile Consumer<Sent> beforeSending = request -> {};
    private volatile Runnable onDriverThread = () -> {};
    private volatile boolean identified;

    /** The method of {@link Device} that a request comes from. */
    enum Call {
        READ,
        WRITE,
        PERFORM,
        IDENTIFY,
        HANDSHAKE
    }

    /** A request outside the handshake. The channel is empty where the call has none. */
    record Sent(Call call, String channel, boolean change) {

        boolean reads(String id) {
            return call == Call.READ && channel.equals(id);
        }

        boolean isStep() {
            return call == Call.PERFORM && change;
        }
    }

    List<Sent> sent() {
        return sent;
    }

    List<Throwable> thrown() {
        return thrown;
    }

    boolean hasIdentified() {
        return identified;
    }

    void beforeSending(Consumer<Sent> listener) {
        beforeSending = listener;
    }

    /** Runs a task on the driver's thread whenever a display is opened. */
    void beforeOpening(Runnable task) {
        onDriverThread = task;
    }

    DisplayDriver on(DisplayDriver driver) {
        return new DisplayDriver() {
            @Override
            public DriverSpec spec() {
                return driver.spec();
            }

            @Override
            public Device open(DeviceContext context) {
                onDriverThread.run();
                return new Watched(noting(() -> driver.open(context)));
            }
        };
    }

    private <T> T noting(Supplier<T> driverCode) {
        try {
            return requireNonNull(driverCode.get(), "the driver returned null");
        } catch (RuntimeException | Error e) {
            thrown.add(e);
            throw e;
        }
    }

    private <T> Step<T> follow(Call call, String channel, Supplier<Step<T>> driverCode) {
        Step<T> step = noting(driverCode);
        if (!(step instanceof Step.Await<T> waiting)) {
            identified |= call == Call.IDENTIFY;
            return step;
        }
        Effect effect = waiting.effect();
        if (effect instanceof Request request) {
            Request watched = watched(request);
            made.put(watched, new Sent(call, channel, request.isChange()));
            effect = watched;
        }
        return new Step.Await<>(
                effect,
                reply -> follow(call, channel, () -> waiting.next().apply(reply)),
                failure -> follow(call, channel, () -> waiting.failed().apply(failure)));
    }

    /** Returns a copy whose framer and test are watched too. */
    private Request watched(Request request) {
        Framer framer = request.framer().orElse(null);
        if (framer == null) {
            return request;
        }
        byte[] all = request.bytes();
        byte[] open = Arrays.copyOfRange(all, request.secretLength(), all.length);
        Framer watched = input -> noting(() -> framer.cut(input));
        Request copy = (request.isChange() ? Request.change(open, watched) : Request.query(open, watched))
                .behindSecret(Arrays.copyOf(all, request.secretLength()))
                .expecting(frame -> noting(() -> request.expects(frame)));
        Request timed = request.timeout().map(copy::within).orElse(copy);
        return request.keepsInput() ? timed.keepingInput() : timed;
    }

    private final class Watched implements Device {
        private final Device device;

        Watched(Device device) {
            this.device = device;
        }

        @Override
        public Step<Value> read(Channel channel) {
            return follow(Call.READ, channel.id(), () -> device.read(channel));
        }

        @Override
        public Step<Value> write(Channel channel, Value value) {
            return follow(Call.WRITE, channel.id(), () -> device.write(channel, value));
        }

        @Override
        public Step<Done> perform(Channel channel, Action action, @Nullable Value value) {
            return follow(Call.PERFORM, channel.id(), () -> device.perform(channel, action, value));
        }

        @Override
        public Step<Done> identify() {
            return follow(Call.IDENTIFY, "", device::identify);
        }

        @Override
        public Optional<Step<Done>> handshake() {
            return noting(device::handshake).map(step -> follow(Call.HANDSHAKE, "", () -> step));
        }

        /** Core calls this just before each send, be it a repeat. */
        @Override
        public Request seal(Request request) {
            Sent origin = made.get(request);
            if (origin != null) {
                sent.add(origin);
                beforeSending.accept(origin);
            }
            return noting(() -> device.seal(request));
        }

        @Override
        public void notified(byte[] datagram) {
            device.notified(datagram);
        }
    }
}
