package org.displayhub.store.internal;

import java.io.IOException;
import java.util.Map;
import org.displayhub.api.spi.UserData;
import org.displayhub.api.support.HubSettings;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Registers {@link UserData}. The whole hub restarts with that service, so it is replaced only when the folder changes,
 * not with every other setting of the same PID.
 */
@Component(configurationPid = HubSettings.PID)
public final class UserDataPublisher {
    private static final Logger LOG = LoggerFactory.getLogger(UserDataPublisher.class);

    private final BundleContext context;
    private UserDataFolder current;
    private ServiceRegistration<UserData> registration;

    @Activate
    public UserDataPublisher(BundleContext context, Map<String, Object> settings) {
        this.context = context;
        current = UserDataFolder.locate(System.getenv(), settings);
        registration = publish(context, current);
    }

    @Modified
    synchronized void modified(Map<String, Object> settings) {
        UserDataFolder wanted = UserDataFolder.locate(System.getenv(), settings);
        if (!wanted.equals(current)) {
            registration.unregister();
            current = wanted;
            registration = publish(context, wanted);
        }
    }

    @Deactivate
    synchronized void close() {
        registration.unregister();
    }

    private static ServiceRegistration<UserData> publish(BundleContext context, UserData data) {
        try {
            OwnerOnly.createFolder(data.folder());
            LOG.info("User data is in {}", data.folder());
        } catch (IOException e) {
            // The hub starts even so, to say through its health route what is wrong.
            LOG.error("Cannot make the user data folder: {}", e.toString());
        }
        return context.registerService(UserData.class, data, null);
    }
}
