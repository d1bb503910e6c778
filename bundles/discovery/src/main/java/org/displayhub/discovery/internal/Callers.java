package org.displayhub.discovery.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The hosts that announced themselves. Each is examined, but not for every beacon. Used on the loop. */
final class Callers implements Pacer.Source {
    private static final int MAX_HOSTS = 10_000;

    /** The least time between two examinations of a host. */
    private static final Duration REST = Duration.ofSeconds(5);

    /** How long a device that was found may repeat itself unheeded. */
    private static final Duration QUIET = Duration.ofMinutes(10);

    private final Workshop shop;
    private final Examiner examiner;
    private final Supplier<Optional<Job>> search;
    private final Map<String, Caller> callers = new HashMap<>();
    private final Deque<Caller> due = new ArrayDeque<>();
    private int underWay;

    private static final class Caller {
        final String host;
        final Map<String, String> claims = new HashMap<>();
        Instant examined = Instant.MIN;
        boolean found;
        boolean waiting;

        Caller(String host) {
            this.host = host;
        }
    }

    Callers(Workshop shop, Examiner examiner, Supplier<Optional<Job>> search) {
        this.shop = shop;
        this.examiner = examiner;
        this.search = search;
    }

    void heard(String host, Map<String, String> claims) {
        if (callers.size() >= MAX_HOSTS && !callers.containsKey(host)) {
            return;
        }
        Caller caller = callers.computeIfAbsent(host, Caller::new);
        Instant now = shop.clock().instant();
        Instant stale = search.get().map(Job::started).orElse(now.minus(QUIET));
        boolean news = !caller.claims.entrySet().containsAll(claims.entrySet());
        if (Identity.of(caller.claims).contradicts(Identity.of(claims))) {
            caller.claims.clear();
        }
        caller.claims.putAll(claims);
        if (!caller.waiting && (news || !caller.found || caller.examined.isBefore(stale))) {
            caller.waiting = true;
            shop.loop().after(caller.examined.isAfter(now.minus(REST)) ? REST : Duration.ZERO, () -> {
                due.add(caller);
                shop.pacer().serve(this);
            });
        }
    }

    boolean isIdle() {
        return due.isEmpty() && underWay == 0;
    }

    void forgetQuietOnes() {
        Instant stale = shop.clock().instant().minus(QUIET);
        callers.values().removeIf(caller -> !caller.waiting && caller.examined.isBefore(stale));
    }

    @Override
    public Optional<CompletableFuture<?>> next() {
        Caller caller = due.poll();
        if (caller == null || examiner.errands().areCancelled()) {
            return Optional.empty();
        }
        caller.waiting = false;
        caller.found = true; // Until it proves otherwise, so that a repeat meanwhile is no news.
        caller.examined = shop.clock().instant();
        underWay++;
        Optional<Job> job = search.get();
        CompletableFuture<Optional<Sighting>> work = examiner.examine(
                caller.host, Map.copyOf(caller.claims), job.map(Job::started).orElse(caller.examined));
        shop.loop().when(work, sighting -> {
            underWay--;
            caller.found = sighting.isPresent();
            sighting.ifPresent(found -> shop.intake().add(found, job.orElse(null)));
        });
        return Optional.of(work);
    }
}
