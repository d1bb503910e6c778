package org.displayhub.core.internal.host;

import java.util.function.Consumer;

/** A conversation that wants the link, and who hears how it went. */
public record Turn(Conversation conversation, Consumer<Ending> then) {}
