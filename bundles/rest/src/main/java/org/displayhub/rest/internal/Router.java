package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Texts;

/** Finds the route of a request; the first that fits wins. */
record Router(List<Route> routes) {
    static final String BASE = "/api/v1";

    /** A route, and the parameters that a path gave it. */
    record Match(Route route, Map<String, String> parameters) {}

    /** Takes the path as it was sent, since decoding it before it is split would confuse the segments. */
    Optional<Match> find(String method, String rawPath) {
        String wanted = method.equals("HEAD") ? "GET" : method;
        return matches(rawPath)
                .filter(match -> match.route().method().equals(wanted))
                .findFirst();
    }

    /** Says why {@link #find} found nothing. */
    Problem miss(String method, String rawPath) {
        String allowed = matches(rawPath)
                .map(match -> match.route().method().replace("GET", "GET, HEAD"))
                .distinct()
                .collect(Collectors.joining(", "));
        if (allowed.isEmpty()) {
            return new Problem(
                    404, "There is no route " + Texts.quote(rawPath) + "; " + BASE + "/openapi.json lists them.");
        }
        return new Problem(405, "This route takes " + allowed + ", not " + Texts.quote(method) + ".")
                .withHeader("Allow", allowed);
    }

    private Stream<Match> matches(String rawPath) {
        List<String> segments = segments(rawPath);
        return routes.stream().flatMap(route -> route.match(segments).map(found -> new Match(route, found)).stream());
    }

    /** Returns none for a path that no route can fit. A slash at the end is dropped. */
    private static List<String> segments(String rawPath) {
        if (!rawPath.startsWith(BASE + "/")) {
            return List.of();
        }
        try {
            return Stream.of(rawPath.substring(BASE.length() + 1).split("/"))
                    .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
                    .toList();
        } catch (IllegalArgumentException badEscape) {
            return List.of();
        }
    }
}
