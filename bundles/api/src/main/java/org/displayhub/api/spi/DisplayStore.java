package org.displayhub.api.spi;

import java.util.List;
import org.displayhub.api.DisplayConfig;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps the displays that users add. Methods may block, and are safe to call from any thread. Each throws {@link
 * HubException} ({@code UNAVAILABLE}) with the cause and the remedy if the store is damaged, newer than this release,
 * in use by another hub, or cannot be written; the stored data is then as it was.
 */
@ProviderType
public interface DisplayStore {
    /** Returns every display, with its password (empty for none). */
    List<DisplayConfig> load();

    /** Adds or replaces all of these or none. On return the change survives a crash or a power cut. */
    void save(List<DisplayConfig> displays);

    /** Removes a display if it is there, as durably as {@link #save}. */
    void delete(String id);
}
