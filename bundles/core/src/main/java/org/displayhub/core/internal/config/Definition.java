package org.displayhub.core.internal.config;

import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;

/**
 * A display's configuration and where it comes from.
 *
 * @param config with its password, empty for none
 * @param problem why a configuration file will not do; empty if it will
 */
public record Definition(DisplayConfig config, Display.Source source, String problem) {
    public static Definition stored(DisplayConfig config) {
        return new Definition(config, Display.Source.STORE, "");
    }
}
