package org.displayhub.core.internal.host;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.displayhub.api.Address;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Timing;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.loop.Loop;
import org.jspecify.annotations.Nullable;

/** One driver's use of one link: its connection, the gap, timeouts and the idle close. Used on the driver's thread. */
final class Wire {
    /** How long a hurried wait may last in all: enough for any device that is well. */
    private static final long HURRIED_MS = 250;
    /** A close this soon after a reply marks a device that serves one request a connection. */
    private static final long PROMPT_CLOSE_MS = 200;
    /** After this long unused, a connection may have been dropped without a word. */
    private static final long SUSPECT_MS = 1000;

    /** A poll's gap ends on this beat, so that a fleet's polls wake each thread together and not one by one. */
    private static final long POLL_BEAT_MS = 16;

    private static final long MIN_SERIAL_DRAIN_MS = 200;
    private static final int TIMEOUTS_TO_RECONNECT = 3;

    private final Transport transport;
    private final Loop loop;
    private volatile @Nullable Socket socket;
    private CompletableFuture<?> closing = CompletableFuture.completedFuture(null);
    private @Nullable Session owner;
    private @Nullable Consumer<Throwable> crashed;
    private @Nullable Wait wait;
    private Loop.Timer timer = Loop.Timer.NONE;
    private long readyAt = Loop.LONG_AGO;
    private long repliedAt = Loop.LONG_AGO;
    private boolean reused;
    private boolean closesPromptly;
    private boolean hurried;
    private boolean polling;
    private int timeouts;

    /**
     * Why a request has no reply.
     *
     * @param stale blames the connection, so that a new one may do better
     * @param flood says that the device sent too much, not too little
     */
    record Loss(String why, boolean stale, boolean flood) {}

    /** Something that the wire waits for: {@code check} looks whether it has come, and {@code expire} gives up. */
    private record Wait(long since, long millis, boolean mayHurry, Runnable check, Runnable expire) {}

    Wire(Transport transport, Loop loop) {
        this.transport = transport;
        this.loop = loop;
    }

    /** Starts a turn. Whatever the driver throws until it ends goes to {@code onCrash}. */
    void begin(Conversation conversation, Consumer<Throwable> onCrash) {
        stopWaiting();
        crashed = onCrash;
        hurried = false;
        polling = conversation.isPoll();
        Socket current = socket;
        if (current != null) {
            current.lendTo(conversation.session());
        }
    }

    void end(Session session) {
        stopWaiting();
        crashed = null;
        if (session.address() instanceof Address.Tcp) {
            timer = loop.after(session.timing().idle().toMillis(), () -> close("closed when idle"));
        }
    }

    void hurry() {
        hurried = true;
        if (wait != null) {
            arm(wait);
        }
    }

    boolean isHurried() {
        return hurried;
    }

    boolean serves(Session session) {
        Socket current = socket;
        return current != null
                && current.endedBy() == null
                && current.address().equals(session.address())
                && (owner == null || owner.equals(session));
    }

    /** Keeps the connection for one display, whose handshake it had. */
    void reserve(Session session) {
        owner = session;
    }

    /** Closes a connection whose handshake may be half done. */
    void dropIfReserved() {
        if (owner != null) {
            close("closed");
        }
    }

    void sleep(long millis, Runnable then) {
        await(millis, false, () -> {}, then);
    }

    /** Runs {@code then} after the gap, and after input that is already on its way has been taken in. */
    void whenReady(Runnable then) {
        long gap = readyAt - loop.now();
        sleep(polling && gap > 0 ? gap + Math.floorMod(-readyAt, POLL_BEAT_MS) : gap, () -> {
            Socket current = socket;
            if (!closesPromptly || !reused || current == null || current.endedBy() != null) {
                then.run();
                return;
            }
            // A change sent into a connection that is about to close would end as unconfirmed.
            Runnable check = () -> {
                if (current.endedBy() != null) {
                    stopWaiting();
                    then.run();
                }
            };
            await(repliedAt + PROMPT_CLOSE_MS - loop.now(), false, check, () -> {
                closesPromptly = false;
                then.run();
            });
        });
    }

    void open(Session session, Runnable opened, Consumer<String> failed) {
        close("closed to connect anew");
        var unused = closing.thenRun(() -> loop.execute(() -> guarded(() -> connect(session, opened, failed))));
    }

    private void connect(Session session, Runnable opened, Consumer<String> failed) {
        Socket fresh = new Socket(transport, session, loop, this::changed);
        socket = fresh;
        Consumer<String> giveUp = why -> {
            stopWaiting();
            close(why);
            failed.accept(why);
        };
        Runnable check = () -> {
            String why = fresh.endedBy();
            if (fresh.wasConnected()) {
                stopWaiting();
                opened.run();
            } else if (why != null) {
                giveUp.accept(why);
            }
        };
        // The transport has the timeout and the better words; this one is for a hurry.
        await(2 * session.timing().timeout().toMillis(), true, check, () -> giveUp.accept("no connection in time"));
    }

