package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.access.Caller;

/** A request as a route sees it: authorised, matched, and with its whole body. */
final class Call {
    // The form type is what a plain `curl -d` claims.
    private static final Pattern JSON_TYPES =
            Pattern.compile("(application/(json|[^/]+\\+json|x-www-form-urlencoded))?");

    private final HttpServletRequest request;
    private final Map<String, String> parameters;
    private final byte[] body;
    private final Caller caller;

    Call(HttpServletRequest request, Map<String, String> parameters, byte[] body, Caller caller) {
        this.request = request;
        this.parameters = parameters;
        this.body = body;
        this.caller = caller;
    }

    Caller caller() {
        return caller;
    }

    /** Returns the path's segment that the route calls {@code {name}}. */
    String path(String name) {
        return requireNonNull(parameters.get(name), name);
    }

    /** Returns a value of the query. The container's own parameters would mix in a body that claims to be a form. */
    Optional<String> parameter(String name) {
        List<String> given = query().map(pair -> pair.split("=", 2))
                .filter(pair -> pair[0].equals(name))
                .map(pair -> pair.length == 1 ? "" : decode(name, pair[1]))
                .distinct()
                .toList();
        if (given.size() > 1) {
            throw HubException.invalid(name, "is given twice");
        }
        return given.stream().findFirst();
    }

    private static String decode(String name, String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw HubException.invalid(name, "has a % that two hex digits do not follow");
        }
    }

    boolean flag(String name, boolean absent) {
        return switch (parameter(name).orElse(String.valueOf(absent)).toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw HubException.invalid(name, "must be true or false");
        };
    }

    /** Refuses a query that names anything else. */
    void allowInQuery(String... names) {
        query().map(pair -> pair.split("=", 2)[0])
                .filter(name -> !name.isEmpty() && !List.of(names).contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw HubException.invalid(
                            Texts.printable(name, 64), "is unknown; the query takes " + String.join(", ", names));
                });
    }

    private Stream<String> query() {
        return Stream.of(requireNonNullElse(request.getQueryString(), "").split("&", -1));
    }

    /** Stores what a PUT names, and returns whether it is new. With {@code If-None-Match: *} it has to be. */
    <T> boolean store(T item, Predicate<T> put, Predicate<T> add) {
        if (!"*".equals(request.getHeader("If-None-Match"))) {
            return put.test(item);
        } else if (!add.test(item)) {
            throw Problem.idInUse();
        }
        return true;
    }

    /** Returns the body as it came, whatever type it claims. */
    byte[] body() {
        return body;
    }

    /** Returns the header as it came, or an empty string. */
    String contentType() {
        return requireNonNullElse(request.getContentType(), "");
    }

    ObjectNode json() {
        String type = contentType().split(";", 2)[0].strip();
        if (!JSON_TYPES.matcher(type.toLowerCase(Locale.ROOT)).matches()) {
            throw new Problem(415, "Content-Type: must be application/json, not " + Texts.quote(type));
        }
        return Json.parse(body);
    }
}
