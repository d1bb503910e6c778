package org.displayhub.api.spi;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The folder that holds all that the user stored. */
@ProviderType
public interface UserData {
    /** Returns the folder as an absolute path. It exists, unless it could not be made. */
    Path folder();
}
