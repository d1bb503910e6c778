package org.displayhub.simulator;

import java.io.InputStream;
import java.io.OutputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.displayhub.simulator.Faults.SecondConnection;
import org.jspecify.annotations.Nullable;

/**
 * What all devices have: ports, a serial side, faults, a cable to pull, and a record of what controllers did.
 *
 * <p>Public methods may be called from any thread and have taken effect when they return. Protected ones belong to
 * the simulator's thread.
 */
public abstract class SimulatedDevice implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 1000;

    protected final Simulator simulator;
    private final Faults faults;
    private final Journal journal = new Journal();
    private final List<Connection> connections = new ArrayList<>();
    private final Map<Entrance, Listener> listeners = new HashMap<>(2);
    private final Entrance mainPort = new Entrance(this::newSession, false);
    private final Entrance serialPort = new Entrance(this::newSerialSession, true);
    private Simulator.@Nullable Timer nextBeacon;
    private int accepted;
    private int mostAtOnce;
    private long blockedUntil;
    private long repliedAt = -1;
    private boolean plugged = true;
    private boolean networkOn = true;
    private boolean closed;

    /** Makes a device that closes connections after {@code idleLimit} of quiet; zero means never. */
    protected SimulatedDevice(Simulator simulator, Duration idleLimit) {
        this.simulator = simulator;
        this.faults = new Faults(idleLimit);
    }

    /** Returns the protocol's side of a new connection. */
    protected abstract Session newSession(Link link);

    /** As {@link #newSession}, for a controller on the serial side. */
    protected Session newSerialSession(Link link) {
        return newSession(link);
    }

    /** Returns whether the device's own state keeps it from greeting and answering just now. */
    protected boolean isDeaf() {
        return false;
    }

    /** Returns whether the device's own state makes it reset new connections just now. */
    protected boolean isBlocked() {
        return false;
    }

    /** Called when the device has become reachable again. */
    protected void linkUp() {}

    /** Called when the device has ceased to be reachable. */
    protected void linkDown() {}

    /** Called once, to free what the protocol has opened. */
    protected void closed() {}

    /** Switches the network interface, as a power-saving standby does. Replies under way still go out. */
    protected final void network(boolean on) {
        reach(plugged, on);
    }

    protected final boolean isReachable() {
        return plugged && networkOn && !closed;
    }

    /** Listens on a free port of 127.0.0.1. */
    public final void listen() {
        listen(freePort());
    }

    /**
     * Listens on an address; port 0 takes a free one.
     *
     * @throws java.io.UncheckedIOException if the address cannot be had
     */
    public final void listen(InetSocketAddress address) {
        listen(mainPort, address);
    }

    /** Opens a further TCP port with a protocol of its own, and returns where. Faults and logs are the device's. */
    protected final InetSocketAddress listen(InetSocketAddress address, Function<Link, Session> sessions) {
        return listen(new Entrance(sessions, false), address);
    }

    /** Puts a raw serial server on a free port of 127.0.0.1, unless there is one, and returns its address. */
    public final String serialServer() {
        return simulator.call(() -> {
            Listener server = listeners.get(serialPort);
            return server == null ? serialServer(freePort()) : url(server.address());
        });
    }

    /** Offers the serial side on a TCP port. That is a box of its own, so no standby and no idle limit closes it. */
    public final String serialServer(InetSocketAddress address) {
        return url(listen(serialPort, address));
    }

    /** Serves a byte stream, such as a pseudo-terminal, until it ends. The device closes both streams. */
    public final void attach(InputStream in, OutputStream out) {
        attach(new StreamWire(simulator, in, out));
    }

    /**
     * Wires the serial side to another device of the same simulator. Both directions belong to its thread.
     *
     * @param output takes what this device sends
     * @return what takes the bytes for this device
     */
    public final Consumer<byte[]> cable(Simulator owner, Consumer<byte[]> output) {
        if (!owner.equals(simulator)) {
            throw new IllegalArgumentException("a cable joins two devices of one simulator");
        }
        CableWire wire = new CableWire(simulator, output);
        attach(wire);
        return wire::deliver;
    }

    /** Sends bytes that nobody asked for to every controller on the serial side. */
    public final void emitOnSerial(byte[] bytes) {
        simulator.run(() -> List.copyOf(connections).stream()
                .filter(connection -> connection.entrance().serial())
                .forEach(connection -> connection.push(bytes)));
    }

    public final InetSocketAddress socketAddress() {
        return simulator.call(() -> {
            Listener listener = listeners.get(mainPort);
            if (listener == null) {
                throw new IllegalStateException("the device is not listening");
            }
            return listener.address();
        });
    }

    public final int port() {
        return socketAddress().getPort();
    }

    /** Returns the address as the hub takes it: {@code tcp://127.0.0.1:40123}. */
    public final String address() {
        return url(socketAddress());
    }

    protected static String url(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return "tcp://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    protected static InetSocketAddress freePort() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    }

    /** Sends a beacon from the device's address now, and then at an interval unless that is zero, while it is reachable. */
    public final void beacon(Beacon beacon, Duration every) {
        simulator.run(() -> {
            InetAddress source = socketAddress().getAddress();
            if (!(source instanceof Inet4Address) || !source.isLoopbackAddress()) {
                throw new IllegalArgumentException("only a device on a 127.x address sends beacons");
            }
            stopBeacon();
            if (isReachable()) {
                beacon.sendFrom(source);
            }
            if (!every.isZero() && !closed) {
                nextBeacon = simulator.after(every, () -> beacon(beacon, every));
            }
        });
    }

    public final void stopBeacon() {
        simulator.run(() -> {
            if (nextBeacon != null) {
                nextBeacon.cancel();
            }
        });
    }

    public final Faults faults() {
        return faults;
    }

    /** Resets open connections and refuses new ones. For a device that times out, see {@link Faults#silent}. */
    public final void unplug() {
        simulator.run(() -> {
            reach(false, networkOn);
            resetConnections();
        });
    }

    /** Listens again on the same port, with the state it had. */
    public final void replug() {
        simulator.run(() -> reach(true, networkOn));
    }

    /** Resets every open TCP connection. */
    public final void resetConnections() {
        simulator.run(() -> end(sockets(), true));
    }

    /** Returns the requests received, oldest first, with their digests. */
    public final List<String> received() {
        return log().stream().map(Received::line).toList();
    }

    /** Returns the requests received, oldest first, without digests and handshakes. */
    public final List<String> commands() {
        return log().stream()
                .map(Received::command)
                .filter(command -> !command.isEmpty())
                .toList();
    }

    /** Returns the requests received, with their times and connections. */
    public final List<Received> log() {
        return simulator.call(() -> List.copyOf(journal.requests));
    }

    /** Returns what controllers did wrong. */
    public final List<Violation> violations() {
        return simulator.call(() -> List.copyOf(journal.violations));
    }

    /** Forgets the requests and violations so far. */
    public final void clearLog() {
        simulator.run(() -> {
            journal.requests.clear();
            journal.violations.clear();
        });
    }

    /** Keeps only so many of the latest requests, and of the violations; at first 10,000. */
    public final void logLimit(int entries) {
        simulator.run(() -> journal.limit = Math.max(0, entries));
    }

    protected final int logLimit() {
        return journal.limit;
    }

    /** Reports each request before it is carried out, on the simulator's thread, which must not be kept waiting. */
    public final void onRequest(Consumer<Received> observer) {
        simulator.run(() -> journal.onRequest = observer);
    }

    /** As {@link #onRequest}, for violations. */
    public final void onViolation(Consumer<Violation> observer) {
        simulator.run(() -> journal.onViolation = observer);
    }

    /** Returns when a reply last went out to a controller that had not closed, by {@link Simulator#now}; or -1. */
    public final long lastReply() {
        return simulator.call(() -> repliedAt);
    }

    /** Returns how many connections were ever made, those refused by a reset included. */
    public final int totalConnections() {
        return simulator.call(() -> accepted);
    }

    public final int openConnections() {
        return simulator.call(connections::size);
    }

    /** Returns the most connections that were open at once. */
    public final int peakConnections() {
        return simulator.call(() -> mostAtOnce);
    }

    /** Closes the ports and all connections. State and logs stay readable. */
    @Override
    public final void close() {
        simulator.run(() -> {
            if (!closed) {
                closed = true;
                listeners.values().forEach(Listener::close);
                end(List.copyOf(connections), false);
                simulator.devices().remove(this);
                closed();
            }
        });
    }

    final Journal journal() {
        return journal;
    }

    final boolean isSilent() {
        return faults.silent || isDeaf();
    }

    final void replied(Connection connection, long nanos) {
        if (connections.contains(connection)) {
            repliedAt = nanos;
        }
    }

    final void aborted() {
        blockedUntil = simulator.now() + faults.blockAfterAbort.toNanos();
    }

    final void detach(Connection connection) {
        if (connections.remove(connection)) {
            serveWaiting();
        }
    }

    final void serveWaiting() {
        for (Connection connection : List.copyOf(connections)) {
            if (connection.isWaiting()
                    && isOpen(connection.entrance())
                    && (faults.second == SecondConnection.SERVED || !isTaken(connection.entrance()))) {
                connection.serve();
            }
        }
    }

    private InetSocketAddress listen(Entrance entrance, InetSocketAddress address) {
        return simulator.call(() -> {
            if (listeners.containsKey(entrance) || closed) {
                throw new IllegalStateException("the device is " + (closed ? "closed" : "already listening"));
            }
            Listener listener = new Listener(simulator, address, wire -> accept(entrance, wire));
            listener.open();
            listeners.put(entrance, listener);
            simulator.devices().add(this);
            listener.reachable(isOpen(entrance));
            return listener.address();
        });
    }

    private void attach(Wire wire) {
        simulator.run(() -> {
            simulator.devices().add(this);
            add(serialPort, wire).serve();
        });
    }

    private boolean isOpen(Entrance entrance) {
        return entrance.serial() ? plugged && !closed : isReachable();
    }

    private void accept(Entrance entrance, Wire wire) {
        // A controller that closed and at once connected again has one connection, whichever we notice first.
        sockets().forEach(connection -> connection.wire().poll());
        if (isBlocked()
                || (simulator.now() < blockedUntil && !faults.blockAfterAbort.isZero())
                || connections.size() >= MAX_CONNECTIONS
                || (faults.second == SecondConnection.REFUSED && isTaken(entrance))) {
            accepted++;
            wire.close(true);
        } else {
            add(entrance, wire);
            serveWaiting();
        }
    }

    private Connection add(Entrance entrance, Wire wire) {
        Connection connection = new Connection(this, entrance, wire, ++accepted);
        connections.add(connection);
        mostAtOnce = Math.max(mostAtOnce, connections.size());
        wire.start(connection);
        return connection;
    }

    private boolean isTaken(Entrance entrance) {
        return connections.stream()
                .anyMatch(each -> each.occupies() && each.entrance().equals(entrance));
    }

    private List<Connection> sockets() {
        return connections.stream()
                .filter(connection -> connection.wire().canHangUp())
                .toList();
    }

    /** Ends the newest first, so that none that waits is greeted on the way. */
    private static void end(List<Connection> doomed, boolean abortive) {
        for (int i = doomed.size() - 1; i >= 0; i--) {
            doomed.get(i).end(abortive);
        }
    }

    private void reach(boolean cable, boolean network) {
        boolean before = isReachable();
        plugged = cable;
        networkOn = network;
        if (closed) {
            return;
        }
        listeners.forEach((entrance, listener) -> listener.reachable(isOpen(entrance)));
        if (listeners.isEmpty() || before == isReachable()) {
            return;
        }
        if (isReachable()) {
            linkUp();
        } else {
            linkDown();
            // By a timer, because the request that caused this has yet to be answered.
            List<Connection> doomed =
                    sockets().stream().filter(each -> !isOpen(each.entrance())).toList();
            simulator.after(Duration.ZERO, () -> doomed.forEach(Connection::finish));
        }
    }
}
