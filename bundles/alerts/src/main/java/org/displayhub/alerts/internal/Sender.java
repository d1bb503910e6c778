package org.displayhub.alerts.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Makes one post. It builds its HTTP client at the first. */
final class Sender {
    private final Duration timeout;
    private @Nullable HttpClient client;

    /**
     * How a post ended.
     *
     * @param status the receiver's, or zero if it gave none
     */
    record Answer(int status, String message) {
        boolean delivered() {
            return status / 100 == 2;
        }

        /** Returns whether the receiver objects to this very message, which would then block the rest for good. */
        boolean rejected() {
            return Set.of(400, 413, 422).contains(status);
        }
    }

    Sender(Duration timeout) {
        this.timeout = timeout;
    }

    /** The result never fails. Its deadline covers the reply's body too, which is not kept. */
    CompletableFuture<Answer> post(Target target, String json) {
        CompletableFuture<HttpResponse<Void>> exchange =
                client().sendAsync(target.post(json), HttpResponse.BodyHandlers.discarding());
        return exchange.thenApply(response -> answered(response.statusCode()))
                .orTimeout(timeout.toMillis(), MILLISECONDS)
                .exceptionally(failure -> {
                    exchange.cancel(true);
                    return new Answer(0, explain(failure));
                });
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(timeout)
                    .build();
        }
        return client;
    }

    private static Answer answered(int status) {
        return new Answer(
                status, "the receiver answered " + status + (status / 100 == 3 ? "; redirects are not followed" : ""));
    }

    /** An exception's own message may quote the URL or the reply. */
    private static String explain(Throwable failure) {
        if (has(failure, TimeoutException.class) || has(failure, HttpTimeoutException.class)) {
            return "the receiver did not answer in time";
        } else if (has(failure, UnresolvedAddressException.class)) {
            return "the receiver's host name is unknown";
        } else if (has(failure, SSLException.class)) {
            return "TLS failed; is the receiver's certificate in Java's trust store?";
        }
        return has(failure, ConnectException.class)
                ? "the receiver cannot be reached"
                : "the receiver gave no HTTP answer";
    }

    private static boolean has(Throwable failure, Class<? extends Throwable> cause) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(cause::isInstance);
    }
}
