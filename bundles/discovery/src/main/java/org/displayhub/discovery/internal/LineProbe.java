package org.displayhub.discovery.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.displayhub.api.Address;
import org.displayhub.api.HubException;
import org.displayhub.api.discovery.InboxEntry.Offer;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Probes.Ability;

/** Tries one driver after another on a serial line, until one finds devices. Used on the loop. */
final class LineProbe {
    private static final Pattern PORT_NAME = Pattern.compile("/.*|COM\\d+(\\?.*)?", Pattern.CASE_INSENSITIVE);
    private static final int MAX_ADDRESS = 1024;

    private final Workshop shop;
    private final Job job;
    private final String address;
    private final Deque<DriverSpec> drivers = new ArrayDeque<>();
    private boolean reached;
    private String obstacle = "no driver that is installed can probe a serial line";

    LineProbe(Workshop shop, Job job, List<Ability> abilities, String address, String driver) {
        this.shop = shop;
        this.job = job;
        this.address = address;
        abilities.stream()
                .map(Ability::spec)
                .filter(spec ->
                        spec.line() != null && (driver.isEmpty() || spec.id().equals(driver)))
                .forEach(drivers::add);
        job.expect(drivers.size());
    }

    /** Returns the address as a display takes it, or throws. */
    static String addressOf(String text) {
        String address = (PORT_NAME.matcher(text.strip()).matches() ? "serial://" : "") + text.strip();
        if (address.length() > MAX_ADDRESS) {
            throw HubException.invalid("line", "is longer than " + MAX_ADDRESS + " characters");
        }
        try {
            if (Address.parse(address, Spot.NO_PORT, Address.Line.of(9600)) instanceof Address.Tcp tcp
                    && tcp.port() == Spot.NO_PORT) {
                throw HubException.invalid("line", "must be a serial port, or a serial server with its port");
            }
            return address;
        } catch (IllegalArgumentException e) {
            throw HubException.invalid("line", String.valueOf(e.getMessage()));
        }
    }

    void tryNext() {
        DriverSpec spec = drivers.poll();
        if (spec == null) {
            if (reached) {
                shop.finish(job, Scan.State.DONE);
            } else {
                shop.fail(job, obstacle);
            }
            return;
        }
        Address line = Address.parse(address, spec.port(), Objects.requireNonNull(spec.line()));
        Consumer<Finding> found = finding -> {
            Offer offer = new Offer(spec.id(), address, finding.model(), finding.options(), finding.needsPassword());
            shop.loop()
                    .execute(() ->
                            shop.intake().add(Sighting.onLine(line, offer, finding.properties(), job.started()), job));
        };
        shop.loop()
                .when(
                        job.errands()
                                .start(() -> shop.probes()
                                        .probeLine(
                                                spec.id(), line, shop.settings().timeout(), found)),
                        this::ended);
    }

    private void ended(Probes.Result result) {
        job.advance();
        obstacle = result.message();
        reached |= result.end() == Probes.End.ASKED;
        if (result.end() == Probes.End.FAILED) {
            job.note(result.message());
        }
        if (!result.findings().isEmpty()) {
            drivers.clear();
        }
        tryNext();
    }
}
