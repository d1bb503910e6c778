package org.displayhub.api.driver;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A driver to which users add models by dropping data files into a folder. Core watches the folder, and after a change
 * swaps in the driver that {@link #withModels} returns, as it would a new version.
 */
@ConsumerType
public interface ModelDriver extends DisplayDriver {
    /** Names the folder under {@code models} in the user data. Drivers may share one. */
    String modelFolder();

    /**
     * Returns a driver that knows its own models and those in these files. It is not called on the driver's thread, and
     * may read the files. A bad file must not throw: it goes into {@link DriverSpec#problems}.
     *
     * @param files the folder's files by name, without hidden ones; at most 1,000
     */
    DisplayDriver withModels(List<Path> files);
}
