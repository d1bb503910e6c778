package org.displayhub.discovery.internal;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Displays;
import org.displayhub.api.discovery.Discovery;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Transport;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers the two services. A change of the settings restarts it, which cancels the scans. */
@Component(configurationPid = Settings.PID)
public final class DiscoveryComponent {
    private final DiscoveryService service;
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public DiscoveryComponent(
            BundleContext context,
            Map<String, Object> settings,
            @Reference Displays displays,
            @Reference Probes probes,
            @Reference Transport transport,
            @Reference Documents documents,
            @Reference Events events) {
        service =
                new DiscoveryService(displays, probes, transport, documents, events, settings, InstantSource.system());
        registrations = List.of(
                context.registerService(Inbox.class, service.inbox(), null),
                context.registerService(Discovery.class, service, null));
    }

    @Deactivate
    void close() {
        registrations.forEach(ServiceRegistration::unregister);
        service.close();
    }
}
