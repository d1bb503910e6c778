package org.displayhub.core.internal.osgi;

import java.util.Dictionary;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.core.internal.Hub;
import org.displayhub.core.internal.config.FactoryConfig;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ManagedServiceFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes displays from factory configurations. A bad one never throws, since Config Admin would only log it. */
record DisplayFactory(Hub hub) implements ManagedServiceFactory {
    private static final Logger LOG = LoggerFactory.getLogger(DisplayFactory.class);

    @Override
    public String getName() {
        return "DisplayHub displays";
    }

    @Override
    public void updated(String pid, Dictionary<String, ?> properties) {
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
}
