package org.displayhub.automation.internal;

import java.time.InstantSource;
import java.util.List;
import org.displayhub.api.Displays;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.automation.Schedules;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers the two services, and keeps time for the schedules. */
@Component
public final class AutomationComponent {
    private final Automation automation;
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public AutomationComponent(
            BundleContext context,
            @Reference Displays displays,
            @Reference Documents documents,
            @Reference Events events) {
        automation = new Automation(displays, documents, events, InstantSource.system());
        automation.startClock();
        registrations = List.of(
                context.registerService(Scenes.class, automation.scenes(), null),
                context.registerService(Schedules.class, automation.schedules(), null));
    }

    @Deactivate
    void close() {
        registrations.forEach(ServiceRegistration::unregister);
        automation.close();
    }
}
