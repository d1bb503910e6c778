package org.displayhub.simulator;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Queue;
import org.displayhub.simulator.Violation.Kind;
import org.jspecify.annotations.Nullable;

/** One controller's connection: cuts its input into requests, and lets the faults loose on the output. */
final class Connection implements Link {
    private static final int MAX_REQUEST_BYTES = 4096;
    private static final int MAX_QUEUED_STEPS = 100_000;
    private static final byte[] NOTHING = {};

    /** Something to do on the wire, after a wait that begins when the step before it is done. */
    private record Step(Duration after, Runnable action) {}

    private enum State {
        WAITING,
        SERVING,
        /** The device has dropped it without telling the controller. */
        FORGOTTEN,
        HANGING_UP,
        CLOSED
    }

    private final SimulatedDevice device;
    private final Faults faults;
    private final Wire wire;
    private final Entrance entrance;
    private final int number;
    private final Queue<Step> output = new ArrayDeque<>();
    private State state = State.WAITING;
    private byte[] pending = NOTHING;
    private boolean greetingOwed;
    private int repliesOwed;
    private boolean pipelined;
    private long repliedAt = -1;
    private @Nullable Session session;
    private Simulator.@Nullable Timer outputTimer;
    private Simulator.@Nullable Timer idleTimer;
    private Simulator.@Nullable Timer patienceTimer;

    Connection(SimulatedDevice device, Entrance entrance, Wire wire, int number) {
        this.device = device;
        this.faults = device.faults();
        this.entrance = entrance;
        this.wire = wire;
        this.number = number;
    }

    Wire wire() {
        return wire;
    }

    Entrance entrance() {
        return entrance;
    }

    boolean isWaiting() {
        return state == State.WAITING;
    }

    /** Returns whether this takes the place of a device that serves one connection. */
    boolean occupies() {
        return wire.canHangUp() && (state == State.SERVING || state == State.HANGING_UP);
    }

    void serve() {
        state = State.SERVING;
        session = entrance.sessions().apply(this);
        session.opened();
        // Look before greeting, to catch a controller that did not wait.
        wire.poll();
        received(NOTHING);
    }

    void received(byte[] bytes) {
        if (state == State.FORGOTTEN) {
            end(true);
        } else if (state == State.WAITING || state == State.SERVING) {
            pending = Arrays.copyOf(pending, pending.length + bytes.length);
            System.arraycopy(bytes, 0, pending, pending.length - bytes.length, bytes.length);
            handleRequests();
            if (pending.length > MAX_REQUEST_BYTES) {
                violation(Kind.MALFORMED, "a request of more than " + MAX_REQUEST_BYTES + " bytes");
                pending = NOTHING;
            }
            restartIdleTimer();
            restartPatienceTimer();
        }
        if (output.size() > MAX_QUEUED_STEPS) {
            end(true);
        }
        flush();
    }

    /** The controller will send no more, but may still be reading, as {@code printf ... | nc} does. */
    void peerFinished() {
        if (state == State.CLOSED) {
            return;
        }
        if (state == State.SERVING && pending.length > 0) {
            violation(Kind.MALFORMED, "closed after " + pending.length + " bytes of a request");
        }
        state = State.HANGING_UP;
        output.add(new Step(Duration.ZERO, () -> end(false)));
        device.detach(this);
        flush();
    }

    void peerAborted() {
        if (state == State.WAITING || state == State.SERVING) {
            violation(Kind.ABORTIVE_CLOSE, "connection reset");
            device.aborted();
        }
        end(false);
    }

    /** Closes once the output is out. */
    void finish() {
        if (state == State.SERVING || state == State.HANGING_UP) {
            hangUp();
            flush();
        } else {
            end(false);
        }
    }

    void end(boolean abortive) {
        if (state != State.CLOSED) {
            state = State.CLOSED;
            output.clear();
            cancel(outputTimer);
            cancel(idleTimer);
            cancel(patienceTimer);
            wire.close(abortive);
            device.detach(this);
        }
    }

    @Override
    public void greet(byte[] bytes) {
        greetingOwed = true;
        if (offer(bytes)) {
            output.add(new Step(Duration.ZERO, () -> greetingOwed = false));
        }
    }

    @Override
    public boolean offer(byte[] bytes) {
        if (device.isSilent()) {
            return false;
        }
        pause(faults.delay);
        send(bytes);
        return true;
    }

    @Override
    public void reply(byte[] bytes) {
        if (Faults.takeOne(faults.repliesToLose)) {
            return;
        }
        repliesOwed++;
        pause(faults.delay);
        send(faults.junk.getBytes(StandardCharsets.ISO_8859_1));
        boolean reset = Faults.takeOne(faults.repliesToReset);
        send(reset ? Arrays.copyOf(bytes, bytes.length / 2) : bytes, this::replying);
        output.add(new Step(Duration.ZERO, () -> repliesOwed--));
        if (reset || faults.closeAfterReply) {
            hangUp(reset);
        }
    }

