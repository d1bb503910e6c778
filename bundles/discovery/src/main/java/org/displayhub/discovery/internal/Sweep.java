package org.displayhub.discovery.internal;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.displayhub.api.HubException;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.spi.Probes.Ability;

/** The scan of a range. Used on the loop. */
final class Sweep implements Pacer.Source {
    private static final int MAX_ADDRESSES = 65_536;

    private final Workshop shop;
    private final Job job;
    private final Examiner examiner;
    private final Iterator<InetAddress> hosts;
    private int left;

    Sweep(Workshop shop, Job job, List<Ability> abilities, List<InetAddress> hosts) {
        this.shop = shop;
        this.job = job;
        this.hosts = hosts.iterator();
        left = hosts.size();
        examiner = new Examiner(shop.probes(), shop.settings(), abilities, job.errands(), job::note);
    }

    /** Returns the addresses of a range, or throws if it may not be scanned. */
    static List<InetAddress> hostsOf(String text) {
        Range range = Range.parse("range", text);
        if (range.size().compareTo(BigInteger.valueOf(MAX_ADDRESSES)) > 0) {
            throw HubException.invalid(
                    "range", "has " + range.size() + " addresses; a scan takes at most " + MAX_ADDRESSES + ", a /16");
        }
        List<InetAddress> hosts = range.addresses().toList();
        for (InetAddress host : hosts) {
            if (!Range.isUnicast(host)) {
                throw HubException.invalid("range", "includes " + host.getHostAddress() + ", which no device can have");
            }
        }
        return hosts;
    }

    @Override
    public Optional<CompletableFuture<?>> next() {
        if (!job.goesOn() || !hosts.hasNext()) {
            return Optional.empty();
        }
        CompletableFuture<Optional<Sighting>> work =
                examiner.examine(hosts.next().getHostAddress(), Map.of(), job.started());
        shop.loop().when(work, sighting -> {
            sighting.ifPresent(found -> shop.intake().add(found, job));
            job.advance();
            if (--left == 0) {
                shop.finish(job, Scan.State.DONE);
            }
        });
        return Optional.of(work);
    }
}
