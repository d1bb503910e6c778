package org.displayhub.discovery.internal;

import java.net.InetAddress;
import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.HubException.Reason;
import org.displayhub.api.Subscription;
import org.displayhub.api.Texts;
import org.displayhub.api.discovery.Discovery;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Probes.Ability;
import org.displayhub.api.spi.Transport;
import org.displayhub.api.support.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts, lists and stops scans. */
public final class DiscoveryService implements Discovery, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DiscoveryService.class);
    private static final int MAX_RUNNING = 8;
    private static final int MAX_ENDED = 50;

    private final Displays displays;
    private final Events events;
    private final Workshop shop;
    private final Searcher searcher;
    private final Subscription subscription;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private boolean closed;

    public DiscoveryService(
            Displays displays,
            Probes probes,
            Transport transport,
            Documents documents,
            Events events,
            Map<String, ?> properties,
            InstantSource clock) {
        this.displays = displays;
        this.events = events;
        Settings settings = Settings.read(properties);
        Worker loop = new Worker("displayhub-discovery");
        Intake intake = new Intake(displays, documents, events, settings, clock, loop);
        shop = new Workshop(probes, settings, clock, loop, new Pacer(loop, settings.hostsPerSecond()), intake);
        searcher = new Searcher(shop, transport);

        Runnable round = () -> loop.when(probes.abilities(), abilities -> {
            intake.prepare(abilities);
            if (settings.background()) {
                searcher.round(abilities);
            }
        });
        Runnable driversChanged = loop.soon(Duration.ofSeconds(1), round);
        subscription = displays.subscribe(event -> {
            intake.hubChanged(event);
            if (event instanceof HubEvent.DriverChanged) {
                driversChanged.run();
            }
        });
        loop.repeat(Duration.ZERO, settings.searchEvery(), round);
        intake.start(loop);
        if (!settings.problem().isEmpty()) {
            LOG.error("Discovery is at a standstill: {}", settings.problem());
        }
    }

    public Inbox inbox() {
        return shop.intake().inbox();
    }

    @Override
    public Scan scan(String range) {
        List<InetAddress> hosts = Sweep.hostsOf(range);
        return start(
                Scan.Kind.RANGE,
                range.strip(),
                hosts.size(),
                (job, abilities) -> shop.pacer().serve(new Sweep(shop, job, abilities, hosts)));
    }

    @Override
    public synchronized Scan search() {
        return jobs.values().stream()
                .filter(Job::goesOn)
                .map(Job::snapshot)
                .filter(scan -> scan.kind() == Scan.Kind.SEARCH)
                .findFirst()
                .orElseGet(() -> start(Scan.Kind.SEARCH, "", 0, searcher::search));
    }

    @Override
    public Scan probeLine(String address, String driver) {
        String line = LineProbe.addressOf(address);
        List<String> able = displays.drivers().stream()
                .filter(status -> status.active() && status.schemes().contains("serial"))
                .map(DriverStatus::id)
                .toList();
        if (!driver.isEmpty() && !able.contains(driver)) {
            throw HubException.invalid(
                    "driver", Texts.quote(driver) + " is none of those for serial lines: " + String.join(", ", able));
        }
        return start(
                Scan.Kind.LINE,
                line,
                0,
                (job, abilities) -> new LineProbe(shop, job, abilities, line, driver).tryNext());
    }

    @Override
    public synchronized List<Scan> scans() {
        return jobs.values().stream().map(Job::snapshot).toList();
    }

    @Override
    public Scan get(String id) {
        return job(id).snapshot();
    }

    @Override
    public Scan cancel(String id) {
        Job job = job(id);
        CompletableFuture.runAsync(
                        () -> {
                            shop.finish(job, Scan.State.CANCELLED);
                            searcher.rest();
                        },
                        shop.loop())
                .orTimeout(10, TimeUnit.SECONDS)
                .exceptionally(late -> null)
                .join();
        return job.snapshot();
    }

    @Override
    public void close() {
        List<Job> all;
        synchronized (this) {
            closed = true;
            all = List.copyOf(jobs.values());
        }
        subscription.close();
        shop.loop().execute(() -> {
            searcher.close();
            all.forEach(job -> shop.finish(job, Scan.State.CANCELLED));
        });
        shop.loop().close();
        searcher.close(); // A round may have slipped in behind.
        shop.intake().close();
    }

    private synchronized Job job(String id) {
        return Optional.ofNullable(jobs.get(id))
                .orElseThrow(() -> new HubException(Reason.NOT_FOUND, "there is no scan " + Texts.quote(id)));
    }

    private synchronized Scan start(Scan.Kind kind, String target, int total, BiConsumer<Job, List<Ability>> work) {
        List<Scan> ended = scans().stream()
                .filter(scan -> scan.state() != Scan.State.RUNNING)
                .toList();
        if (closed || !shop.settings().problem().isEmpty()) {
            throw new HubException(
                    Reason.UNAVAILABLE,
                    closed ? "discovery is stopping" : shop.settings().problem());
        } else if (jobs.size() - ended.size() >= MAX_RUNNING) {
            throw new HubException(Reason.CONFLICT, MAX_RUNNING + " scans are running; wait for one, or cancel it");
        }
        ended.stream()
                .limit(Math.max(0, ended.size() - MAX_ENDED))
                .map(Scan::id)
                .forEach(jobs::remove);

        Job job = new Job(kind, target, total, shop.clock().instant(), events);
        Scan scan = job.snapshot();
        jobs.put(scan.id(), job);
        job.tell();
        shop.loop().when(shop.probes().abilities(), abilities -> {
            shop.intake().prepare(abilities);
            if (abilities.isEmpty()) {
                shop.fail(job, "no driver that is installed can recognise devices");
            } else if (job.goesOn()) {
                work.accept(job, abilities);
            }
        });
        return scan;
    }
}
