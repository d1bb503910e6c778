package org.displayhub.core.internal.osgi;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.runtime.ObjectMethods;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * JDK 17 keeps a strong reference to the last record whose {@code equals}, {@code hashCode} or {@code toString} it
 * linked, and so to all classes of a driver that has left. Linking those of another record takes its place.
 */
final class RecordCaches {
    private static final Logger LOG = LoggerFactory.getLogger(RecordCaches.class);

    record Decoy(String text) {}

    private RecordCaches() {}

    static void displace() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle text = lookup.findGetter(Decoy.class, "text", String.class);
            for (String method : List.of("equals", "hashCode", "toString")) {
                ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Decoy.class, "text", text);
            }
        } catch (Throwable e) {
            LOG.debug("The classes of the last driver may stay until another is loaded", e);
        }
    }
}
