package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.backup.internal.BackupService;
import org.displayhub.testkit.TestHub;
import org.displayhub.wall.internal.WallService;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The API on a real hub and a real Jetty with few threads. Each answer is held against the OpenAPI document. */
final class TestApi implements AfterEachCallback {
    static final String TOKEN = "test-token";
    private static final int THREADS = 8;
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final FakeDriver driver = new FakeDriver();
    final TestHub hub = new TestHub(driver);
    /** The services of the optional features. */
    final List<Object> parts =
            new CopyOnWriteArrayList<>(List.of(new BackupService(hub.displays()), new WallService(spy())));

    final AtomicInteger commandsSent = new AtomicInteger();
    /** Replaces methods of {@link Displays} by name, for states that a test hub does not get into. */
    final Map<String, Supplier<Object>> overrides = new ConcurrentHashMap<>();

    final Server server = new Server(new QueuedThreadPool(THREADS, THREADS));
    final ServerConnector connector = new ServerConnector(server, 1, 1);
    final ApiServlet servlet;
    private final ServerSocket silentDevice;
    private Consumer<HubEvent> listener;

    record Answer(int status, HttpHeaders headers, String text) {
        JsonNode json() {
            return parse(text);
        }

        String at(String pointer) {
            return json().requiredAt(pointer).asText();
        }

        String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        Answer expect(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            return this;
        }

        /** Expects a problem document that names this field, or none if it is empty. */
        Answer expectProblem(int expected, String field) {
            expect(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().path("status").intValue()).isEqualTo(expected);
            assertThat(json().path("field").asText()).isEqualTo(field);
            assertThat(at("/detail")).isNotBlank().contains(field);
            return this;
        }
    }

    TestApi() {
        this(Streams.Limits.DEFAULT);
    }

    TestApi(Streams.Limits limits) {
        servlet = new ApiServlet(
                spy(), this::find, Token.find(Map.of("DISPLAYHUB_TOKEN", TOKEN), Map.of(), Path.of("unused")), limits);
        ServletHolder holder = new ServletHolder(servlet);
        holder.setAsyncSupported(true);
        new ServletContextHandler(server, "/").addServlet(holder, "/api/v1/*");
        connector.setHost(LOOPBACK.getHostAddress());
        connector.setAcceptQueueSize(1000);
        server.addConnector(connector);
        try {
            silentDevice = new ServerSocket(0, 1000, LOOPBACK);
            server.start();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private <T> Optional<T> find(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @SuppressWarnings("unchecked")
    private Displays spy() {
        return (Displays) Proxy.newProxyInstance(
                Displays.class.getClassLoader(), new Class<?>[] {Displays.class}, (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "send", "sendToGroup" -> commandsSent.incrementAndGet();
                        case "subscribe" -> listener = (Consumer<HubEvent>) arguments[0];
                        default -> {}
                    }
                    try {
                        Supplier<Object> override = overrides.get(method.getName());
                        return override == null ? method.invoke(hub.displays(), arguments) : override.get();
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    /** Hands the API an event as the hub would, but on this thread. */
    void publish(HubEvent event) {
        listener.accept(event);
    }

    String address() {
        return "tcp://127.0.0.1:" + silentDevice.getLocalPort();
    }

    void add(String id, String... groups) {
        hub.displays().put(DisplayConfig.of(id, "fake", address()).withGroups(groups));
    }

    HttpRequest.Builder anonymous(String method, String path, String body) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + connector.getLocalPort() + "/api/v1" + path))
                .timeout(Duration.ofSeconds(60))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
    }

    /** Takes JSON with single quotes for double. */
    HttpRequest.Builder request(String method, String path, String body) {
        return anonymous(method, path, body.replace('\'', '"')).header("Authorization", "Bearer " + TOKEN);
    }

    Answer get(String path) {
        return send(request("GET", path, ""));
    }

    Answer put(String path, String body) {
        return send(request("PUT", path, body).header("Content-Type", "application/json"));
    }

    /** Puts one thing under many labels at once, each only if it is new, and expects that one stays. */
    void expectOneOfManyIsAdded(String path, String body) {
        List<CompletableFuture<Answer>> sent = IntStream.range(0, 6)
                .mapToObj(n -> request("PUT", path, "{'label': 'try " + n + "', " + body.substring(1)))
                .map(request -> sendAsync(request.header("If-None-Match", "*")))
                .toList();
        Map<Boolean, List<Answer>> byAdded = sent.stream()
                .map(CompletableFuture::join)
                .collect(Collectors.partitioningBy(one -> one.status() == 201));
        assertThat(byAdded.get(true))
                .map(one -> one.at("/label"))
                .containsExactly(get(path).at("/label"));
        byAdded.get(false).forEach(one -> one.expectProblem(412, "id"));
    }

    Answer post(String path, String body) {
        return send(request("POST", path, body).header("Content-Type", "application/json"));
    }

    Answer send(HttpRequest.Builder request) {
        return sendAsync(request).join();
    }

    CompletableFuture<Answer> sendAsync(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).thenApply(response -> {
            Answer answer = new Answer(response.statusCode(), response.headers(), response.body());
            new Router(servlet.routes())
                    .find(request.method(), request.uri().getRawPath())
                    .ifPresent(match -> OpenApi.check(match.route(), answer));
            return answer;
        });
    }

    /** Sends a request line, the token and the rest as it is, on a socket that the test reads or neglects. */
    Socket raw(String method, String path, String rest) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(16 * 1024);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(LOOPBACK, connector.getLocalPort()));
        String head = method + " /api/v1" + path + " HTTP/1.1\r\nHost: hub\r\nConnection: close\r\n";
        socket.getOutputStream().write((head + "Authorization: Bearer " + TOKEN + "\r\n" + rest).getBytes(UTF_8));
        return socket;
    }

    static String readAll(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    static JsonNode json(String singleQuoted) {
        return parse(singleQuoted.replace('\'', '"'));
    }

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        servlet.close();
        server.stop();
        hub.close();
        silentDevice.close();
    }
}
