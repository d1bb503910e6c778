package org.displayhub.api.driver;

import java.util.List;
import org.displayhub.api.Address;
import org.displayhub.api.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What a driver is and needs.
 *
 * @param id what a display names as its {@code driver}
 * @param port the TCP port of an address that gives none
 * @param line the default line settings, or null if the protocol does not run on serial lines
 * @param models the default first. Empty where the model is detected: a display may then name any
 * @param options the driver's own entries of a display's {@code options}
 * @param problems mistakes in users' model files, each with its file and line
 */
public record DriverSpec(
        String id,
        String label,
        int port,
        Address.@Nullable Line line,
        List<String> models,
        List<Setting> options,
        Timing timing,
        List<String> problems) {
    public DriverSpec {
        models = List.copyOf(models);
        options = List.copyOf(options);
        problems = List.copyOf(problems);
    }

    /** Returns the spec of a TCP protocol with no models, no options and the default timing. */
    public static DriverSpec of(String id, String label, int port) {
        return new DriverSpec(id, label, port, null, List.of(), List.of(), Timing.DEFAULT, List.of());
    }

    public DriverSpec withSerial(Address.Line newLine) {
        return new DriverSpec(id, label, port, newLine, models, options, timing, problems);
    }

    public DriverSpec withModels(List<String> newModels) {
        return new DriverSpec(id, label, port, line, newModels, options, timing, problems);
    }

    public DriverSpec withOptions(Setting... newOptions) {
        return new DriverSpec(id, label, port, line, models, List.of(newOptions), timing, problems);
    }

    public DriverSpec withTiming(Timing newTiming) {
        return new DriverSpec(id, label, port, line, models, options, newTiming, problems);
    }

    public DriverSpec withProblems(List<String> newProblems) {
        return new DriverSpec(id, label, port, line, models, options, timing, newProblems);
    }

    /** Returns the {@linkplain Address#scheme schemes} that this driver takes. */
    public List<String> schemes() {
        return line == null ? List.of("tcp") : List.of("tcp", "serial", "rfc2217");
    }
}
