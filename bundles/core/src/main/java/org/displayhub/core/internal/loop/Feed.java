package org.displayhub.core.internal.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.displayhub.api.Subscription;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands items to listeners, each on a thread of its own, so that a slow one delays nobody. Thread-safe. */
public final class Feed<T> {
    static final int MAX_BEHIND = 100_000;
    private static final Logger LOG = LoggerFactory.getLogger(Feed.class);

    private final Threads threads;
    private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();

    public Feed(Threads threads) {
        this.threads = threads;
    }

    public Subscription subscribe(Consumer<? super T> listener) {
        Subscriber subscriber = new Subscriber(listener);
        subscribers.add(subscriber);
        return subscriber;
    }

    public boolean isHeard() {
        return !subscribers.isEmpty();
    }

    public void publish(T item) {
        subscribers.forEach(subscriber -> subscriber.offer(item));
    }

    /** Completes once every listener has heard all that was published so far. */
    public CompletableFuture<?> heard() {
        return CompletableFuture.allOf(subscribers.stream()
                .map(subscriber -> CompletableFuture.runAsync(() -> {}, subscriber.loop))
                .toArray(CompletableFuture<?>[]::new));
    }

    /** Ends each subscription after what it has yet to hear. */
    public void close() {
        subscribers.forEach(subscriber -> subscriber.loop.close());
        subscribers.clear();
    }

    private final class Subscriber implements Subscription {
        private final Consumer<? super T> listener;
        private final Loop loop = threads.loop("listener");
        private final Deque<T> behind = new ArrayDeque<>();
        private boolean delivering;
        private boolean losing;
        private boolean failed;

        Subscriber(Consumer<? super T> listener) {
            this.listener = listener;
        }

        synchronized void offer(T item) {
            if (behind.size() == MAX_BEHIND) {
                behind.remove();
                if (!losing) {
                    losing = true;
                    LOG.warn("Listener {} is {} events behind and loses the oldest", name(), MAX_BEHIND);
                }
            }
            behind.add(item);
            if (!delivering) {
                delivering = true;
                loop.execute(this::deliver);
            }
        }

        private synchronized @Nullable T take() {
            delivering = !behind.isEmpty();
            losing &= delivering;
            return behind.poll();
        }

        private void deliver() {
            for (T item = take(); item != null; item = take()) {
                try {
                    listener.accept(item);
                } catch (RuntimeException | LinkageError | AssertionError e) {
                    if (!failed) {
                        failed = true;
                        LOG.warn("Listener {} threw; it stays subscribed, and this is logged once", name(), e);
                    }
                }
            }
        }

        private String name() {
            return listener.getClass().getName();
        }

        @Override
        public synchronized void close() {
            subscribers.remove(this);
            behind.clear();
            loop.close();
        }
    }
}
