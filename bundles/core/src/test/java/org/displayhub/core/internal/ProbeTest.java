package org.displayhub.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Probes.End;
import org.displayhub.api.spi.Probes.Result;
import org.displayhub.api.spi.Probes.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest extends Rig {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Address AT_HALL = new Address.Tcp("192.0.2.1", 1000);
    private static final Finding TOY = Finding.DEVICE.withProperty("name", "Toy");
    private static final String PORT = "serial:///dev/ttyToy";

    private final Probes probes = hub.probes();
    private final Seeker seeker = new Seeker("toy");

    private static final class Seeker extends ToyDriver implements DiscoveringDriver {
        private final String id;
        Function<Probe, Step<Done>> recogniser =
                probe -> name(1).accept(name -> probe.found(Finding.DEVICE.withProperty("name", name)));

        Seeker(String id) {
            this.id = id;
        }

        @Override
        public DriverSpec spec() {
            return DriverSpec.of(id, "Toy", 1000)
                    .withSerial(Address.Line.of(9600))
                    .withModels(List.of("small"))
                    .withTiming(timing);
        }

        @Override
        public Step<Done> recognise(Probe probe) {
            return recogniser.apply(probe);
        }

        @Override
        public Optional<String> modelOf(Map<String, String> properties) {
            return Optional.of(properties.get("modelId"));
        }

        @Override
        public Optional<Map<String, String>> announced(byte[] datagram) {
            return Optional.of(Map.of("name", new String(datagram, UTF_8)));
        }
    }

    ProbeTest() {
        installed = install(seeker, "1.0.0");
        clock.advance(SECOND);
        events.clear();
    }

    @Test
    void findsADeviceAndLeavesNoTrace() {
        assertThat(end(probe(AT_HALL))).isEqualTo(new Result(End.ASKED, List.of(TOY), ""));
        clock.advance(SECOND);
        assertThat(network.open).isEmpty();
        assertThat(events).isEmpty();
        assertThat(store.rows).isEmpty();
    }

    @Test
    void tellsSilenceFromAClosedPortAndFromAMissingDriver() {
        device.silent = true;
        assertThat(end(probe(AT_HALL))).isEqualTo(new Result(End.ASKED, List.of(), "no reply within 5000 ms"));
        network.unplug();
        assertThat(end(probe(AT_HALL)).end()).isEqualTo(End.UNREACHABLE);
        assertThat(end(probes.probe("other", AT_HALL, TIMEOUT)).end()).isEqualTo(End.FAILED);
    }

    @Test
    void aChangeIsNeverSent() {
        seeker.recogniser = probe -> name(1).andThen(
                        () -> Step.ask(Request.change("1 power=on\r".getBytes(UTF_8), Framer.lines(100))))
                .discard();
        assertThat(end(probe(AT_HALL)).end()).isEqualTo(End.FAILED);
        assertThat(device.lines()).containsExactly("name?");
    }

    @Test
    void aRecogniserThatThrowsHarmsNoDisplay() {
        addOn();
        seeker.recogniser = probe -> {
            throw new IllegalStateException("bug");
        };
        for (int i = 0; i < 20; i++) {
            assertThat(end(probe(AT_HALL)).message()).contains("threw");
        }
        assertThat(outcome(set("volume", 3))).isEqualTo(Outcome.DONE);
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void endsThoughTheDriverBlocksOrNeverFinishes() {
        seeker.recogniser = probe -> Step.pause(Duration.ofHours(1));
        assertThat(end(probe(AT_HALL)).message()).isEqualTo("not finished within 70 s");
        clock.block("driver-toy");
        assertThat(end(probe(AT_HALL)).end()).isEqualTo(End.FAILED);
    }

    @Test
    void cancellingFreesTheConnectionAndSendsNoMore() {
        device.silent = true;
        CompletableFuture<Result> running = probe(AT_HALL);
        CompletableFuture<Result> waiting = probe(AT_HALL);
        clock.advance(SECOND);
        assertThat(network.open).hasSize(1);
        running.cancel(false);
        waiting.cancel(false);
        clock.advance(300);
        assertThat(network.open).isEmpty();
        clock.advance(MINUTE);
        assertThat(device.lines()).containsExactly("name?");
    }

    @Test
    void thousandsRunAtOnceAndOneTooManyFails() {
        device.latency = SECOND;
        List<CompletableFuture<Result>> all = IntStream.rangeClosed(1, Probes.MAX_AT_ONCE)
                .mapToObj(port -> probe(new Address.Tcp("192.0.2.1", port)))
                .toList();
        assertThat(end(probe(AT_HALL)).message()).isEqualTo("4096 probes are already under way");
        clock.advance(2 * SECOND);
        assertThat(all).allMatch(each -> each.isDone() && each.join().findings().equals(List.of(TOY)));
        assertThat(network.mostOpen).isEqualTo(Probes.MAX_AT_ONCE);
        assertThat(network.open).isEmpty();
    }

    @Test
    void probesOfOneEndpointTakeTurns() {
        install(new Seeker("other"), "1.0.0");
        clock.advance(SECOND);
        List.of(probe(AT_HALL), probes.probe("other", AT_HALL, TIMEOUT), probe(AT_HALL))
                .forEach(each -> assertThat(end(each).findings()).containsExactly(TOY));
        assertThat(network.mostOpen).isEqualTo(1);
    }

    @Test
    void goesOnWithTheNextVersionAndKeepsNothingOfTheLast() {
        installed.close();
        Seeker old = new Seeker("toy");
        WeakReference<Seeker> gone = new WeakReference<>(old);
        Subscription first = install(old, "1.1.0");
        device.silent = true;
        CompletableFuture<Result> result = probes.probeLine("toy", AT_HALL, TIMEOUT, finding -> {});
        clock.advance(SECOND);
        assertThat(device.lines()).hasSize(1);

        first.close();
        first = null;
        old = null;
        clock.advance(3 * SECOND);
        assertThat(network.open).isEmpty();
        device.silent = false;
        Seeker next = new Seeker("toy");
        next.recogniser = probe -> seeker.recognise(probe).andThen(() -> Step.pause(Duration.ofMinutes(15)));
        install(next, "2.0.0");
        // The fake clock holds a cancelled timer until it is due.
        clock.advance(10 * MINUTE);
        assertThat(result).isNotDone();
        await().pollInSameThread().pollDelay(Duration.ZERO).until(() -> {
            System.gc();
            return gone.get() == null;
        });
        assertThat(end(result).findings()).containsExactly(TOY);
    }

    @Test
    void failsOnceTheDriverStaysAwayOrTheHubStops() {
        device.silent = true;
        CompletableFuture<Result> orphan = probe(AT_HALL);
        clock.advance(SECOND);
        installed.close();
        assertThat(end(orphan).end()).isEqualTo(End.FAILED);

        install(seeker, "1.0.0");
        CompletableFuture<Result> cutOff = probe(AT_HALL);
        clock.advance(SECOND);
        hub.close();
        assertThat(List.of(cutOff, probe(AT_HALL)))
                .allSatisfy(each -> assertThat(end(each).message()).isEqualTo("the hub is stopping"));
        assertThat(network.open).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"192.0.2.1", PORT})
    void borrowsADisplaysConnectionAndLeavesItOpen(String address) {
        device.panelPower(true);
        add(DisplayConfig.of("hall", "toy", address));
        assertThat(end(probe(parse(address))).findings()).containsExactly(TOY);
        assertThat(outcome(set("volume", 3))).isEqualTo(Outcome.DONE);
        assertThat(network.attempts).hasSize(1);
        assertThat(network.mostInFlight).isEqualTo(1);
    }

    @Test
    void aCommandDoesNotWaitForASilentProbe() {
        addOn();
        device("2").silent = true;
        seeker.recogniser = probe -> name(2).accept(name -> probe.found(TOY));
        CompletableFuture<Result> result = probe(AT_HALL);
        clock.advance(100);
        long sent = clock.now();
        device("2").silent = false;
        assertThat(outcome(set("volume", 3))).isEqualTo(Outcome.DONE);
        assertThat(clock.now() - sent).isLessThan(500);
        assertThat(end(result).findings()).containsExactly(TOY);
        assertThat(statuses()).noneMatch(status -> status.state() == Status.State.OFFLINE);
    }

    @Test
    void keepsOffALineWithAnotherDriverOrSpeed() {
        install(new Seeker("other"), "1.0.0");
        add(DisplayConfig.of("hall", "toy", PORT));
        Address faster = Address.parse(PORT, 0, Address.Line.of(19_200));
        for (var result : List.of(probe(faster), probes.probe("other", parse(PORT), TIMEOUT))) {
            assertThat(end(result).end()).isEqualTo(End.IN_USE);
            assertThat(end(result).message()).contains("display hall");
        }
        assertThat(device.lines()).isEmpty();
        assertThat(network.attempts).hasSize(1);
    }

    @Test
    void aSweepTellsOfEachDeviceAndYieldsToANewDisplay() {
        install(new Seeker("other"), "1.0.0");
        seeker.recogniser = probe -> Step.each(
                List.of(1, 2, 3),
                unit -> name(1).accept(name -> probe.found(TOY.withOption("unit", unit)))
                        .andThen(() -> Step.pause(Duration.ofSeconds(10))));
        List<Finding> told = new ArrayList<>();
        CompletableFuture<Result> result = probes.probeLine("toy", parse(PORT), TIMEOUT, told::add);
        clock.advance(15 * SECOND);
        assertThat(told).containsExactly(TOY.withOption("unit", 1), TOY.withOption("unit", 2));

        hub.put(DisplayConfig.of("hall", "other", PORT));
        assertThat(end(result).end()).isEqualTo(End.IN_USE);
        assertThat(end(result).findings()).isEqualTo(told).hasSize(2);
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
        assertThat(network.mostOpen).isEqualTo(1);
    }

    @Test
    void passesOnOnlySoundAnswersOfADriver() {
        assertThat(end(probes.abilities())).map(Probes.Ability::driver).containsExactly("toy");
        assertThat(end(probes.modelOf("toy", Map.of("modelId", "small")))).contains("small");
        assertThat(end(probes.modelOf("toy", Map.of("modelId", "unheard-of")))).isEmpty();
        assertThat(end(probes.modelOf("toy", Map.of()))).isEmpty();
        assertThat(end(probes.announced("toy", "a\033[2J".repeat(400).getBytes(UTF_8)))
                        .orElseThrow()
                        .get("name"))
                .doesNotContain("\033")
                .hasSizeLessThan(300);

        install(new ToyDriver(), "2.0.0");
        clock.advance(SECOND);
        assertThat(end(probes.abilities())).isEmpty();
        assertThat(end(probe(AT_HALL)).message()).contains("cannot recognise devices");
    }

    @Test
    void aTrialOnlyReadsAndSaysWhatTheStatusWouldBe() {
        assertThat(end(probes.test(HALL))).isEqualTo(new Trial(Status.ONLINE, Map.of("name", "Toy")));
        assertThat(device.lines()).containsExactly("power?", "name?");
        device.override = request -> "WHO";
        assertThat(end(probes.test(HALL)).status()).isEqualTo(Status.misconfigured("wrong password"));
        network.unplug();
        assertThat(end(probes.test(HALL)).status().detail()).isEqualTo(Status.Detail.COMMUNICATION_ERROR);
        assertThatThrownBy(() -> probes.test(HALL.withModel("unheard-of"))).isInstanceOf(HubException.class);
        assertThat(hub.list()).isEmpty();
    }

    /** The toy driver waits for a greeting only if it has a password. */
    @Test
    void aTrialTakesAStoredPasswordOnlyToItsOwnAddress() {
        add(HALL.withPassword("secret"));
        assertThat(end(probes.test(HALL.withPassword(null))).status().state()).isEqualTo(Status.State.OFFLINE);
        DisplayConfig moved = DisplayConfig.of("hall", "toy", "192.0.2.2").withPassword(null);
        assertThat(end(probes.test(moved)).status()).isEqualTo(Status.ONLINE);
    }

    private static Step<String> name(int unit) {
        return Step.ask(Request.query((unit + " name?\r").getBytes(UTF_8), Framer.lines(100)))
                .map(reply -> new String(reply, UTF_8));
    }

    private static Address parse(String address) {
        return Address.parse(address, 1000, Address.Line.of(9600));
    }

    private CompletableFuture<Result> probe(Address address) {
        return probes.probe("toy", address, TIMEOUT);
    }

    private <T> T end(CompletableFuture<T> future) {
        clock.runUntil(future::isDone, clock.now() + 30 * MINUTE);
        assertThat(future).isDone();
        return future.join();
    }
}
