package org.displayhub.core.internal.config;

import static java.util.Objects.requireNonNullElse;
import static org.displayhub.api.support.Checks.require;
import static org.displayhub.api.support.Checks.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Address;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Timing;
import org.displayhub.api.support.Checks;

/** Checks a display's configuration. Each method throws a {@link HubException} that names the field at fault. */
public final class ConfigCheck {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_.-]{1,64}");
    private static final int MAX_PASSWORD = 256;
    private static final int MAX_ENTRIES = 100;
    private static final Address.Line ANY_LINE = Address.Line.of(9600);

    private ConfigCheck() {}

    /** Checks what can be checked without the driver. */
    public static void alone(DisplayConfig display) {
        Checks.id("id", display.id());
        text("label", display.label());
        require(!display.driver().isEmpty(), "driver", "is required, such as pjlink");
        require(
                NAME.matcher(display.driver()).matches(),
                "driver",
                Texts.quote(display.driver()) + " is not a driver's id");
        address(display, 1, ANY_LINE);
        text("model", display.model());
        text("password", requireNonNullElse(display.password(), ""), MAX_PASSWORD);
        require(display.groups().size() <= MAX_ENTRIES, "groups", "has more than " + MAX_ENTRIES + " entries");
        for (String group : display.groups()) {
            text("groups", group);
            require(
                    group.matches("[^,/]+") && group.equals(group.strip()),
                    "groups",
                    Texts.quote(group) + " is empty, or has a comma, a slash or a space at an end");
        }
        require(display.options().size() <= MAX_ENTRIES, "options", "has more than " + MAX_ENTRIES + " entries");
        display.options().forEach((name, value) -> {
            require(NAME.matcher(name).matches(), "options", Texts.quote(name) + " is not an option's name");
            text("options." + name, value.toString(), Command.MAX_VALUE_LENGTH);
        });
        Tuning.settings(Timing.DEFAULT).forEach(setting -> option(setting, display));
        Tuning.of(display, Timing.DEFAULT);
    }

    /** Checks the address, model and options against the driver, and returns the address. */
    public static Address against(DisplayConfig display, DriverSpec driver) {
        Address address = address(display, driver.port(), requireNonNullElse(driver.line(), ANY_LINE));
        require(
                driver.schemes().contains(address.scheme()),
                "address",
                "driver " + driver.id() + " takes only " + String.join(", ", driver.schemes()));
        if (!display.model().isEmpty()
                && !driver.models().isEmpty()
                && !driver.models().contains(display.model())) {
            throw HubException.invalid(
                    "model", Texts.quote(display.model()) + " is not one of: " + String.join(", ", driver.models()));
        }
        driver.options().forEach(setting -> option(setting, display));
        for (String name : display.options().keySet()) {
            if (!Tuning.owns(name)
                    && driver.options().stream()
                            .noneMatch(setting -> setting.id().equals(name))) {
                String known = options(driver).stream().map(Setting::id).collect(Collectors.joining(", "));
                throw HubException.invalid("options." + name, "is not one of: " + known);
            }
        }
        return address;
    }

    /** Returns the driver's own options, then those that every display has. */
    public static List<Setting> options(DriverSpec driver) {
        return Stream.concat(driver.options().stream(), Tuning.settings(driver.timing()).stream())
                .toList();
    }

    private static Address address(DisplayConfig display, int port, Address.Line line) {
        try {
            return Address.parse(display.address(), port, line);
        } catch (IllegalArgumentException e) {
            throw HubException.invalid("address", String.valueOf(e.getMessage()));
        }
    }

    private static void option(Setting setting, DisplayConfig display) {
        try {
            setting.in(display);
        } catch (IllegalArgumentException e) {
            throw HubException.invalid("options." + setting.id(), String.valueOf(e.getMessage()));
        }
    }
}
