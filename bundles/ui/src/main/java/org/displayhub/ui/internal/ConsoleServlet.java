package org.displayhub.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Component;

/**
 * Serves the console's page at the root and its files below /console; none is secret. Pax Web has no pattern for the
 * root alone, so every path that no other servlet takes comes here, and gets the server's own 404.
 */
@Component(
        service = Servlet.class,
        property = {"osgi.http.whiteboard.servlet.name=displayhub-console", "osgi.http.whiteboard.servlet.pattern=/"})
public final class ConsoleServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final String INDEX = "/console/index.html";

    private final String policy = policy(Asset.find(INDEX).orElseThrow().text());

    /** The import map is the one inline script: Preact's hooks import it by its bare name. */
    private static String policy(String page) {
        String opening = "<script type=\"importmap\">";
        int start = page.indexOf(opening) + opening.length();
        String importMap = page.substring(start, page.indexOf("</script>", start));
        return "default-src 'none'; script-src 'self' 'sha256-" + Asset.sha256(importMap.getBytes(UTF_8))
                + "'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
                + " frame-ancestors 'none'; require-trusted-types-for 'script'";
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getServletPath();
        Optional<Asset> asset = Asset.find(path.equals("/") ? INDEX : path);
        if (asset.isEmpty()) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        response.setHeader("Content-Security-Policy", policy);
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-cache");
        if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
            response.setHeader("Allow", "GET, HEAD");
            response.setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
        } else {
            send(asset.get(), request, response);
        }
    }

    private static void send(Asset asset, HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] bytes = asset.text().getBytes(UTF_8);
        String tag = '"' + Asset.sha256(bytes) + '"';
        response.setHeader("ETag", tag);
        if (tag.equals(request.getHeader("If-None-Match"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        response.setContentType(asset.type() + ";charset=utf-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
