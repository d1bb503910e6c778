package org.displayhub.metrics.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.displayhub.api.access.Authenticator;

/** {@code GET /metrics}, for a token of any role. */
final class MetricsServlet extends HttpServlet {
    /** Each holds a server thread and a list of the displays until its client has read all. */
    static final int MAX_SCRAPES = 4;

    private static final long serialVersionUID = 1L;
    private static final Pattern TAKES_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    private final Metrics metrics;
    private final Authenticator tokens;
    private final Semaphore scrapes = new Semaphore(MAX_SCRAPES);
    private volatile boolean open;

    MetricsServlet(Metrics metrics, Authenticator tokens) {
        this.metrics = metrics;
        this.tokens = tokens;
    }

    /** Sets whether it answers without a token. */
    void setOpen(boolean open) {
        this.open = open;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (!open && tokens.identify(request.getHeader("Authorization")).isEmpty()) {
            response.setHeader("WWW-Authenticate", "Bearer realm=\"DisplayHub\"");
            refuse(
                    response,
                    401,
                    "Unauthorized",
                    "Send a token of any role in the header 'Authorization: Bearer <token>'.");
        } else if (request.getMethod().equals("HEAD")) {
            response.setContentType(Exposition.CONTENT_TYPE);
        } else if (!request.getMethod().equals("GET")) {
            response.setHeader("Allow", "GET, HEAD");
            refuse(response, 405, "Method Not Allowed", "This route takes GET and HEAD.");
        } else if (scrapes.tryAcquire()) {
            try {
                scrape(request, response);
            } finally {
                scrapes.release();
            }
        } else {
            response.setHeader("Retry-After", "1");
            refuse(response, 503, "Service Unavailable", "The hub serves " + MAX_SCRAPES + " scrapes at a time.");
        }
    }

    private void scrape(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType(Exposition.CONTENT_TYPE);
        if (TAKES_GZIP
                .matcher(String.valueOf(request.getHeader("Accept-Encoding")))
                .find()) {
            response.setHeader("Content-Encoding", "gzip");
            try (FastGzip packed = new FastGzip(response.getOutputStream())) {
                metrics.write(packed);
            }
        } else {
            metrics.write(response.getOutputStream());
        }
    }

    /** Takes only constant texts, which need no escaping. */
    private static void refuse(HttpServletResponse response, int status, String title, String detail)
            throws IOException {
        response.setStatus(status);
        response.setContentType("application/problem+json");
        String problem = "{\"type\":\"about:blank\",\"title\":\"%s\",\"status\":%s,\"detail\":\"%s\"}\n";
        response.getOutputStream()
                .write(problem.formatted(title, status, detail).getBytes(UTF_8));
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 8192);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
