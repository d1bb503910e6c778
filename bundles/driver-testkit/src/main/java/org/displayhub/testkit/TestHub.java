package org.displayhub.testkit;

import java.util.List;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.spi.DisplayStore;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.Hub;
import org.displayhub.core.internal.loop.RealThreads;
import org.displayhub.transport.internal.NettyTransport;
import org.osgi.framework.Version;

/** The real core on the real transport, with displays kept in memory. */
public final class TestHub implements AutoCloseable {
    private final NettyTransport transport = new NettyTransport();
    private final Hub hub = new Hub(new RealThreads(), transport, new NoStore());
    private final Documents documents = new MemoryDocuments();

    /** Starts a hub with these drivers, each as version 1.0.0. */
    public TestHub(DisplayDriver... drivers) {
        for (DisplayDriver driver : drivers) {
            install(driver, "1.0.0");
        }
        hub.start();
    }

    public Displays displays() {
        return hub;
    }

    /** Returns documents that last as long as this hub, so a part can be restarted on them. */
    public Documents documents() {
        return documents;
    }

    /** Returns the way in to the subscribers of {@link #displays}. */
    public Events events() {
        return hub;
    }

    /** Returns the probes of the installed drivers, as discovery gets them. */
    public Probes probes() {
        return hub.probes();
    }

    public Transport transport() {
        return transport;
    }

    /** Installs a driver as its bundle would; closing the result uninstalls it. */
    public Subscription install(DisplayDriver driver, String version) {
        return hub.install(driver.getClass().getName(), Version.parseVersion(version), driver);
    }

    @Override
    public void close() {
        hub.close();
        transport.close();
    }

    /** Core holds what it was given, and nothing here restarts. */
    private static final class NoStore implements DisplayStore {
        @Override
        public List<DisplayConfig> load() {
            return List.of();
        }

        @Override
        public void save(List<DisplayConfig> displays) {}

        @Override
        public void delete(String id) {}
    }
}
