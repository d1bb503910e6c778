package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.rest.internal.TestApi.json;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.displayhub.access.internal.TokenService;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Subscription;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(120)
class AccessTest {
    @RegisterExtension
    final TestApi api = new TestApi(new Streams.Limits(8, 256 * 1024, Duration.ofMillis(100)));

    private final Tokens tokens = new TokenService(api.hub.documents(), api.hub.events());
    private final List<Socket> sockets = new ArrayList<>();

    @BeforeEach
    void install() {
        api.parts.add(tokens);
    }

    @AfterEach
    void closeClients() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    /** A new route fails this until somebody has chosen its role, and put it in the manual's table. */
    @Test
    void theManualListsEveryRouteWithItsRole() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| (none|read-only|operator|admin) \\|(.*)")
                .matcher(Files.readString(Path.of("../../docs/access.md")))
                .results()
                .flatMap(row -> Pattern.compile("`([A-Z]+ /[^`]*)`")
                        .matcher(row.group(2))
                        .results()
                        .map(route -> row.group(1) + " " + route.group(1)))
                .toList();
        assertThat(api.servlet.routes())
                .map(route ->
                        (route.needsToken() ? route.role().id() : "none") + " " + route.method() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void everyRouteRefusesEachLowerRoleAsOpenApiSays() {
        var paths = api.get("/openapi.json").json().get("paths");
        for (Role role : List.of(Role.READ_ONLY, Role.OPERATOR)) {
            String token = make(role.id(), role);
            for (Route route : api.servlet.routes()) {
                if (!role.includes(route.role())) {
                    Answer refusal = as(token, route.method(), route.path().replaceAll("[{}]", ""), "")
                            .expectProblem(403, "");
                    String needed = route.role().id();
                    assertThat(refusal.at("/requiredRole")).isEqualTo(needed);
                    assertThat(refusal.at("/detail")).contains("needs the role " + needed);
                    assertThat(paths.get(route.path())
                                    .get(route.method().toLowerCase(Locale.ROOT))
                                    .get("security"))
                            .isEqualTo(json("[{'token': ['" + needed + "']}]"));
                }
            }
        }
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilRevoked() {
        String token = api.post("/tokens", "{'name': 'panel', 'role': 'operator'}")
                .expect(201)
                .at("/token");
        assertThat(as(token, "GET", "/me", "").json()).isEqualTo(json("{'name': 'panel', 'role': 'operator'}"));
        assertThat(api.get("/tokens").expect(200).text()).contains("panel").doesNotContain(token);
        api.post("/tokens", "{'name': 'panel', 'role': 'admin'}").expectProblem(409, "");
        api.post("/tokens", "{'name': 'other', 'role': 'root'}").expectProblem(400, "role");
        api.post("/tokens", "{'name': 'other'}").expectProblem(400, "role");
        api.post("/tokens", "{'name': 'a b', 'role': 'admin'}").expectProblem(400, "name");
        as(TestApi.TOKEN, "DELETE", "/tokens/panel", "").expect(204);
        as(TestApi.TOKEN, "DELETE", "/tokens/panel", "").expectProblem(404, "");
        as(token, "GET", "/me", "").expectProblem(401, "");
    }

    @Test
    void anOperatorCommandsButDestroysNothing() {
        api.add("hall");
        String token = make("panel", Role.OPERATOR);
        for (String path : List.of("/displays/hall/commands", "/groups/all/commands")) {
            assertThat(as(token, "POST", path, "{'channel': 'volume', 'value': 3}")
                            .expect(200)
                            .text())
                    .contains("done");
            assertThat(as(token, "POST", path, "{'channel': 'reset', 'action': 'execute'}")
                            .text())
                    .contains("invalid");
            as(token, "POST", path, "{'channel': 'reset', 'action': 'execute', 'confirm': true}")
                    .expectProblem(403, "");
        }
        assertThat(api.driver.performed).hasValue(0);
    }

    @Test
    void revokingEndsThatTokensStreamsOnly() throws IOException {
        api.add("hall");
        String token = make("desk", Role.ADMIN);
        BufferedReader events = open(token, "/events");
        BufferedReader trace = open(token, "/displays/hall/trace");
        BufferedReader viewer = open(make("viewer", Role.READ_ONLY), "/events");
        BufferedReader admin = open(TestApi.TOKEN, "/events");
        tokens.revoke("desk");
        api.hub.events().publish(new HubEvent.InboxChanged("found", HubEvent.Change.ADDED));
        api.add("later");
        assertThat(events.lines()).noneMatch(line -> line.contains("later"));
        assertThat(trace.lines()).noneMatch(line -> line.contains("later"));
        assertThat(upTo(admin, "later")).contains("event: token", "event: inbox");
        assertThat(upTo(viewer, "later")).contains("event: display").doesNotContain("event: token", "event: inbox");
    }

    @Test
    void aTokenRevokedWhileItsBodyArrivesDoesNothing() throws IOException {
        Socket socket =
                request(make("desk", Role.ADMIN), "POST", "/walls", "Expect: 100-continue\r\nContent-Length: 2\r\n");
        BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(answer.readLine()).isEqualTo("HTTP/1.1 100 Continue");
        tokens.revoke("desk");
        socket.getOutputStream().write("{}".getBytes(UTF_8));
        assertThat(answer.lines()).contains("HTTP/1.1 401 Unauthorized");
    }

    @Test
    void withoutTheFeatureOnlyTheHubsOwnTokenWorks() throws IOException {
        String token = make("viewer", Role.READ_ONLY);
        BufferedReader events = open(token, "/events");
        api.parts.remove(tokens);
        assertThat(events.lines()).noneMatch(line -> line.startsWith("event"));
        as(token, "GET", "/me", "").expectProblem(401, "");
        assertThat(api.get("/me").json()).isEqualTo(json("{'name': 'admin', 'role': 'admin'}"));
        assertThat(api.get("/tokens").expectProblem(503, "").at("/detail")).contains("displayhub-access");
    }

    @Test
    void aTraceEndsWithItsDisplayAndFreesItsSubscription() throws IOException {
        api.get("/displays/hall/trace").expectProblem(404, "");
        api.add("hall");
        AtomicInteger closed = new AtomicInteger();
        api.overrides.put("trace", () -> (Subscription) closed::incrementAndGet);
        BufferedReader trace = open(TestApi.TOKEN, "/displays/hall/trace");
        api.hub.displays().remove("hall");
        assertThat(trace.lines()).allMatch(line -> line.matches(":?"));
        assertThat(closed).hasValue(1);
    }

    @Test
    void aTestContactsADisplayAndStoresNothing() {
        api.parts.add(api.hub.probes());
        Answer trial = api.post("/displays/test", "{'driver': 'fake', 'address': '" + api.address() + "'}");
        assertThat(trial.expect(200).json())
                .isEqualTo(
                        json(
                                "{'status': 'ONLINE', 'statusDetail': 'NONE', 'statusMessage': '', 'properties': {'vendor': 'Acme'}}"));
        api.post("/displays/test", "{'id': '', 'driver': 'fake'}").expectProblem(400, "address");
        assertThat(api.hub.displays().list()).isEmpty();
    }

    private String make(String name, Role role) {
        return tokens.create(name, role).secret();
    }

    private Answer as(String token, String method, String path, String body) {
        return api.send(api.request(method, path, body).setHeader("Authorization", "Bearer " + token));
    }

    private Socket request(String token, String method, String path, String headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.connector.getLocalPort());
        sockets.add(socket);
        socket.setSoTimeout(30_000);
        String head = "%s /api/v1%s HTTP/1.1\r\nHost: hub\r\nConnection: close\r\nAuthorization: Bearer %s\r\n%s\r\n";
        socket.getOutputStream()
                .write(head.formatted(method, path, token, headers).getBytes(UTF_8));
        return socket;
    }

    private BufferedReader open(String token, String path) throws IOException {
        BufferedReader stream = new BufferedReader(
                new InputStreamReader(request(token, "GET", path, "").getInputStream(), UTF_8));
        assertThat(stream.lines().takeWhile(line -> !line.isEmpty())).contains("HTTP/1.1 200 OK");
        return stream;
    }

    private static List<String> upTo(BufferedReader stream, String text) {
        return stream.lines().takeWhile(line -> !line.contains(text)).toList();
    }
}
