package org.displayhub.itests;

import java.nio.file.Path;

/** What this build has made. Failsafe sets the properties. */
public final class Build {
    public static final Path CHECKOUT =
            Path.of(System.getProperty("itests.checkout")).normalize();
    public static final String VERSION = System.getProperty("itests.version");
    public static final Path ARCHIVE = CHECKOUT.resolve("karaf-assembly/target/displayhub-" + VERSION + ".tar.gz");
    public static final Path SIMULATOR =
            CHECKOUT.resolve("bundles/simulator/target/displayhub-simulator-" + VERSION + ".jar");

    private Build() {}
}
