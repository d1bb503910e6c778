package org.displayhub.api;

/** Ends a flow of callbacks. Closing twice is harmless. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
