package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.api.HubException;
import org.jspecify.annotations.Nullable;

/**
 * A broker and the way in.
 *
 * @param url without credentials, and so fit for the log
 */
record Endpoint(String url, String username, String password) {
    /** Not a {@code URI}: its errors quote their input, and people do not escape their passwords. */
    private static final Pattern URL = Pattern.compile(
            "(?:(?<scheme>[a-z]+)://)?(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
                    + "(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>\\d{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);

    /** Reads a URL. A username or password that is given apart wins over the one inside it. */
    static Endpoint parse(String url, Optional<String> username, Optional<String> password) {
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw malformed();
        }
        boolean secure = switch (Objects.toString(parts.group("scheme"), "tcp").toLowerCase(Locale.ROOT)) {
            case "tcp", "mqtt" -> false;
            case "ssl", "tls", "mqtts" -> true;
            default -> throw malformed();
        };
        int port = Integer.parseInt(Objects.toString(parts.group("port"), secure ? "8883" : "1883"));
        if (port < 1 || port > 65_535) {
            throw malformed();
        }
        Endpoint endpoint = new Endpoint(
                (secure ? "ssl://" : "tcp://") + parts.group("host") + ":" + port,
                username.orElseGet(() -> decode(parts.group("user"))),
                password.orElseGet(() -> decode(parts.group("password"))));
        if (endpoint.username.isEmpty() && !endpoint.password.isEmpty()) {
            throw HubException.invalid("mqtt.username", "must be given with a password");
        }
        return endpoint;
    }

    boolean secure() {
        return url.startsWith("ssl:");
    }

    /** Undoes {@code %40} and its like, and leaves a plus or any other percent sign as it is. */
    private static String decode(@Nullable String text) {
        return text == null
                ? ""
                : URLDecoder.decode(
                        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    private static HubException malformed() {
        return HubException.invalid("mqtt.url", "must be tcp://host[:1883] or ssl://host[:8883]");
    }

    @Override
    public String toString() {
        return url;
    }
}