    private void replying() {
        repliedAt = device.simulator.now();
        device.replied(this, repliedAt);
    }

    @Override
    public void send(byte[] bytes) {
        send(bytes, () -> {});
    }

    private void send(byte[] bytes, Runnable beforeEachPiece) {
        Faults.Split split = faults.split;
        for (int from = 0; from < bytes.length; ) {
            byte[] piece = Arrays.copyOfRange(bytes, from, from + Math.min(split.bytes(), bytes.length - from));
            output.add(new Step(from == 0 ? Duration.ZERO : split.gap(), () -> {
                beforeEachPiece.run();
                write(piece);
            }));
            from += piece.length;
        }
    }

    @Override
    public void push(byte[] bytes) {
        if (state == State.SERVING) {
            send(bytes);
            flush();
        }
    }

    @Override
    public void pause(Duration time) {
        if (!time.isZero()) {
            output.add(new Step(time, () -> {}));
        }
    }

    @Override
    public boolean pipelined() {
        return pipelined;
    }

    /** The time runs from before our write to after our read, so a busy machine never blames a correct controller. */
    @Override
    public void requireGap(Duration gap) {
        Duration left = Duration.ofNanos(device.simulator.now() - repliedAt);
        if (repliedAt >= 0 && !pipelined && left.compareTo(gap) < 0) {
            violation(Kind.SHORT_GAP, left.toMillis() + " ms after the reply, not " + gap.toMillis());
        }
    }

    @Override
    public void violation(Kind kind, String detail) {
        device.journal().add(new Violation(kind, number, detail));
    }

    @Override
    public void hangUp() {
        hangUp(false);
    }

    private void hangUp(boolean abortive) {
        if (wire.canHangUp() && state == State.SERVING) {
            state = State.HANGING_UP;
            output.add(new Step(Duration.ZERO, () -> end(abortive)));
        }
    }

    private void handleRequests() {
        while (state == State.SERVING && session != null && pending.length > 0) {
            int surplus = session.surplus(pending);
            int length = surplus > 0 ? surplus : session.frameLength(pending);
            if (length == 0) {
                return;
            } else if (surplus > 0) {
                violation(
                        Kind.MALFORMED,
                        "surplus bytes "
                                + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(take(length)));
            } else {
                handle(session, take(length));
            }
        }
    }

    private byte[] take(int length) {
        byte[] taken = Arrays.copyOf(pending, length);
        pending = Arrays.copyOfRange(pending, length, pending.length);
        return taken;
    }

    private void handle(Session protocol, byte[] frame) {
        String line = protocol.describe(frame);
        String command = protocol.command(line);
        device.journal().add(new Received(number, device.simulator.now(), line, command));
        pipelined = repliesOwed > 0;
        if (greetingOwed || pipelined) {
            violation(greetingOwed ? Kind.BEFORE_GREETING : Kind.PIPELINING, command);
        }
        if (!device.isSilent()) {
            protocol.handle(frame);
        }
    }

    private void restartPatienceTimer() {
        cancel(patienceTimer);
        Session protocol = session;
        if (protocol != null && pending.length > 0 && !protocol.patience().isZero()) {
            patienceTimer = device.simulator.after(protocol.patience(), () -> {
                if (state == State.SERVING) {
                    handle(protocol, take(pending.length));
                    flush();
                }
            });
        }
    }

    private void flush() {
        while (outputTimer == null && state != State.CLOSED && !output.isEmpty()) {
            Step step = output.remove();
            if (step.after().isZero()) {
                step.action().run();
            } else {
                outputTimer = device.simulator.after(step.after(), () -> {
                    outputTimer = null;
                    step.action().run();
                    flush();
                });
            }
        }
    }

    private void write(byte[] piece) {
        wire.write(piece);
        restartIdleTimer();
    }

    private void restartIdleTimer() {
        cancel(idleTimer);
        Faults.Idle idle = faults.idle(entrance.serial());
        if (state == State.SERVING && wire.canHangUp() && !idle.limit().isZero()) {
            idleTimer = device.simulator.after(idle.limit(), () -> idled(idle.visible()));
        }
    }

    private void idled(boolean visible) {
        if (outputTimer != null || state != State.SERVING) {
            restartIdleTimer();
        } else if (visible) {
            end(false);
        } else {
            state = State.FORGOTTEN;
            device.serveWaiting();
        }
    }

    private static void cancel(Simulator.@Nullable Timer timer) {
        if (timer != null) {
            timer.cancel();
        }
    }
}
