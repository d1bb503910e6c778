package org.displayhub.rest.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Authenticator;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Role;
import org.displayhub.api.spi.Parts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes each request the same way: token, route, role, body, handler, reply. All are asynchronous. */
final class ApiServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(ApiServlet.class);
    private static final Caller ANYONE = new Caller("anyone", Role.READ_ONLY);

    private final Gate gate;
    private final Streams streams;
    private final EventRoutes events;
    private final Router router;
    private final BodyRoom bodies = new BodyRoom();
    private final Set<Exchange> unanswered = ConcurrentHashMap.newKeySet();

    ApiServlet(Displays displays, Parts parts, Token token, Streams.Limits limits) {
        gate = new Gate(token, parts);
        streams = new Streams(gate, limits);
        events = new EventRoutes(displays, streams);
        router = new Router(Stream.of(
                        new HubRoutes(displays, gate::own, this::routes).routes(),
                        new FleetRoutes(parts).routes(),
                        new DisplayRoutes(displays, parts).routes(),
                        new CommandRoutes(displays).routes(),
                        new BackupRoutes(parts).routes(),
                        new WallRoutes(parts).routes(),
                        new DiscoveryRoutes(parts).routes(),
                        new InboxRoutes(displays, parts).routes(),
                        new SceneRoutes(parts).routes(),
                        new ScheduleRoutes(parts).routes(),
                        new AlertRoutes(parts).routes(),
                        new HistoryRoutes(parts).routes(),
                        new TokenRoutes(parts).routes(),
                        events.routes())
                .flatMap(List::stream)
                .toList());
    }

    List<Route> routes() {
        return router.routes();
    }

    /** Takes the token from now on. If it is a new one, whoever held the old one hears no more events. */
    void use(Token next) {
        gate.use(next);
        streams.endRevoked();
    }

    Authenticator authenticator() {
        return gate;
    }

    /** Ends the event streams, and tells those who wait that no outcome will reach them. */
    void close() {
        events.close();
        streams.close();
        Problem stopping =
                new Problem(503, "The API is stopping. A command that was waiting may still be carried out.");
        unanswered.forEach(exchange -> exchange.answer(stopping.reply()));
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = new Exchange(request, response);
        unanswered.add(exchange);
        BodyRoom.Share room = bodies.share();
        handle(request, room).exceptionally(ApiServlet::explain).thenAccept(reply -> {
            room.free();
            unanswered.remove(exchange);
            exchange.answer(reply);
        });
    }

    private CompletionStage<Reply> handle(HttpServletRequest request, BodyRoom.Share room) {
        try {
            String method = request.getMethod();
            String path =
                    request.getRequestURI().substring(request.getContextPath().length());
            Optional<Router.Match> found = router.find(method, path);
            String authorization = request.getHeader("Authorization");
            if (found.isEmpty()) {
                gate.admit(authorization); // without a token, a caller does not even learn which routes exist
                throw router.miss(method, path);
            }
            Router.Match match = found.get();
            authorise(match.route(), authorization);
            return BodyReader.read(request, match.route().bodyLimit(), room)
                    // Once more, since the token may have been revoked while the body arrived.
                    .thenApply(body ->
                            new Call(request, match.parameters(), body, authorise(match.route(), authorization)))
                    .thenCompose(match.route().handler());
        } catch (IOException | RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private Caller authorise(Route route, @Nullable String authorization) {
        Caller caller = route.needsToken() ? gate.admit(authorization) : ANYONE;
        Problem.unlessAllowed(caller, route.role(), "This request");
        return caller;
    }

    private static Reply explain(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (cause instanceof Problem problem) {
            return problem.reply();
        } else if (cause instanceof HubException refusal) {
            return Problem.of(refusal).reply();
        }
        LOG.error("A request failed", cause);
        return new Problem(500, "The hub failed to serve this request; its log has the cause.").reply();
    }
}
