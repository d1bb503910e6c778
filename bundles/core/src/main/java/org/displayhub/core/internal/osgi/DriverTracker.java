package org.displayhub.core.internal.osgi;

import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.core.internal.Hub;
import org.displayhub.core.internal.ModelWatcher;
import org.displayhub.core.internal.Starter;
import org.displayhub.core.internal.loop.Threads;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/** Tells the hub of drivers as they come and go. */
record DriverTracker(BundleContext context, Hub hub, ModelWatcher models, Threads threads)
        implements ServiceTrackerCustomizer<DisplayDriver, Subscription> {
    @Override
    public @Nullable Subscription addingService(ServiceReference<DisplayDriver> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        String origin = String.valueOf(bundle.getSymbolicName());
        Version version = bundle.getVersion();
        return Starter.start(
                hub, threads, origin, version, () -> models.install(origin, version, context.getService(reference)));
    }

    @Override
    public void modifiedService(ServiceReference<DisplayDriver> reference, Subscription installed) {}

    /** Holds up the bundle's stop until its last exchange has ended, while its classes can still be loaded. */
    @Override
    public void removedService(ServiceReference<DisplayDriver> reference, Subscription installed) {
        installed.close();
        context.ungetService(reference);
        RecordCaches.displace();
    }
}
