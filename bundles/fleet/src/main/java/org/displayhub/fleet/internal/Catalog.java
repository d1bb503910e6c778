package org.displayhub.fleet.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Setting;

/** The installed drivers with their models and options, found as people spell them. What is unknown stays as it is. */
final class Catalog {
    private final Map<String, DriverStatus> drivers = new TreeMap<>();
    private final Map<String, String> optionsByFold;

    Catalog(List<DriverStatus> installed) {
        installed.forEach(driver -> drivers.merge(driver.id(), driver, (first, next) -> next.active() ? next : first));
        optionsByFold = drivers.values().stream()
                .flatMap(driver -> driver.options().stream())
                .map(Setting::id)
                .collect(Collectors.toMap(Cells::fold, id -> id, (first, next) -> first));
    }

    boolean has(String driver) {
        return drivers.containsKey(driver);
    }

    String driverIds() {
        return drivers.isEmpty() ? "none" : String.join(", ", drivers.keySet());
    }

    String driver(String text) {
        return spell(text, List.copyOf(drivers.keySet()));
    }

    String model(String driver, String text) {
        return spell(
                text, find(driver).flatMap(found -> found.models().stream()).toList());
    }

    /** Returns the id of any driver's option. */
    Optional<String> option(String text) {
        return Optional.ofNullable(optionsByFold.get(Cells.fold(text)));
    }

    /** Returns an option as one driver spells it. Two drivers may differ in that, and an absent one in any way. */
    String option(String driver, String text) {
        return spell(
                text,
                find(driver)
                        .flatMap(found -> found.options().stream())
                        .map(Setting::id)
                        .toList());
    }

    Optional<Setting> setting(String driver, String option) {
        return find(driver)
                .flatMap(found -> found.options().stream())
                .filter(setting -> setting.id().equals(option))
                .findFirst();
    }

    private Stream<DriverStatus> find(String driver) {
        return Stream.ofNullable(drivers.get(driver));
    }

    private static String spell(String text, List<String> names) {
        if (text.isEmpty() || names.contains(text)) {
            return text;
        }
        String folded = Cells.fold(text);
        return names.stream()
                .filter(name -> Cells.fold(name).equals(folded))
                .findFirst()
                .orElse(text);
    }
}
