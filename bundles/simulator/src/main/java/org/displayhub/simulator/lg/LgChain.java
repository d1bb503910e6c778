package org.displayhub.simulator.lg;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.WakeOnLan;
import org.jspecify.annotations.Nullable;

/**
 * LG sets that share one TCP port and one serial line; a single display is a chain of one. The port and Wake-on-LAN
 * belong to the first set. {@link #commands()} has the requests as sent, such as {@code kf 01 1e}.
 */
public final class LgChain extends SimulatedDevice {
    public static final int MAX_ID = 1000;

    final StringBuilder late = new StringBuilder();
    Broadcast broadcast;
    Duration gap = Duration.ZERO;

    private final Model model;
    private final WakeOnLan wakeOnLan;
    private List<LgSet> sets = List.of();
    private int wakesToLose;
    private @Nullable LgSession latest;

    /** Makes sets with the IDs 1 to {@code count}, all in standby. Go on with {@link #listen()} or {@link #attach}. */
    public LgChain(Simulator simulator, Model model, int count) {
        super(simulator, Duration.ZERO);
        if (count < 0 || count > MAX_ID) {
            throw new IllegalArgumentException("a chain has up to " + MAX_ID + " sets, not " + count);
        }
        this.model = model;
        broadcast = model == Model.TV ? Broadcast.OWN_ID : Broadcast.NONE;
        wakeOnLan = new WakeOnLan(simulator, this::wake);
        for (int id = 1; id <= count; id++) {
            add(id);
        }
    }

    /** Starts one set, with ID 1, on a free loopback port. */
    public static LgChain start(Simulator simulator, Model model) {
        return start(simulator, model, 1);
    }

    /** Starts sets with the IDs 1 to {@code count} on a free loopback port. */
    public static LgChain start(Simulator simulator, Model model, int count) {
        LgChain chain = new LgChain(simulator, model, count);
        chain.listen();
        return chain;
    }

    public Model model() {
        return model;
    }

    /** Adds a set of the chain's model, in standby. */
    public LgSet add(int id) {
        return add(id, model);
    }

    public LgSet add(int id, Model kind) {
        return simulator.call(() -> {
            if (id < 1 || id > MAX_ID || sets.stream().anyMatch(set -> set.id() == id)) {
                throw new IllegalArgumentException("a Set ID must be free and from 1 to " + MAX_ID + ", not " + id);
            }
            LgSet added = new LgSet(simulator, kind, id, this::updateNetwork, this::logLimit);
            sets = Stream.concat(sets.stream(), Stream.of(added)).toList();
            return added;
        });
    }

    /** Takes a set out of the chain. */
    public LgChain remove(int id) {
        return change(() -> {
            LgSet gone = set(id);
            sets = sets.stream().filter(set -> !set.equals(gone)).toList();
            updateNetwork();
        });
    }

    /** Returns the set with that ID. */
    public LgSet set(int id) {
        return sets().stream()
                .filter(set -> set.id() == id)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no set has the ID " + id));
    }

    public List<LgSet> sets() {
        return simulator.call(() -> sets);
    }

    /** Does the same to every set. */
    public LgChain each(Consumer<LgSet> action) {
        return change(() -> sets.forEach(action));
    }

    /** Puts every set into that state. */
    public LgChain power(Power state) {
        return each(set -> set.power(state));
    }

    public LgChain broadcast(Broadcast replies) {
        return change(() -> broadcast = replies);
    }

    /** Makes a request that follows a reply sooner a violation. No manual names a gap, so it is zero at first. */
    public LgChain gap(Duration least) {
        return change(() -> gap = least);
    }

    /** Sends text that nobody asked for on the newest connection, one byte for each character. */
    public LgChain emit(String text) {
        return change(() -> {
            if (latest != null) {
                latest.push(text);
            }
        });
    }

    /** Takes magic packets on a free UDP port of 127.0.0.1, and returns it. */
    public int listenForWake() {
        return listenForWake(freePort());
    }

    public int listenForWake(InetSocketAddress address) {
        return simulator.call(() -> wakeOnLan.listen(address));
    }

    public String mac() {
        return simulator.call(wakeOnLan::mac);
    }

    public LgChain mac(String address) {
        return change(() -> wakeOnLan.mac(address));
    }

    /** Returns how many magic packets have named this MAC address, with or without effect. */
    public int wakePackets() {
        return simulator.call(wakeOnLan::packets);
    }

    /** Lets the next magic packets have no effect. */
    public LgChain loseWakePackets(int count) {
        return change(() -> wakesToLose = count);
    }

    @Override
    protected Session newSession(Link link) {
        latest = new LgSession(this, link);
        return latest;
    }

    @Override
    protected void closed() {
        wakeOnLan.close();
    }

    private void wake() {
        if (wakesToLose > 0) {
            wakesToLose--;
        } else if (!sets.isEmpty() && !sets.get(0).responder.dead) {
            sets.get(0).panel.mains.wake();
        }
    }

    private void updateNetwork() {
        network(sets.isEmpty() || sets.get(0).panel.mains.hasNetwork());
    }

    private LgChain change(Runnable action) {
        simulator.run(action);
        return this;
    }
}
