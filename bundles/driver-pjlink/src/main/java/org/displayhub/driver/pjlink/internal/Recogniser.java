package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static org.displayhub.api.driver.Failure.Kind.DENIED;
import static org.displayhub.api.driver.Failure.Kind.GARBLED;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Search;
import org.displayhub.api.driver.Step;

/** Tells a PJLink device from whatever else is at an address, and reads class 2's announcements. */
final class Recogniser {
    /** Devices answer at random within 10 s, and the standard has a controller listen for 30 s. */
    static final Search SEARCH = new Search(PjLinkDriver.PORT, "%2SRCH\r", Duration.ofSeconds(30));

    /** Stricter than {@link Login}, since a challenge is all that a locked device shows. */
    private static final Pattern GREETING = Pattern.compile("PJLINK\\s*+(?:0|1\\s*+(\\p{Alnum}{8}))", CASE_INSENSITIVE);

    /** Not all zeros or all ones, which would make unrelated devices one. */
    private static final Pattern MAC = Pattern.compile("(?![0:]+$|[f:]+$)\\p{XDigit}{2}(:\\p{XDigit}{2}){5}");

    private static final Finding DEVICE = Finding.DEVICE.withRank(Finding.STANDARD);
    private static final List<Map.Entry<Verb, String>> PROPERTIES = List.of(
            Map.entry(Verb.INF1, "vendor"),
            Map.entry(Verb.INF2, "modelId"),
            Map.entry(Verb.NAME, "name"),
            Map.entry(Verb.SNUM, "serialNumber"));

    private final Probe probe;
    private Finding finding = DEVICE;

    Recogniser(Probe probe) {
        this.probe = probe;
    }

    /** Some devices answer a search with their name, which is no identity. */
    static Optional<Map<String, String>> announced(byte[] datagram) {
        Reply notice = Reply.of(datagram);
        if (!notice.body().equals("ACKN") && !notice.body().equals("LKUP")) {
            return Optional.empty();
        }
        String mac = notice.parameter().toLowerCase(Locale.ROOT).replace('-', ':');
        return Optional.of(MAC.matcher(mac).matches() ? Map.of("macAddress", mac) : Map.of());
    }

    Step<Done> run() {
        probe.logIn(() -> Optional.of(greeting()), request -> request);
        return ask(Verb.POWR)
                .accept(power -> probe.found(finding))
                .andThen(() -> ask(Verb.CLSS))
                .then(reply ->
                        describe(reply.failure().isEmpty() && reply.parameter().endsWith("2") ? 2 : 1))
                .recover(DENIED, locked -> Step.done().accept(done -> probe.found(finding.needingPassword())));
    }

    private Step<Done> describe(int pjlinkClass) {
        return Step.each(
                PROPERTIES.stream()
                        .filter(property -> property.getKey().pjlinkClass() <= pjlinkClass)
                        .toList(),
                property -> ask(property.getKey()).accept(reply -> {
                    if (reply.failure().isEmpty()) {
                        finding = finding.withProperty(property.getValue(), Wire.decode(reply.parameter(), null));
                        probe.found(finding);
                    }
                }));
    }

    private static Step<Done> greeting() {
        Request listen = Request.listen(Reply.LINES)
                .expecting(frame -> GREETING.matcher(Reply.text(frame)).matches());
        return Step.ask(listen).then(frame -> {
            Matcher greeting = GREETING.matcher(Reply.text(frame));
            return greeting.matches() && greeting.group(1) != null
                    ? Step.fail(DENIED, "the device asks for a password")
                    : Step.done();
        });
    }

    /** An error code serves as well as a value, if it names the command. */
    private static Step<Reply> ask(Verb verb) {
        Request query = Request.query((verb.line("?") + "\r").getBytes(US_ASCII), Reply.LINES)
                .expecting(frame -> Reply.of(frame).answersQuery(verb.body(), "?"));
        return Step.ask(query).map(Reply::of).then(reply -> {
            if (reply.isDenial()) {
                return Step.fail(DENIED, "the device asks for a password");
            }
            return verb == Verb.POWR && reply.body().isEmpty()
                    ? Step.fail(GARBLED, "the reply names no command")
                    : Step.of(reply);
        });
    }
}
