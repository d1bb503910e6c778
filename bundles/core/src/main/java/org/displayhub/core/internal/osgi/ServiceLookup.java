package org.displayhub.core.internal.osgi;

import java.util.Optional;
import org.displayhub.api.spi.Parts;
import org.osgi.framework.BundleContext;

/** Never gives a service back, so that its component stays up between calls; the framework does when it goes. */
record ServiceLookup(BundleContext context) implements Parts {
    @Override
    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }
}
