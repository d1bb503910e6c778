package org.displayhub.api.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/** Backs up the {@link UserData} of the running hub. A backup holds passwords and the token, so no view serves one. */
@ProviderType
public interface HubBackups {
    /** The folder of the user data where backups go by default, and which they leave out. */
    String FOLDER = "hub-backups";

    /**
     * Writes a new owner-only file, which appears whole or not at all. The hub's writes wait only while the store is
     * copied.
     *
     * @throws IOException if the file exists or cannot be written, or some of the data cannot be read
     * @throws HubException if the store is refused
     */
    Summary write(Path file) throws IOException;

    /**
     * What a backup holds.
     *
     * @param skipped names in the folder that have no content to save, such as broken links
     */
    record Summary(int files, List<String> skipped) {
        public Summary {
            skipped = List.copyOf(skipped);
        }
    }
}
