package org.displayhub.simulator.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The factory configurations that make the demo's devices known to the hub. This runs even while the demo is off, to
 * sweep up what a killed hub left behind.
 */
@Component(service = DemoDisplays.class, immediate = true)
public final class DemoDisplays {
    private static final String FACTORY = "org.displayhub.display";
    /** Marks a configuration as ours without adding a key. Any bundle may read a location that begins with "?". */
    private static final String LOCATION = "?org.displayhub.demo";
    /** A .cfg file of the same name takes our configuration over; from then on it is the user's. */
    private static final String OURS = "(&(service.factoryPid=" + FACTORY + ")(service.bundleLocation=" + LOCATION
            + ")(!(felix.fileinstall.filename=*)))";

    private final ConfigurationAdmin admin;

    @Activate
    public DemoDisplays(@Reference ConfigurationAdmin admin) throws IOException {
        this.admin = admin;
        removeAll();
    }

    /** Returns false, and changes nothing, if the user has a display of that name. */
    boolean add(String id, Map<String, String> properties) throws IOException {
        if (!find("(service.pid=" + FACTORY + "~" + id + ")").isEmpty()) {
            return false;
        }
        admin.getFactoryConfiguration(FACTORY, id, LOCATION).update(FrameworkUtil.asDictionary(properties));
        return true;
    }

    void removeAll() throws IOException {
        for (Configuration configuration : find(OURS)) {
            configuration.delete();
        }
    }

    private List<Configuration> find(String filter) throws IOException {
        try {
            Configuration[] found = admin.listConfigurations(filter);
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
