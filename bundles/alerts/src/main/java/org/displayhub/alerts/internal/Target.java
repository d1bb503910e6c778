package org.displayhub.alerts.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.util.regex.Pattern;
import org.displayhub.api.HubException;

/**
 * Where the webhook posts. Both parts may hold a secret, so no message quotes them.
 *
 * @param header {@code Name: value}, or empty
 */
record Target(URI url, String header) {
    private static final int MAX_LENGTH = 4096;
    private static final Pattern HEADER = Pattern.compile("[\\w-]+: *[!-~][ -~]*");
    private static final Pattern RESERVED =
            Pattern.compile("(?i)(connection|content-length|content-type|expect|host|transfer-encoding|upgrade):");

    static Target parse(String url, String header) {
        if (!header.isEmpty()
                && (header.length() > MAX_LENGTH || !HEADER.matcher(header).matches())) {
            throw HubException.invalid(
                    "webhookHeader", "must be one line 'Name: value' of at most " + MAX_LENGTH + " ASCII characters");
        } else if (RESERVED.matcher(header).lookingAt()) {
            throw HubException.invalid("webhookHeader", "names a header that the hub sets itself");
        }
        return new Target(parseUrl(url), header);
    }

    private static URI parseUrl(String text) {
        if (text.length() > MAX_LENGTH) {
            throw HubException.invalid("webhookUrl", "is longer than " + MAX_LENGTH + " characters");
        }
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException e) {
            throw HubException.invalid("webhookUrl", "is not a URL, at character " + (e.getIndex() + 1));
        }
        if (!"http".equalsIgnoreCase(url.getScheme()) && !"https".equalsIgnoreCase(url.getScheme())) {
            throw HubException.invalid("webhookUrl", "must begin with http:// or https://");
        } else if (url.getHost() == null || url.getPort() == 0 || url.getPort() > 65_535) {
            throw HubException.invalid("webhookUrl", "needs a valid host and port; a host name has no underscore");
        } else if (url.getRawUserInfo() != null) {
            throw HubException.invalid("webhookUrl", "takes no user and password; give an Authorization header");
        }
        return url;
    }

    HttpRequest post(String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .header("User-Agent", "DisplayHub")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        if (!header.isEmpty()) {
            String[] nameAndValue = header.split(":", 2);
            request.setHeader(nameAndValue[0], nameAndValue[1].strip());
        }
        return request.build();
    }

    String host() {
        return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
    }

    @Override
    public String toString() {
        return "the webhook";
    }
}
