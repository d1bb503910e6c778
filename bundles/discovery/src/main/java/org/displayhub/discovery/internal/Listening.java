package org.displayhub.discovery.internal;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Search;
import org.displayhub.api.spi.Probes.Ability;
import org.displayhub.api.spi.Transport;

/** The UDP ports of a search, and the examinations that their datagrams cause. Used on the loop. */
final class Listening {
    private static final InetAddress ANYWHERE = Range.literal("0.0.0.0").orElseThrow();

    /** Datagrams that a driver has yet to read. One that blocks must not collect them without end. */
    private static final int MAX_UNREAD = 4096;

    private final Workshop shop;
    private final Transport transport;
    private final Reach reach;
    private final List<Ability> abilities;
    private final Consumer<String> trouble;
    private final Gate gate;
    private final Callers callers;
    private final Errands errands = new Errands();
    private final AtomicInteger unread = new AtomicInteger();
    private final List<CompletableFuture<Transport.UdpPort>> ports = new ArrayList<>();
    private final List<Runnable> calls = new ArrayList<>();

    Listening(
            Workshop shop,
            Transport transport,
            Reach reach,
            List<Ability> abilities,
            Supplier<Optional<Job>> search,
            Consumer<String> trouble) {
        this.shop = shop;
        this.transport = transport;
        this.reach = reach;
        this.abilities = abilities;
        this.trouble = trouble;
        gate = new Gate(shop.clock());
        callers = new Callers(shop, new Examiner(shop.probes(), shop.settings(), abilities, errands, trouble), search);
    }

    void open() {
        abilities.forEach(ability -> ability.search().ifPresent(search -> open(ability.spec(), search)));
        if (shop.settings().beaconPort() != 0) {
            CompletableFuture<Transport.UdpPort> port = bind(
                    shop.settings().beaconPort(),
                    datagram -> CompletableFuture.completedFuture(Beacons.read(datagram)));
            reach.interfaces()
                    .forEach(on -> attempt(
                            "hear beacons on " + on.getName(),
                            port.thenCompose(bound -> bound.join(Beacons.GROUP, on))));
        }
    }

    boolean serves(Reach otherReach, List<Ability> otherAbilities) {
        return reach.equals(otherReach) && abilities.equals(otherAbilities);
    }

    void call() {
        calls.forEach(Runnable::run);
    }

    Callers callers() {
        return callers;
    }

    void close() {
        errands.cancel();
        for (CompletableFuture<Transport.UdpPort> port : ports) {
            var unused = port.thenAccept(Subscription::close);
        }
    }

    private void open(DriverSpec spec, Search search) {
        // Where a protocol has one number for TCP and UDP, devices change both together.
        int number = search.port() == spec.port() ? shop.settings().port(spec) : search.port();
        CompletableFuture<Transport.UdpPort> port =
                bind(number, datagram -> shop.probes().announced(spec.id(), datagram));
        if (!search.call().isEmpty()) {
            calls.add(() -> reach.targets()
                    .forEach(target -> attempt(
                            "call " + target.getHostAddress() + " on UDP port " + number,
                            port.thenCompose(
                                    bound -> bound.send(new InetSocketAddress(target, number), search.datagram())))));
        }
    }

    private CompletableFuture<Transport.UdpPort> bind(
            int number, Function<byte[], CompletableFuture<Optional<Map<String, String>>>> reader) {
        // Only the wildcard address gets broadcasts and multicasts.
        CompletableFuture<Transport.UdpPort> port =
                transport.bind(new InetSocketAddress(ANYWHERE, number), (sender, datagram) -> {
                    if (Range.isUnicast(sender)
                            && reach.senders().contains(sender)
                            && unread.get() < MAX_UNREAD
                            && gate.admits(sender, datagram)) {
                        unread.incrementAndGet();
                        shop.loop().when(reader.apply(datagram), claims -> {
                            unread.decrementAndGet();
                            claims.ifPresent(claimed -> callers.heard(sender.getHostAddress(), claimed));
                        });
                    }
                });
        attempt("listen on UDP port " + number, port);
        ports.add(port);
        return port;
    }

    private void attempt(String what, CompletableFuture<?> work) {
        var unused = work.whenComplete((done, failure) -> {
            if (failure != null && !errands.areCancelled()) {
                trouble.accept("could not " + what + ": "
                        + Objects.requireNonNullElse(failure.getCause(), failure)
                                .getMessage());
            }
        });
    }
}
