package org.displayhub.rest.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import javax.servlet.AsyncContext;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import org.displayhub.api.Subscription;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's event stream. No write blocks; a client that falls too far behind is dropped, never skipped ahead. */
final class EventStream implements WriteListener, AsyncListener {
    private static final Logger LOG = LoggerFactory.getLogger(EventStream.class);

    private final AsyncContext async;
    private final String client;
    private final int maxBacklogBytes;
    private final Consumer<EventStream> onClose;
    private final Queue<byte[]> backlog = new ArrayDeque<>();
    private @Nullable ServletOutputStream out;
    private Subscription feed = () -> {};
    private int backlogBytes;
    private boolean unflushed;
    private boolean closed;

    EventStream(AsyncContext async, int maxBacklogBytes, Consumer<EventStream> onClose) {
        this.async = async;
        this.client = async.getRequest().getRemoteAddr();
        this.maxBacklogBytes = maxBacklogBytes;
        this.onClose = onClose;
    }

    /** Closes the subscription when this ends, or now if it has. */
    synchronized void closeWith(Subscription subscription) {
        feed = subscription;
        if (closed) {
            feed.close();
        }
    }

    /** Begins to write; until then, frames are only kept. */
    synchronized void start() {
        if (closed) {
            return;
        }
        try {
            async.addListener(this);
            out = async.getResponse().getOutputStream();
            out.setWriteListener(this);
        } catch (IOException | IllegalStateException e) {
            onError(e);
        }
    }

    synchronized void offer(byte[] frame) {
        if (closed) {
            return;
        }
        backlog.add(frame);
        backlogBytes += frame.length;
        onWritePossible();
        if (!closed && backlogBytes > maxBacklogBytes) {
            LOG.warn("Dropped the event stream of {}, which fell {} bytes behind", client, backlogBytes);
            close();
        }
    }

    synchronized void close() {
        if (release()) {
            try {
                async.complete();
            } catch (IllegalStateException e) {
                LOG.debug("The server had already ended the event stream of {}", client, e);
            }
        }
    }

    @Override
    public synchronized void onWritePossible() {
        try {
            while (!closed && out != null && (unflushed || !backlog.isEmpty()) && out.isReady()) {
                byte[] frame = backlog.poll();
                unflushed = frame != null;
                if (frame == null) {
                    out.flush();
                } else {
                    backlogBytes -= frame.length;
                    out.write(frame);
                }
            }
        } catch (IOException | IllegalStateException e) {
            onError(e);
        }
    }

    @Override
    public void onError(Throwable cause) {
        LOG.debug("The event stream of {} ended: {}", client, cause.toString());
        close();
    }

    @Override
    public void onError(AsyncEvent event) {
        close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        close();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        release();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    /** After this, nothing may touch the response: the server reuses it for another request. */
    private synchronized boolean release() {
        boolean wasOpen = !closed;
        closed = true;
        backlog.clear();
        if (wasOpen) {
            feed.close();
        }
        onClose.accept(this);
        return wasOpen;
    }
}
