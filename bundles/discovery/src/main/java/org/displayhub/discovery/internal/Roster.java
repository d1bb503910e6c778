package org.displayhub.discovery.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Address;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Setting;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.spi.Probes.Ability;

/** The displays at one moment, by where they are. */
final class Roster {
    private final List<Display> all;
    private final Map<String, DriverSpec> specs;
    private final Map<String, List<Display>> byEndpoint = new HashMap<>();

    /** Only displays on a port that a scan asks: another may be a serial server's, and so another device's. */
    private final Map<String, List<Display>> byHost = new HashMap<>();

    private boolean complete = true;

    Roster(List<Display> all, List<Ability> abilities, Settings settings, Names names) {
        this.all = all;
        specs = abilities.stream().collect(Collectors.toMap(Ability::driver, Ability::spec));
        Set<Integer> scanned = new HashSet<>(Set.of(Spot.NO_PORT));
        specs.values().forEach(spec -> scanned.addAll(List.of(spec.port(), settings.port(spec))));
        for (Display display : all) {
            DriverSpec spec = specs.get(display.config().driver());
            Spot.parse(display.config().address(), spec == null ? Spot.NO_PORT : spec.port())
                    .ifPresent(address -> index(display, address, scanned, names));
        }
    }

    List<Display> all() {
        return all;
    }

    /** Returns whether every host name has been looked up. Until then, an entry may yet prove to be a display. */
    boolean isComplete() {
        return complete;
    }

    /** Returns the displays that are this entry's device, by any protocol. */
    List<Display> at(InboxEntry entry) {
        Stream<Display> onHost = entry.line() ? Stream.empty() : byHost.getOrDefault(entry.host(), List.of()).stream();
        Stream<Display> onSpot = entry.offers().stream()
                .map(Spot::of)
                .flatMap(spot -> byEndpoint.getOrDefault(spot.endpoint(), List.of()).stream()
                        .filter(display -> picks(display.config(), spot)));
        return Stream.concat(onHost, onSpot)
                .filter(display -> !isNeighbour(display, entry))
                .distinct()
                .toList();
    }

    /** A set of a chain is not the one that answered at the chain's address under another ID. */
    private boolean isNeighbour(Display display, InboxEntry entry) {
        return entry.offers().stream()
                .anyMatch(offer ->
                        offer.driver().equals(display.config().driver()) && !picks(display.config(), Spot.of(offer)));
    }

    private boolean picks(DisplayConfig config, Spot spot) {
        return spot.numbers().entrySet().stream()
                .allMatch(number -> option(config, number.getKey()).equals(number.getValue()));
    }

    private String option(DisplayConfig config, String name) {
        return Optional.ofNullable(config.options().get(name))
                .or(() -> Stream.ofNullable(specs.get(config.driver()))
                        .flatMap(spec -> spec.options().stream())
                        .filter(setting -> setting.id().equals(name))
                        .findFirst()
                        .map(Setting::defaultValue))
                .map(value -> value.toString().strip().replaceFirst("^0+(?=\\d)", ""))
                .orElse("");
    }

    private void index(Display display, Address address, Set<Integer> scanned, Names names) {
        add(byEndpoint, address.endpoint(), display);
        if (address instanceof Address.Tcp tcp) {
            Optional<List<String>> hosts = names.addressesOf(tcp.host());
            complete &= hosts.isPresent();
            for (String host : hosts.orElse(List.of())) {
                add(byEndpoint, new Address.Tcp(host, tcp.port()).endpoint(), display);
                if (scanned.contains(tcp.port())) {
                    add(byHost, host, display);
                }
            }
        }
    }

    private static void add(Map<String, List<Display>> index, String key, Display display) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(display);
    }
}