    /** Sends a request on the connection that {@link #open} made. */
    void exchange(Request request, Timing timing, Consumer<byte[]> replied, Consumer<Loss> lost) {
        Socket current = socket;
        if (current == null) {
            lost.accept(new Loss("the connection is closed", false, false));
        } else {
            new Exchange(current, request, timing, replied, lost).start();
        }
    }

    void close(String why) {
        Socket old = socket;
        socket = null;
        owner = null;
        reused = false;
        timeouts = 0;
        if (old != null) {
            closing = old.close(why);
        }
    }

    /** Closes for good, and tells from when the next request may be sent on the link. */
    void release(Consumer<Long> then) {
        stopWaiting();
        close("closed");
        long quietUntil = readyAt;
        var unused = closing.thenRun(() -> then.accept(quietUntil));
    }

    /** Closes from another thread, when the driver's own is stuck. */
    void sever() {
        Socket current = socket;
        if (current != null) {
            var unused = current.sever();
        }
    }

    void guarded(Runnable task) {
        if (crashed != null) {
            DriverHost.guard(task, crashed);
        }
    }

    private void changed(Socket source) {
        if (!source.equals(socket)) {
            return;
        }
        closesPromptly |= source.endedBy() != null && reused && loop.now() - repliedAt < PROMPT_CLOSE_MS;
        if (wait != null) {
            guarded(wait.check());
        }
    }

    private void await(long millis, boolean mayHurry, Runnable check, Runnable expire) {
        arm(new Wait(loop.now(), millis, mayHurry, check, expire));
    }

    private void arm(Wait next) {
        timer.cancel();
        wait = next;
        long millis = hurried && next.mayHurry() ? Math.min(next.millis(), HURRIED_MS) : next.millis();
        timer = loop.after(Math.max(0, next.since() + millis - loop.now()), () -> {
            wait = null;
            guarded(next.expire());
        });
    }

    private void stopWaiting() {
        timer.cancel();
        timer = Loop.Timer.NONE;
        wait = null;
    }

    /** One request in flight. */
    private final class Exchange {
        private final Socket line;
        private final Request request;
        private final Timing timing;
        private final Consumer<byte[]> replied;
        private final Consumer<Loss> lost;
        private final long sentAt = loop.now();
        private final long timeout;

        Exchange(Socket line, Request request, Timing timing, Consumer<byte[]> replied, Consumer<Loss> lost) {
            this.line = line;
            this.request = request;
            this.timing = timing;
            this.replied = replied;
            this.lost = lost;
            this.timeout = request.timeout().orElse(timing.timeout()).toMillis();
        }

        void start() {
            line.send(request);
            if (request.framer().isPresent()) {
                search(false);
            } else {
                end(timing.drain().toMillis());
                replied.accept(new byte[0]);
            }
        }

        private void search(boolean quiet) {
            String endedBy = line.endedBy();
            Inbound.Found found =
                    line.inbound().search(request, request.framer().orElseThrow(), quiet || endedBy != null);
            if (found instanceof Inbound.Reply reply) {
                end(0);
                timeouts = 0;
                repliedAt = loop.now();
                reused |= request.bytes().length > 0;
                replied.accept(reply.frame().array());
            } else if (endedBy != null) {
                end(0);
                lost.accept(
                        new Loss("no reply: " + endedBy, reused, line.inbound().isFlooded()));
            } else if (found instanceof Inbound.Perhaps perhaps && loop.now() < sentAt + timeout) {
                await(perhaps.quiet().toMillis(), false, () -> search(false), () -> search(true));
            } else {
                arm(new Wait(sentAt, timeout, !request.isChange(), () -> search(false), this::expire));
            }
        }

        private void expire() {
            String why = "no reply within " + (loop.now() - sentAt < timeout ? HURRIED_MS : timeout) + " ms";
            boolean tcp = line.address() instanceof Address.Tcp;
            boolean drops = tcp && timing.drain().isZero();
            boolean stale = drops && reused && sentAt - repliedAt >= SUSPECT_MS;
            end(tcp ? timing.drain().toMillis() : Math.max(timing.drain().toMillis(), MIN_SERIAL_DRAIN_MS));
            // Whoever keeps input counts on late replies, which a new connection would lose.
            boolean counts = !(line.address() instanceof Address.Serial) && !request.keepsInput();
            if (drops || (counts && ++timeouts >= TIMEOUTS_TO_RECONNECT)) {
                close("closed: " + why);
            }
            lost.accept(new Loss(why, stale, false));
        }

        private void end(long drain) {
            stopWaiting();
            line.traceReply();
            long pause = Math.max(drain, timing.gap().toMillis());
            // The clock drops fractions, which would make a gap up to 1 ms short.
            readyAt = loop.now() + (pause == 0 ? 0 : pause + 1);
        }
    }
}
