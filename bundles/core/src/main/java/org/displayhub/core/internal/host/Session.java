package org.displayhub.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.Traffic;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Timing;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.loop.Feed;
import org.jspecify.annotations.Nullable;

/** One display as one version of its driver sees it. */
public final class Session {
    private static final int MAX_PROPERTY_LENGTH = 256;

    private final DriverHost host;
    private final Setup setup;
    private final Owner owner;
    private final boolean visit;
    private final String endpoint;
    private volatile boolean closed;

    // The rest belongs to the driver's thread.
    private final Context context;
    private @Nullable Device device;
    private @Nullable Conversation current;
    private Transport.@Nullable Ends ends;
    private int noticePort;
    private Subscription notices = () -> {};

    /** How the display is reached, and what earlier sessions left. */
    public record Setup(
            DisplayConfig config, Address address, Timing timing, List<Channel> channels, Map<String, String> memory) {}

    /** Core's side of the display. Unless a method says otherwise, it is called on core's loop while the session is open. */
    public interface Owner {
        /** Called on any thread. */
        Display snapshot();

        /** Called on any thread. */
        Feed<Traffic> trace();

        void declared(List<Channel> channels);

        void reported(String channel, Value value);

        void learned(String property, String value);

        void recheck(String channel);

        void standsForNeighbours();
    }

    Session(DriverHost host, Setup setup, Owner owner, boolean visit) {
        this.host = host;
        this.setup = setup;
        this.owner = owner;
        this.visit = visit;
        this.endpoint = setup.address().endpoint();
        this.context = new Context(setup.channels());
    }

    public DriverHost host() {
        return host;
    }

    public Conversation begin(Job job) {
        return new Conversation(this, job, false);
    }

    /** Begins a job that nobody waits for. */
    public Conversation beginPoll(Job job) {
        return new Conversation(this, job, true);
    }

    public boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
        host.loop().execute(() -> {
            listenAnew();
            host.chains().leave(address(), context);
        });
    }

    void open(Function<DeviceContext, Device> opener) {
        device = requireNonNull(opener.apply(context), "open returned null");
        if (!closed && !visit) {
            host.chains().join(address(), context);
        }
    }

    Device device() {
        return requireNonNull(device);
    }

    boolean isVisit() {
        return visit;
    }

    public Address address() {
        return setup.address();
    }

    String endpoint() {
        return endpoint;
    }

    Timing timing() {
        return setup.timing();
    }

    String displayId() {
        return setup.config().id();
    }

    void playing(@Nullable Conversation conversation) {
        current = conversation;
    }

    void connected(Transport.Ends newEnds) {
        if (!newEnds.equals(ends)) {
            ends = newEnds;
            listenAnew();
        }
    }

    boolean isTraced() {
        return owner.trace().isHeard();
    }

    void trace(Traffic.Direction direction, Supplier<String> text) {
        if (isTraced()) {
            owner.trace().publish(new Traffic(host.wallTime(), direction, text.get()));
        }
    }

    private void listenAnew() {
        notices.close();
        notices = closed || ends == null || noticePort == 0
                ? () -> {}
                : host.notices().listen(ends, noticePort, this::notified);
    }

    private void notified(byte[] datagram) {
        if (!closed) {
            trace(Traffic.Direction.RECEIVED, () -> "UDP " + WireText.of(datagram, new byte[0]));
            DriverHost.guard(() -> device().notified(datagram), thrown -> host.crashed(this, thrown));
        }
    }

    private void tell(Runnable news) {
        host.core().execute(() -> {
            if (!closed) {
                news.run();
            }
        });
    }

    private final class Context implements DeviceContext {
        private List<Channel> channels;

        Context(List<Channel> channels) {
            this.channels = channels;
        }

        @Override
        public DisplayConfig config() {
            return setup.config();
        }

        @Override
        public Address address() {
            return setup.address();
        }

        @Override
        public Timing timing() {
            return setup.timing();
        }

        @Override
        public Display display() {
            return owner.snapshot();
        }

        @Override
        public List<Channel> channels() {
            return channels;
        }

        @Override
        public void declare(List<Channel> declared) {
            List<Channel> copy = List.copyOf(declared);
            channels = copy;
            tell(() -> owner.declared(copy));
        }

        @Override
        public void report(String channel, Value value) {
            requireNonNull(value);
            if (current != null) {
                current.noteReport(channel, value);
            }
            tell(() -> owner.reported(channel, value));
        }

        @Override
        public void property(String name, String value) {
            String text = Texts.printable(value.strip(), MAX_PROPERTY_LENGTH);
            tell(() -> owner.learned(name, text));
        }

        @Override
        public void recheck(String channel) {
            tell(() -> owner.recheck(channel));
        }

        @Override
        public void listen(int port) {
            if (port != noticePort) {
                noticePort = port;
                listenAnew();
            }
        }

        @Override
        public List<DeviceContext> neighbours() {
            return visit ? List.of() : host.chains().beside(address(), this);
        }

        @Override
        public void standsForNeighbours() {
            tell(owner::standsForNeighbours);
        }

        @Override
        public Map<String, String> memory() {
            return setup.memory();
        }
    }
}
