package org.displayhub.transport.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.displayhub.api.Address;
import org.displayhub.api.Subscription;
import org.displayhub.api.spi.Transport;
import org.displayhub.api.spi.Transport.Connection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NettyTransportTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final InetAddress LOOPBACK = NetUtil.LOCALHOST4;

    private final CompletableFuture<Void> slowNamesAnswer = new CompletableFuture<>();
    private final List<String> lookups = new CopyOnWriteArrayList<>();
    private final NettyTransport transport = new NettyTransport(this::resolve);
    private final Ear ear = new Ear();
    private ServerSocket server;

    private List<InetAddress> resolve(String host) throws UnknownHostException {
        lookups.add(host);
        if (host.startsWith("slow")) {
            slowNamesAnswer.join();
        }
        return switch (host) {
            case "projector" -> List.of(LOOPBACK);
            case "dual-stack" -> List.of(NetUtil.LOCALHOST6, LOOPBACK);
            default -> throw new UnknownHostException(host);
        };
    }

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 200, LOOPBACK);
    }

    @AfterEach
    void stop() throws IOException {
        slowNamesAnswer.complete(null);
        server.close();
        transport.close();
    }

    @Test
    void carriesBytesBothWaysAndSaysOnceThatTheDeviceClosed() throws Exception {
        Connection connection = connect("127.0.0.1").get();
        try (Socket device = server.accept()) {
            connection.write(bytes("ping"));
            assertThat(device.getInputStream().readNBytes(4)).isEqualTo(bytes("ping"));
            device.getOutputStream().write('!');
            assertThat(ear.input.take()).isEqualTo(bytes("!"));
            connection.readMore();
        }
        await().until(() -> !ear.endings.isEmpty());
        connection.write(bytes("too late"));
        connection.close().get();

        assertThat(ear.endings).containsExactly("the device closed the connection");
        assertThat(connection.ends()).contains(new Transport.Ends(LOOPBACK, LOOPBACK));
        assertThat(lookups).isEmpty();
    }

    @Test
    void readsOnlyOnePieceAheadAndLosesNothing() throws Exception {
        Connection connection = connect("127.0.0.1").get();
        try (Socket device = server.accept()) {
            device.getOutputStream().write(new byte[20_000]);
            int total = ear.input.take().length + ear.input.take().length;
            assertThat(ear.input.poll(200, MILLISECONDS)).isNull();
            while (total < 20_000) {
                connection.readMore();
                byte[] piece = ear.input.take();
                assertThat(piece).hasSizeLessThanOrEqualTo(Tcp.READ_BYTES);
                total += piece.length;
            }
            assertThat(total).isEqualTo(20_000);
        }
    }

    @Test
    void closesWithoutAResetOverUnreadInput() throws Exception {
        Connection connection = connect("127.0.0.1").get();
        try (Socket device = server.accept()) {
            device.getOutputStream().write(new byte[20_000]);
            ear.input.take();
            ear.input.take(); // the piece that is read ahead
            connection.write(bytes("bye"));
            connection.close().get();

            assertThat(device.getInputStream().readAllBytes()).isEqualTo(bytes("bye"));
            // After a reset, this would throw.
            device.getOutputStream().write(0);
        }
        assertThat(ear.input).isEmpty();
        assertThat(ear.endings).containsExactly("closed by the hub");
    }

    @Test
    void namesAReset() throws Exception {
        connect("127.0.0.1").get();
        try (Socket device = server.accept()) {
            device.setSoLinger(true, 0);
        }
        await().untilAsserted(
                        () -> assertThat(ear.endings).singleElement().asString().contains("connection reset"));
    }

    @Test
    void givesUpOnADeviceThatNeverReads() throws Exception {
        Connection connection = connect("127.0.0.1").get();
        for (int i = 0; i < 256; i++) {
            connection.write(new byte[65_536]);
        }
        await().untilAsserted(() -> assertThat(ear.endings).containsExactly("the device takes no more data"));
    }

    @Test
    void namesARefusal() throws Exception {
        server.close();
        assertThat(failureOf(connect("127.0.0.1")))
                .startsWith("connection refused")
                .doesNotContain("127.0.0.1");
        assertThat(ear.endings).isEmpty();
    }

    @Test
    void connectsOverIpv6() throws Exception {
        assumeTrue(NetworkInterface.getByInetAddress(NetUtil.LOCALHOST6) != null || System.getenv("CI") != null);
        server.close();
        server = new ServerSocket(0, 1, NetUtil.LOCALHOST6);
        assertThat(connect("::1").get().ends().orElseThrow().remote()).isEqualTo(NetUtil.LOCALHOST6);
    }

    @Test
    void looksUpANameForEachConnection() throws Exception {
        connect("projector").get();
        connect("projector").get();
        assertThat(lookups).containsExactly("projector", "projector");
    }

    @Test
    void triesEachAddressOfAName() throws Exception {
        assertThat(connect("dual-stack").get().ends().orElseThrow().remote()).isEqualTo(LOOPBACK);
        assertThat(ear.endings).isEmpty();
    }

    @Test
    void namesAnUnknownHost() {
        assertThat(failureOf(connect("nobody"))).isEqualTo("unknown host 'nobody'");
        assertThat(failureOf(transport.send("nobody", 9, bytes("x")))).isEqualTo("unknown host 'nobody'");
    }

    @Test
    void slowNamesTimeOutAndDelayNoIpAddress() throws Exception {
        List<CompletableFuture<Connection>> slow = new ArrayList<>();
        for (int i = 0; i < 3 * Names.THREADS; i++) {
            slow.add(transport.connect(new Address.Tcp("slow" + i, 1), Duration.ofMillis(100), ear));
        }
        assertThat(connect("127.0.0.1").get().ends()).isPresent();
        assertThat(slow).allSatisfy(each -> assertThat(failureOf(each)).matches("looking up 'slow\\d+' timed out"));
        await().untilAsserted(() -> assertThat(lookups).hasSize(Names.THREADS));
    }

    @Test
    void retriesOfOneSlowNameDelayNoOtherName() throws Exception {
        for (int i = 0; i < 3 * Names.THREADS; i++) {
            assertThat(connect("slow")).isNotDone();
        }
        assertThat(connect("projector").get().ends()).isPresent();
    }

    @Test
    void servesManyConnectionsOnTwoThreads() throws Exception {
        for (int i = 0; i < 100; i++) {
            connect("127.0.0.1").get();
            try (Socket device = server.accept()) {
                device.getOutputStream().write(i);
            }
            assertThat(ear.input.take()).containsExactly(i);
        }
        assertThat(ear.threads).hasSize(2);
    }

    @Test
    void sendsAndReceivesDatagramsUntilUnsubscribed() throws Exception {
        InetSocketAddress local;
        try (DatagramSocket free = new DatagramSocket(0, LOOPBACK)) {
            local = new InetSocketAddress(LOOPBACK, free.getLocalPort());
        }
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        Subscription subscription = transport
                .listen(local, (sender, payload) -> {
                    heard.add(sender.getHostAddress() + " " + new String(payload, US_ASCII));
                    throw new IllegalStateException("a receiver's bug must not end the listening");
                })
                .get();
        for (String text : List.of("one", "two")) {
            transport.send("projector", local.getPort(), bytes(text)).get();
            assertThat(heard.poll(20, SECONDS)).isEqualTo("127.0.0.1 " + text);
        }

        transport.listen(local, (sender, payload) -> {}).get().close();
        subscription.close();
        await().ignoreExceptions().untilAsserted(() -> new DatagramSocket(local).close());
    }

    @Test
    void namesAPortInUse() throws Exception {
        try (DatagramSocket taken = new DatagramSocket(0, LOOPBACK)) {
            InetSocketAddress local = new InetSocketAddress(LOOPBACK, taken.getLocalPort());
            assertThat(failureOf(transport.listen(local, (sender, payload) -> {})))
                    .startsWith("address already in use");
        }
    }

    @Test
    void closingEndsConnectionsLookupsAndThreads() throws Exception {
        Connection connection = connect("127.0.0.1").get();
        CompletableFuture<Connection> waiting = connect("slow");
        try (Socket device = server.accept()) {
            device.getOutputStream().write(0);
            ear.input.take();
            transport.close();
            assertThat(device.getInputStream().read()).isEqualTo(-1);
        }
        assertThat(connection.close()).succeedsWithin(PATIENCE);
        assertThat(failureOf(waiting)).isEqualTo("the transport has stopped");
        assertThat(failureOf(connect("127.0.0.1"))).isEqualTo("the transport has stopped");
        await().until(() -> ear.threads.stream().noneMatch(Thread::isAlive));
    }

    private CompletableFuture<Connection> connect(String host) {
        return transport.connect(tcp(host), PATIENCE, ear);
    }

    private Address.Tcp tcp(String host) {
        return new Address.Tcp(host, server.getLocalPort());
    }

    private static String failureOf(CompletableFuture<?> future) {
        Throwable failure = future.handle((value, thrown) -> thrown).join();
        assertThat(failure).isInstanceOf(IOException.class);
        return failure.getMessage();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(US_ASCII);
    }

    private static final class Ear implements Transport.Receiver {
        final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();
        final List<String> endings = new CopyOnWriteArrayList<>();
        final Set<Thread> threads = ConcurrentHashMap.newKeySet();

        @Override
        public void received(byte[] bytes) {
            threads.add(Thread.currentThread());
            input.add(bytes);
        }

        @Override
        public void closed(String why) {
            endings.add(why);
        }
    }
}
