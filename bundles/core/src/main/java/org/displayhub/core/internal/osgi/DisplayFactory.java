package org.displayhub.core.internal.osgi;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Dictionary;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.core.internal.Hub;
import org.displayhub.core.internal.config.FactoryConfig;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedServiceFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes displays from factory configurations. A bad one never throws, since Config Admin would only log it. */
record DisplayFactory(Hub hub, ConfigurationAdmin admin) implements ManagedServiceFactory {
    private static final Logger LOG = LoggerFactory.getLogger(DisplayFactory.class);

    @Override
    public String getName() {
        return "DisplayHub displays";
    }

    @Override
    public void updated(String pid, Dictionary<String, ?> properties) {
        if (hasLostItsFile(properties)) {
            forget(pid);
            return;
        }
        try {
            hub.configure(pid, FactoryConfig.read(pid, FrameworkUtil.asMap(properties)));
        } catch (HubException e) {
            LOG.error("Configuration {} gives no display: {}", Texts.printable(pid), e.getMessage());
            deleted(pid);
        }
    }

    @Override
    public void deleted(String pid) {
        hub.configure(pid, null);
    }

    /** Karaf notices a deletion only while it runs, and would serve the display from its cache for ever. */
    private static boolean hasLostItsFile(Dictionary<String, ?> properties) {
        try {
            return properties.get(FactoryConfig.FILE) instanceof String file
                    && Files.notExists(Path.of(URI.create(file)));
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return false;
        }
    }

    private void forget(String pid) {
        try {
            admin.getConfiguration(pid, "?").delete();
        } catch (IOException | IllegalStateException e) {
            LOG.warn("Cannot drop configuration {}, whose file is gone", Texts.printable(pid), e);
        }
    }
}
