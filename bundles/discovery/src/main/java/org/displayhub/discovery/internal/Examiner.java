package org.displayhub.discovery.internal;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.displayhub.api.Address;
import org.displayhub.api.discovery.InboxEntry.Offer;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Probes.Ability;

/** Asks one host in every driver's protocol, and makes one device of the answers. */
record Examiner(Probes probes, Settings settings, List<Ability> abilities, Errands errands, Consumer<String> trouble) {

    private record Answer(DriverSpec spec, Address address, Probes.Result result) {
        Finding finding() {
            return result.findings().get(0);
        }

        boolean found() {
            return !result.findings().isEmpty();
        }
    }

    /** Takes what datagrams claimed of the host; its own answers overrule that. */
    CompletableFuture<Optional<Sighting>> examine(String host, Map<String, String> claims, Instant since) {
        return all(abilities.stream()
                        .map(ability -> ask(ability.spec(), new Address.Tcp(host, settings.port(ability.spec())))))
                .thenCompose(answers -> answers.stream().anyMatch(Answer::found)
                        ? askAgain(answers)
                                .thenCompose(better -> describe(host, better, claims, since))
                                .thenApply(Optional::of)
                        : CompletableFuture.completedFuture(Optional.empty()));
    }

    private CompletableFuture<Answer> ask(DriverSpec spec, Address address) {
        return errands.start(() -> probes.probe(spec.id(), address, settings.timeout()))
                .thenApply(result -> {
                    if (result.end() == Probes.End.FAILED) {
                        trouble.accept("driver %s could not ask %s: %s"
                                .formatted(spec.id(), address.endpoint(), result.message()));
                    }
                    return new Answer(spec, address, result);
                });
    }

    /** A projector may serve only one of its ports at a time, so those that were open and mute get a turn alone. */
    private CompletableFuture<List<Answer>> askAgain(List<Answer> answers) {
        CompletableFuture<List<Answer>> all = CompletableFuture.completedFuture(answers);
        for (Answer answer : answers) {
            if (!answer.found() && answer.result().end() == Probes.End.ASKED) {
                all = all.thenCompose(before -> ask(answer.spec(), answer.address())
                        .thenApply(again ->
                                Stream.concat(before.stream(), Stream.of(again)).toList()));
            }
        }
        return all;
    }

    private CompletableFuture<Sighting> describe(
            String host, List<Answer> answers, Map<String, String> claims, Instant since) {
        List<Answer> ranked = answers.stream()
                .filter(Answer::found)
                .sorted(Comparator.comparingInt(
                                (Answer answer) -> answer.finding().rank())
                        .reversed())
                .toList();
        Map<String, String> properties = new HashMap<>();
        ranked.forEach(answer -> answer.finding().properties().forEach(properties::putIfAbsent));
        claims.forEach(properties::putIfAbsent);
        return all(ranked.stream().map(answer -> offer(answer, properties)))
                .thenApply(offers -> Sighting.atHost(host, offers, properties, since));
    }

    /** A protocol with no model query gets its model from what the others learned. */
    private CompletableFuture<Offer> offer(Answer answer, Map<String, String> properties) {
        Finding finding = answer.finding();
        String driver = answer.spec().id();
        CompletableFuture<Optional<String>> model = finding.model().isEmpty()
                ? probes.modelOf(driver, properties)
                : CompletableFuture.completedFuture(Optional.of(finding.model()));
        return model.thenApply(name -> new Offer(
                driver, answer.address().endpoint(), name.orElse(""), finding.options(), finding.needsPassword()));
    }

    private static <T> CompletableFuture<List<T>> all(Stream<CompletableFuture<T>> started) {
        List<CompletableFuture<T>> futures = started.toList();
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> futures.stream().map(CompletableFuture::join).toList());
    }
}
