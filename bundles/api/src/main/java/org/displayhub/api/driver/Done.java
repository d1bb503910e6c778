package org.displayhub.api.driver;

/** The result of a {@link Step} that has nothing to tell. */
public enum Done {
    DONE
}
