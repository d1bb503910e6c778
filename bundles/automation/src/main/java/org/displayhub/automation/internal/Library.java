package org.displayhub.automation.internal;

import org.displayhub.api.automation.Scene;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.support.Shelf;

/** What is stored. Its users lock it, so that a schedule and its scene change in step. */
final class Library {
    final Shelf<Scene> scenes;
    final Shelf<Booking> schedules;

    Library(Documents documents) {
        scenes = new Shelf<>(documents, "scene", StoredJson::scene, StoredJson::write);
        schedules = new Shelf<>(documents, "schedule", StoredJson::booking, StoredJson::write);
    }
}
