package org.displayhub.api.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Lets any servlet take the tokens that the REST API takes: the hub's own, and the named ones. */
@ProviderType
public interface Authenticator {
    /** Returns who sent this {@code Authorization} header, unless it is absent or holds no valid bearer token. */
    Optional<Caller> identify(@Nullable String authorization);
}
