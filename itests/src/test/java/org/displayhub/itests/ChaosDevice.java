package org.displayhub.itests;

import static org.displayhub.itests.ChaosClock.millis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.displayhub.itests.ChaosLog.Change;
import org.displayhub.itests.ChaosLog.Fault;
import org.displayhub.itests.ChaosLog.Line;
import org.displayhub.itests.ChaosLog.Request;
import org.displayhub.simulator.Faults;
import org.displayhub.simulator.Received;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;

/** Draws a fault for each request to a device, and logs the request and its effect, on the simulator's thread. */
final class ChaosDevice {
    static final int TIMEOUT_MS = 1500;
    private static final int FAULTS_IN_100 = 8;
    private static final List<Fault> FAULTS = List.copyOf(EnumSet.complementOf(EnumSet.of(Fault.NONE)));

    private final String name;
    private final ChaosTarget target;
    private final SimulatedDevice device;
    private final Simulator simulator;
    private final ChaosClock clock;
    private final Random random;
    private final List<Request> requests = new ArrayList<>();
    private final List<String> malformed = new ArrayList<>();
    private final List<List<Change>> changes = new ArrayList<>();
    private final List<Map<String, String>> states = new ArrayList<>();
    private Request unsettled;
    private boolean pipelined;
    private volatile boolean faulty = true;

    ChaosDevice(String name, ChaosTarget target, Simulator simulator, ChaosClock clock, long seed) {
        this.name = name;
        this.target = target;
        this.device = target.device();
        this.simulator = simulator;
        this.clock = clock;
        this.random = new Random(seed);
        for (int display = 0; display < target.displays(); display++) {
            changes.add(new ArrayList<>());
            states.add(new HashMap<>());
        }
        simulator.run(() -> look(0, true));
        device.logLimit(1);
        device.onRequest(this::received);
        device.onViolation(this::violated);
    }

    ChaosTarget target() {
        return target;
    }

    String id(int display) {
        return name + "-" + (display + 1);
    }

    void stopFaults() {
        faulty = false;
    }

    Line line() {
        return simulator.call(() -> new Line(
                name, target.gap(), TIMEOUT_MS, states.size() > 1, List.copyOf(requests), List.copyOf(malformed)));
    }

    List<Change> changes(int display) {
        return simulator.call(() -> List.copyOf(changes.get(display)));
    }

    Map<String, String> state(int display) {
        return simulator.call(() -> Map.copyOf(states.get(display)));
    }

    private void received(Received request) {
        settle();
        Fault fault = faulty && random.nextInt(100) < FAULTS_IN_100 ? ChaosTarget.any(FAULTS, random) : Fault.NONE;
        unsettled = new Request(
                millis(request.nanos()),
                clock.caughtUp(),
                request.connection(),
                request.command(),
                millis(device.lastReply()),
                device.openConnections() > 1,
                fault);
        Faults faults = device.faults();
        switch (fault) {
            case NONE -> {}
            case RESET -> faults.resetReplies(1);
            case DELAY -> faults.delay(between(ChaosCheck.SHORTEST_DELAY_MS, 400));
            case JUNK -> faults.junk(target.junk(random)).split(random.nextInt(4), Duration.ofMillis(2));
            case LATE -> faults.delay(between(TIMEOUT_MS, 2 * TIMEOUT_MS));
            case LOST_REPLY, REBOOT -> faults.loseReplies(1);
            case LOST_REQUEST -> faults.silent(true);
            case BUSY -> target.busy(request.command(), random);
            case STRAY -> target.stray(random);
        }
        simulator.after(Duration.ZERO, this::settle);
    }

    private void violated(Violation violation) {
        switch (violation.kind()) {
            case PIPELINING, BEFORE_GREETING -> pipelined = true;
            // Gaps are judged across connections. A close with a late reply unread is a reset.
            case SHORT_GAP, ABORTIVE_CLOSE -> {}
            default -> malformed.add(violation.toString());
        }
    }

    /** Runs once the device has dealt with a request. */
    private void settle() {
        Request last = unsettled;
        if (last == null) {
            return;
        }
        requests.add(new Request(
                last.at(),
                last.earliest(),
                last.connection(),
                last.text(),
                last.lastReply(),
                last.overlaps() || pipelined,
                last.fault()));
        unsettled = null;
        pipelined = false;
        look(last.at(), false);
        if (last.fault() != Fault.NONE) {
            device.faults().clear();
            target.behave();
        }
        if (last.fault() == Fault.REBOOT) {
            simulator.after(Duration.ZERO, this::reboot);
        }
    }

    private void reboot() {
        device.unplug();
        target.boot(random.nextBoolean());
        look(clock.now(), true);
        simulator.after(between(50, 1500), device::replug);
    }

    private void look(long at, boolean own) {
        for (int display = 0; display < states.size(); display++) {
            Map<String, String> known = states.get(display);
            List<Change> log = changes.get(display);
            target.state(display).forEach((channel, value) -> {
                if (!value.equals(known.put(channel, value))) {
                    log.add(new Change(at, channel, value, own));
                }
            });
        }
    }

    private Duration between(long least, long most) {
        return Duration.ofMillis(random.nextLong(least, most));
    }
}
