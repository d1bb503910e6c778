package org.displayhub.transport.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.transport.internal.Tap.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against a serial server that is not ours: Debian's ser2net, between loopback and a pseudo-terminal. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Ser2netTest {
    private static final Path SER2NET = Path.of("/usr/sbin/ser2net");
    private static final String RFC2217 = "telnet(rfc2217),tcp";

    private final NettyTransport transport = new NettyTransport();

    @TempDir
    Path folder;

    private Pty pty;
    private Process ser2net;
    private int port;

    @BeforeAll
    static void needsSer2net() {
        assumeTrue(Files.isExecutable(SER2NET) || "true".equals(System.getenv("CI")), "ser2net is not installed");
    }

    @AfterEach
    void stop() throws Exception {
        transport.close();
        if (ser2net != null) {
            ser2net.destroyForcibly().waitFor();
        }
        pty.close();
    }

    @Test
    void setsTheLineAndCarriesEveryByte() throws Exception {
        start(RFC2217);
        Tap tap = connect("rfc2217", "?baud=38400&stopBits=2");
        assertThat(pty.baud()).isEqualTo(38400);
        assertThat(pty.stopBits()).isEqualTo(2);
        assertCarries(tap);

        assertThat(new Tap(transport, address("rfc2217")).failure()).contains("in use");

        tap.connection().close().join();
        eventually().until(() -> !pty.isHeld());
        assertCarries(connect("rfc2217", ""));
        assertThat(pty.baud()).isEqualTo(19200);
    }

    @Test
    void aRawPortCarriesEveryByteButIsNoRfc2217() throws Exception {
        start("tcp");
        Tap tap = connect("tcp", "");
        eventually().until(pty::isHeld);
        assertCarries(tap);
        assertThat(pty.baud()).isEqualTo(9600);

        tap.connection().close().join();
        eventually().until(() -> !pty.isHeld());
        assertThat(new Tap(transport, address("rfc2217"), Duration.ofSeconds(1)).failure())
                .contains("RFC 2217");
    }

    @Test
    void plainTelnetIsNoRfc2217() throws Exception {
        start("telnet,tcp");
        eventually()
                .untilAsserted(() -> assertThat(new Tap(transport, address("rfc2217")).failure())
                        .contains("refuses RFC 2217"));
    }

    private void start(String accepter) throws IOException {
        pty = new Pty(folder.resolve("adapter"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings = Files.writeString(folder.resolve("ser2net.yaml"), """
                connection: &display
                  accepter: %s,127.0.0.1,%d
                  connector: serialdev,%s,9600n81,local
                  options:
                    chardelay: false
                """.formatted(accepter, port, pty.path()));
        // In the foreground, and with no lock files.
        ser2net = new ProcessBuilder(SER2NET.toString(), "-n", "-u", "-c", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private String address(String scheme) {
        return scheme + "://127.0.0.1:" + port;
    }

    /** Tries until ser2net listens. */
    private Tap connect(String scheme, String settings) {
        Tap[] tap = new Tap[1];
        eventually().untilAsserted(() -> {
            tap[0] = new Tap(transport, address(scheme) + settings);
            assertThat(tap[0].opening).succeedsWithin(Tap.PATIENCE);
        });
        return tap[0];
    }

    private void assertCarries(Tap tap) throws IOException {
        byte[] bytes = Tap.awkwardBytes();
        tap.connection().write(bytes);
        assertThat(pty.input().readNBytes(bytes.length)).isEqualTo(bytes);
        pty.output().write(bytes);
        assertThat(tap.take(bytes.length)).isEqualTo(bytes);
    }
}
