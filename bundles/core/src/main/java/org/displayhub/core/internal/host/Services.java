package org.displayhub.core.internal.host;

import org.displayhub.api.HubEvent;
import org.displayhub.api.spi.Transport;
import org.displayhub.core.internal.loop.Feed;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Threads;

/** What all parts of one hub share. */
public record Services(Threads threads, Loop core, Transport transport, Feed<HubEvent> events) {}
