package org.displayhub.api.spi;

import java.util.Optional;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/** Finds the services of optional features for a view, which so need not restart when one comes or goes. */
@ProviderType
public interface Parts {
    /** Returns the service as of now. Do not keep it. */
    <T> Optional<T> find(Class<T> type);

    /**
     * As {@link #find}.
     *
     * @throws HubException naming the feature, if the service is not there
     */
    default <T> T require(Class<T> type, String feature) {
        return find(type)
                .orElseThrow(() -> new HubException(
                        HubException.Reason.UNAVAILABLE,
                        "this needs a part that is not running; try feature:install " + feature));
    }
}
