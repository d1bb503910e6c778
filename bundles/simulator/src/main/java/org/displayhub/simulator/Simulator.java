package org.displayhub.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that runs any number of devices. All their state is confined to it, so protocols need no locks.
 *
 * <p>A test only creates and closes it; the other methods serve protocols.
 */
public final class Simulator implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Simulator.class.getName());

    private final Selector selector;
    private final Thread thread = new Thread(this::loop, "displayhub-simulator");
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final NavigableSet<Timer> timers =
            new TreeSet<>(Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.order));
    private final Set<SimulatedDevice> devices = new HashSet<>();
    private final long origin = System.nanoTime();
    private long timersMade;
    private volatile boolean closing;

    public Simulator() {
        try {
            // The JDK opens files at its first close and its first log line. A fleet may leave none for that.
            SocketChannel.open().close();
            LOG.log(Level.TRACE, "Logging in zone {0}", ZoneId.systemDefault());
            selector = Selector.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        thread.setDaemon(true);
        thread.start();
    }

    /** A task that is due later. */
    public final class Timer {
        private final long order = timersMade++;
        private final long due;
        private final Runnable task;

        private Timer(long due, Runnable task) {
            this.due = due;
            this.task = task;
        }

        /** Drops the task. Only for the simulator's thread. */
        public void cancel() {
            timers.remove(this);
        }
    }

    /** Runs work on the simulator's thread and waits. After {@link #close} it runs here, so logs stay readable. */
    public <T> T call(Supplier<T> work) {
        if (Thread.currentThread() == thread) {
            return work.get();
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        if (!offer(() -> result.completeAsync(work, Runnable::run))) {
            stopped.join();
            return work.get();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** As {@link #call}, without a result. */
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Runs a task later; tasks due together run in the order given. Only for the simulator's thread. */
    public Timer after(Duration delay, Runnable task) {
        Timer timer = new Timer(now() + delay.toNanos(), task);
        timers.add(timer);
        return timer;
    }

    /** Returns the nanoseconds since this simulator started. */
    public long now() {
        return System.nanoTime() - origin;
    }

    /** Calls {@code ready} whenever the channel is ready for the operations. Only for the simulator's thread. */
    public SelectionKey register(SelectableChannel channel, int operations, Runnable ready) throws IOException {
        if (closing) {
            throw new IOException("the simulator is closed");
        }
        return channel.configureBlocking(false).register(selector, operations, ready);
    }

    /** Opens a UDP socket there, and hands it to {@code readable} whenever a datagram waits. */
    public DatagramChannel bindUdp(InetSocketAddress address, Consumer<DatagramChannel> readable) {
        return bindUdp(address, false, readable);
    }

    /** As {@link #bindUdp(InetSocketAddress, Consumer)}; a shared port is open to other devices and to a controller. */
    public DatagramChannel bindUdp(InetSocketAddress address, boolean shared, Consumer<DatagramChannel> readable) {
        DatagramChannel channel = null;
        try {
            channel = DatagramChannel.open();
            DatagramChannel bound = channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared)
                    .bind(address);
            register(bound, SelectionKey.OP_READ, () -> readable.accept(bound));
            return bound;
        } catch (IOException e) {
            release(channel);
            throw new UncheckedIOException(
                    "cannot listen on UDP " + address.getAddress().getHostAddress() + ":" + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
    }

    /** Closes a channel and frees its port at once, not at the next select. Only for the simulator's thread. */
    public void release(@Nullable SelectableChannel channel) {
        if (channel != null) {
            closeQuietly(channel);
            if (!closing) {
                closeQuietly(() -> selector.selectNow(key -> {}));
            }
        }
    }

    /** Closes every device and ends the thread. */
    @Override
    public void close() {
        synchronized (tasks) {
            closing = true;
        }
        selector.wakeup();
        if (Thread.currentThread() != thread) {
            stopped.join();
        }
    }

    SelectionKey keyOf(SelectableChannel channel) {
        return channel.keyFor(selector);
    }

    Set<SimulatedDevice> devices() {
        return devices;
    }

    static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Closing failed", e);
        }
    }

    private boolean offer(Runnable task) {
        synchronized (tasks) {
            if (closing) {
                return false;
            }
            tasks.add(task);
        }
        selector.wakeup();
        return true;
    }

    private void loop() {
        try {
            while (!closing) {
                for (SelectionKey key : select()) {
                    if (key.isValid()) {
                        guarded((Runnable) key.attachment());
                    }
                }
                runTasks();
                runTimers();
            }
        } catch (IOException e) {
            LOG.log(Level.ERROR, "The simulator stopped", e);
        } finally {
            shutDown();
        }
    }

    private void shutDown() {
        try {
            close();
            runTasks();
            List.copyOf(devices).forEach(device -> guarded(device::close));
            selector.keys().forEach(key -> closeQuietly(key.channel()));
            closeQuietly(selector);
        } finally {
            stopped.complete(true);
        }
    }

    private List<SelectionKey> select() throws IOException {
        List<SelectionKey> ready = new ArrayList<>();
        boolean busy;
        synchronized (tasks) {
            // release() may have swallowed the wake-up that announced these.
            busy = closing || !tasks.isEmpty();
        }
        long wait = timers.isEmpty() ? Long.MAX_VALUE : timers.first().due - now();
        if (busy || wait <= 0) {
            selector.selectNow(ready::add);
        } else {
            selector.select(ready::add, wait / 1_000_000 + 1);
        }
        return ready;
    }

    private void runTasks() {
        List<Runnable> batch;
        synchronized (tasks) {
            batch = List.copyOf(tasks);
            tasks.clear();
        }
        batch.forEach(Runnable::run);
    }

    private void runTimers() {
        long now = now();
        while (!timers.isEmpty() && timers.first().due <= now) {
            Timer timer = timers.first();
            timer.cancel();
            guarded(timer.task);
        }
    }

    private static void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | AssertionError e) {
            LOG.log(Level.ERROR, "A simulated device failed", e);
        }
    }
}
