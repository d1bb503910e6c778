package org.displayhub.rest.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;

/** Collects a request's body as it arrives, so that a slow sender holds no thread. */
final class BodyReader implements ReadListener {
    static final int MAX_BYTES = 1024 * 1024;

    private final ServletInputStream in;
    private final int limit;
    private final BodyRoom.Share room;
    private final ByteArrayOutputStream collected = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();

    private BodyReader(ServletInputStream in, int limit, BodyRoom.Share room) {
        this.room = room;
        this.limit = limit;
        this.in = in;
    }

    /** Starts to read an asynchronous request. The future completes on a server thread, or fails with a problem. */
    static CompletableFuture<byte[]> read(HttpServletRequest request, int limit, BodyRoom.Share room)
            throws IOException {
        String encoding = request.getHeader("Content-Encoding");
        if (request.getMethod().matches("GET|HEAD|DELETE")) {
            return CompletableFuture.completedFuture(new byte[0]);
        } else if (request.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        } else if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Problem(415, "Content-Encoding: send the body uncompressed")
                    .withHeader("Accept-Encoding", "identity");
        }
        BodyReader reader = new BodyReader(request.getInputStream(), limit, room);
        reader.in.setReadListener(reader);
        return reader.body;
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] chunk = new byte[4096];
        while (!body.isDone() && in.isReady()) {
            int length = in.read(chunk);
            if (length < 0) {
                return;
            }
            try {
                collect(chunk, length);
            } catch (Problem refusal) {
                body.completeExceptionally(refusal);
            }
        }
    }

    private void collect(byte[] chunk, int length) {
        if (collected.size() + length > limit) {
            throw tooLarge(limit);
        }
        room.growTo(collected.size() + length);
        collected.write(chunk, 0, length);
    }

    @Override
    public void onAllDataRead() {
        body.complete(collected.toByteArray());
    }

    @Override
    public void onError(Throwable cause) {
        body.completeExceptionally(
                cause instanceof TimeoutException
                        ? new Problem(408, "The body stopped arriving.")
                        : new Problem(400, "The body was cut short."));
    }

    private static Problem tooLarge(int limit) {
        return new Problem(413, "The body is larger than " + limit + " bytes.");
    }
}
