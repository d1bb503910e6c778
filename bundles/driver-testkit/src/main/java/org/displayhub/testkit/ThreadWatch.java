package org.displayhub.testkit;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Catches a driver that starts a thread or waits. It judges by stacks and not by time, so load cannot mislead it. */
final class ThreadWatch implements AutoCloseable {
    private static final Pattern PLATFORM =
            Pattern.compile("(java|javax|jdk|sun|io\\.netty)\\..*|.*\\.ThreadWatch(\\$.*)?");
    private static final Pattern NOT_THE_DRIVER =
            Pattern.compile("(org\\.displayhub\\.(core|transport)|org\\.slf4j)\\..*");
    private static final Pattern WAITING = Pattern.compile(
            "java\\.lang\\.(Thread\\.sleep|Object\\.wait).*|.*\\.LockSupport\\.park.*|java\\.net\\.\\w*Socket.*|.*\\.SocketChannelImpl\\..*");

    private final Set<String> offences = new CopyOnWriteArraySet<>();
    private final Set<Thread> watched = new CopyOnWriteArraySet<>();
    private final Thread sampler = new Thread(this::sample, "testkit-thread-watch");

    /** A new thread inherits this, which runs {@code childValue} on the stack of its maker. */
    @SuppressWarnings("ThreadLocalUsage")
    private final InheritableThreadLocal<Boolean> mark = new InheritableThreadLocal<>() {
        @Override
        protected Boolean childValue(Boolean marked) {
            note("starts a thread", new Throwable().getStackTrace(), call -> true);
            return marked;
        }
    };

    ThreadWatch() {
        sampler.setDaemon(true);
        sampler.start();
    }

    /** Watches the calling thread from now on. */
    void adopt() {
        mark.set(true);
        watched.add(Thread.currentThread());
    }

    /** Watches for threads that a constructor starts. It may wait, as for its model files. */
    <T> T during(Supplier<T> constructor) {
        mark.set(true);
        try {
            return constructor.get();
        } finally {
            mark.remove();
        }
    }

    List<String> offences() {
        return List.copyOf(offences);
    }

    @Override
    public void close() {
        sampler.interrupt();
    }

    private void sample() {
        try {
            while (true) {
                watched.forEach(thread -> note("waits", thread.getStackTrace(), WAITING.asMatchPredicate()));
                Thread.sleep(5);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Blames the innermost code outside the JDK, if what it called there is forbidden. */
    private void note(String offence, StackTraceElement[] stack, Predicate<String> forbidden) {
        boolean guilty = false;
        for (StackTraceElement frame : stack) {
            if (!PLATFORM.matcher(frame.getClassName()).matches()) {
                if (guilty && !NOT_THE_DRIVER.matcher(frame.getClassName()).matches()) {
                    offences.add(offence + " at " + frame);
                }
                return;
            }
            guilty |= forbidden.test(frame.getClassName() + "." + frame.getMethodName());
        }
    }
}
