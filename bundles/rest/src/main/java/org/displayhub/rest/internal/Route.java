package org.displayhub.rest.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import org.displayhub.api.access.Role;

/**
 * One line of the route table. A handler refuses by throwing a {@link Problem} or a {@code HubException}.
 *
 * @param path below {@link Router#BASE}, spelt as in OpenAPI: {@code /displays/{id}}
 * @param role the least that it takes: read-only for a GET and admin for the rest, unless {@link #forRole} says otherwise
 */
record Route(
        String method,
        String path,
        boolean needsToken,
        Role role,
        int bodyLimit,
        Function<Call, CompletionStage<Reply>> handler) {
    /** Returns a route that answers at once. */
    static Route of(String method, String path, Function<Call, Reply> handler) {
        return waiting(method, path, handler.andThen(CompletableFuture::completedFuture));
    }

    /** Returns a route that answers later, from any thread, and holds none until then. */
    static Route waiting(String method, String path, Function<Call, CompletionStage<Reply>> handler) {
        Role role = method.equals("GET") ? Role.READ_ONLY : Role.ADMIN;
        return new Route(method, path, true, role, BodyReader.MAX_BYTES, handler);
    }

    static List<Route> allFor(Role least, Route... routes) {
        return Stream.of(routes).map(route -> route.forRole(least)).toList();
    }

    Route withoutToken() {
        return new Route(method, path, false, role, bodyLimit, handler);
    }

    Route withBodyLimit(int bytes) {
        return new Route(method, path, needsToken, role, bytes, handler);
    }

    Route forRole(Role least) {
        return new Route(method, path, needsToken, least, bodyLimit, handler);
    }

    /** Returns the path's parameters, if these decoded segments fit it. */
    Optional<Map<String, String>> match(List<String> segments) {
        String[] pattern = path.substring(1).split("/", -1);
        if (pattern.length != segments.size()) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < pattern.length; i++) {
            if (pattern[i].startsWith("{")) {
                parameters.put(pattern[i].substring(1, pattern[i].length() - 1), segments.get(i));
            } else if (!pattern[i].equals(segments.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(parameters);
    }
}
