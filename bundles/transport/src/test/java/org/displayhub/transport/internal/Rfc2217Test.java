package org.displayhub.transport.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test plays the server, in bytes taken from RFC 854 and RFC 2217. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Rfc2217Test {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String OFFER = "FFFB00 FFFD00 FFFB2C";
    private static final String ACCEPT = "FFFD00 FFFB00 FFFD2C";
    private static final String SET_19200_8N1 =
            "FFFA2C0501FFF0 FFFA2C0100004B00FFF0 FFFA2C0208FFF0 FFFA2C0301FFF0 FFFA2C0401FFF0";
    private static final String IS_19200_8N1 = "FFFA2C6500004B00FFF0 FFFA2C6608FFF0 FFFA2C6701FFF0 FFFA2C6801FFF0";

    private final NettyTransport transport = new NettyTransport();
    private Socket server;
    private Tap tap;

    @AfterEach
    void stop() throws IOException {
        server.close();
        transport.close();
    }

    @Test
    void setsTheLineAndDoublesFfInItsValues() throws Exception {
        connect("?baud=65535&dataBits=7&parity=even&stopBits=2", Tap.PATIENCE);
        send(ACCEPT);
        expect("FFFA2C0501FFF0 FFFA2C010000FFFFFFFFFFF0 FFFA2C0207FFF0 FFFA2C0303FFF0 FFFA2C0402FFF0");
        send("FFFA2C6802FFF0 FFFA2C6703FFF0 FFFA2C6607FFF0");
        assertThat(tap.opening).isNotDone();
        send("FFFA2C650000FFFFFFFFFFF0");
        assertThat(tap.connection().ends()).isPresent();
    }

    @Test
    void doublesFfInDataBothWays() throws Exception {
        open();
        tap.connection().write(bytes("BEEF FF 0D00 FFFF"));
        expect("BEEF FFFF 0D00 FFFFFFFF");
        send("1D FFFF FFFF F0 0D00");
        assertThat(tap.take(6)).isEqualTo(bytes("1D FF FF F0 0D00"));
    }

    @Test
    void takesCommandsOutOfTheDataHoweverItIsSplit() throws Exception {
        open();
        tap.take(0);
        // A modem state of FF, a no-op, an empty subnegotiation, and an option that is on already.
        for (byte octet : bytes("01 FFFA2C6BFFFFFFF0 FFFF FFF1 02 FFFAFFF0 FFFD2C 03")) {
            server.getOutputStream().write(octet);
            Thread.sleep(5); // So that each tends to be a read of its own.
        }
        assertThat(tap.take(4)).isEqualTo(bytes("01 FF 02 03"));
    }

    @Test
    void dropsTheGreetingButNotWhatFollowsTheLastAnswer() throws Exception {
        connect("", Tap.PATIENCE);
        send("48690D0A" + ACCEPT);
        expect(SET_19200_8N1);
        send(IS_19200_8N1 + "06");
        assertThat(tap.take(1)).containsExactly(6);
    }

    @Test
    void declinesOtherOptionsAndNeverAnswersAnAnswer() throws Exception {
        open();
        send("FFFB01 FFFD18 FFFE01 FFFC18 FFFB03 FFFB03 FFFD00 FFFD03 FFFC03");
        expect("FFFE01 FFFC18 FFFD03 FFFB03 FFFE03");
        tap.connection().write(bytes("01"));
        expect("01");
    }

    @ParameterizedTest
    @CsvSource({
        "FFFE2C, the server refuses RFC 2217; set its port",
        "FFFC00, the server refuses Telnet's binary mode",
        "FFFD2C FFFA2C6500002580FFF0, the server's port does not take baud=19200",
        "FFFD2C FFFA2C6702FFF0, the server's port does not take parity=none"
    })
    void saysWhatTheServerRefuses(String answer, String message) throws Exception {
        connect("", Tap.PATIENCE);
        send(answer);
        assertThat(tap.failure()).startsWith(message);
    }

    @Test
    void givesUpOnARawPort() throws Exception {
        connect("", Duration.ofSeconds(1));
        assertThat(tap.failure()).contains("does not answer RFC 2217", "tcp://");
        assertThat(server.getInputStream().read()).isEqualTo(-1);
    }

    @Test
    void quotesAServerThatHangsUp() throws Exception {
        connect("", Tap.PATIENCE);
        server.getOutputStream().write("Port in use\u001B\r\n".getBytes(US_ASCII));
        server.close();
        assertThat(tap.failure()).contains("hung up", "it said 'Port in use\uFFFD'");
    }

    @Test
    void endsOnAnEndlessCommand() throws Exception {
        open();
        send("FFFA" + "00".repeat(5000));
        assertThat(tap.ending()).contains("over 4096 bytes");
    }

    @Test
    void tellsOfTheServersClose() throws Exception {
        open();
        server.close();
        assertThat(tap.ending()).isEqualTo("the device closed the connection");
    }

    private void connect(String settings, Duration timeout) throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            tap = new Tap(transport, "rfc2217://127.0.0.1:" + listener.getLocalPort() + settings, timeout);
            server = listener.accept();
        }
        server.setTcpNoDelay(true);
        expect(OFFER);
    }

    private void open() throws IOException {
        connect("", Tap.PATIENCE);
        send(ACCEPT);
        expect(SET_19200_8N1);
        send(IS_19200_8N1);
        tap.connection();
    }

    private void send(String hex) throws IOException {
        server.getOutputStream().write(bytes(hex));
    }

    private void expect(String hex) throws IOException {
        assertThat(HEX.formatHex(server.getInputStream().readNBytes(bytes(hex).length)))
                .isEqualTo(hex.replace(" ", ""));
    }

    private static byte[] bytes(String hex) {
        return HEX.parseHex(hex.replace(" ", ""));
    }
}
