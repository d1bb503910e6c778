package org.displayhub.alerts.internal;

import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers the service, unless the store is refused: without it, what was raised before is unknown. */
@Component(service = {})
public final class AlertComponent {
    private static final Logger LOG = LoggerFactory.getLogger(AlertComponent.class);

    private Runnable stop = () -> {};

    @Activate
    public AlertComponent(
            BundleContext context,
            @Reference Displays displays,
            @Reference Documents documents,
            @Reference Events events) {
        try {
            AlertService service = new AlertService(displays, documents, events);
            ServiceRegistration<Alerts> registration = context.registerService(Alerts.class, service, null);
            stop = () -> {
                registration.unregister();
                service.close();
            };
        } catch (HubException e) {
            LOG.warn("There are no alerts: {}", e.getMessage());
        }
    }

    @Deactivate
    void close() {
        stop.run();
    }
}
