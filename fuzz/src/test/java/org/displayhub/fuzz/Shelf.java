package org.displayhub.fuzz;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Status;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.core.internal.config.ConfigCheck;
import org.displayhub.driver.lg.internal.LgDriver;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.fleet.internal.FleetService;

/** Checks and keeps displays as a hub does. A real one would connect to whatever address the fuzzer makes up. */
final class Shelf {
    private static final List<DriverSpec> SPECS = List.of(new PjLinkDriver().spec(), new LgDriver().spec());
    private static final List<DriverStatus> DRIVERS = SPECS.stream()
            .map(spec -> new DriverStatus(
                    spec.id(), "", "1", true, "", spec.schemes(), spec.models(), ConfigCheck.options(spec), List.of()))
            .toList();

    private final Map<String, DisplayConfig> displays = new TreeMap<>();

    final Fleet fleet = new FleetService((Displays) Proxy.newProxyInstance(
            Displays.class.getClassLoader(),
            new Class<?>[] {Displays.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "drivers" -> DRIVERS;
                case "problem" -> Optional.empty();
                case "list" -> configs().stream().map(Shelf::display).toList();
                case "check" -> check((DisplayConfig) arguments[0]);
                case "putAll" -> {
                    ((List<?>) arguments[0]).forEach(config -> put((DisplayConfig) config));
                    yield null;
                }
                default -> throw new UnsupportedOperationException(method.getName());
            }));

    void put(DisplayConfig config) {
        displays.put(config.id(), check(config).withPassword(null));
    }

    List<DisplayConfig> configs() {
        return List.copyOf(displays.values());
    }

    private static DisplayConfig check(DisplayConfig config) {
        ConfigCheck.alone(config);
        SPECS.stream()
                .filter(spec -> spec.id().equals(config.driver()))
                .forEach(spec -> ConfigCheck.against(config, spec));
        return config;
    }

    private static Display display(DisplayConfig config) {
        return new Display(config, Display.Source.STORE, false, Status.UNKNOWN, Map.of(), Map.of());
    }
}
