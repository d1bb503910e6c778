package org.displayhub.api;

import org.osgi.annotation.versioning.ProviderType;

/** Ends a flow of callbacks. Closing twice is harmless. */
@ProviderType
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
