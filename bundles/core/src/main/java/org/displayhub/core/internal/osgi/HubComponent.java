package org.displayhub.core.internal.osgi;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Displays;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.spi.DisplayStore;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Parts;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Transport;
import org.displayhub.api.spi.UserData;
import org.displayhub.core.internal.Hub;
import org.displayhub.core.internal.ModelWatcher;
import org.displayhub.core.internal.config.FactoryConfig;
import org.displayhub.core.internal.loop.RealThreads;
import org.displayhub.core.internal.loop.Threads;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedServiceFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.util.tracker.ServiceTracker;

/** Runs the hub while there is a transport and a store. */
@Component(service = {})
public final class HubComponent {
    private final Hub hub;
    private final ServiceTracker<DisplayDriver, Subscription> drivers;
    private final List<ServiceRegistration<?>> registrations;
    private final EventBridge events;
    private final SynchronousBundleListener shutdown = this::closeWithTheFramework;

    @Activate
    public HubComponent(
            BundleContext context,
            @Reference Transport transport,
            @Reference DisplayStore store,
            @Reference UserData userData,
            @Reference ConfigurationAdmin admin) {
        Threads threads = new RealThreads();
        hub = new Hub(threads, transport, store);
        ModelWatcher models = new ModelWatcher(hub, userData.folder(), threads);
        events = new EventBridge(context);
        hub.subscribe(events);
        drivers = new ServiceTracker<>(context, DisplayDriver.class, new DriverTracker(context, hub, models, threads));
        drivers.open();
        hub.start();
        registrations = List.of(
                context.registerService(
                        ManagedServiceFactory.class,
                        new DisplayFactory(hub, admin),
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_PID, FactoryConfig.PID))),
                context.registerService(Parts.class, new ServiceLookup(context), null),
                context.registerService(Events.class, hub, null),
                context.registerService(Probes.class, hub.probes(), null),
                context.registerService(Displays.class, hub, null));
        context.addBundleListener(shutdown);
    }

    /** The framework stops the views and drivers before core, and by then no outcome could reach a caller. */
    private void closeWithTheFramework(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPING && event.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
            hub.close();
        }
    }

    @Deactivate
    void deactivate(BundleContext context) {
        context.removeBundleListener(shutdown);
        // The hub closes first, so that views still deliver the outcomes of waiting commands.
        hub.close();
        registrations.forEach(ServiceRegistration::unregister);
        drivers.close();
        events.close();
    }
}
