package org.displayhub.driver.models.internal;

/** A line of a model file, counted from 1. */
public record Place(String file, int line) {
    /** Returns an exception to throw. The text should say what would do. */
    public Mistake mistake(String text) {
        return new Mistake(this + ": " + text);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
