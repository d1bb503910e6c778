package org.displayhub.simulator.lg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ConnectException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.Violation.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTest extends LgTestBase {
    @ParameterizedTest
    @CsvSource({
        "OWN_ID, f 01 OK1exf 03 OK1ex",
        "ZERO_ID, f 00 OK1exf 00 OK1ex",
        "COLLISION, ff  0013  OOKK11eexx",
        "NONE, ''"
    })
    void broadcastsPastADeadSet(Broadcast form, String reply) throws IOException {
        start(Model.SIGNAGE, 3);
        chain.broadcast(form).set(2).dead(true);
        ask("kf 00 1e", reply);
        play("ka 02 ff >; ka 04 ff >; ka 03 ff > a 03 OK01x");
        assertThat(chain.sets()).map(each -> each.value("kf")).containsExactly(30, 20, 30);
        assertThat(chain.set(2).commands()).containsExactly("kf 1e", "ka ff");
        assertThat(chain.commands()).containsExactly("kf 00 1e", "ka 02 ff", "ka 04 ff", "ka 03 ff");
        assertThat(chain.violations()).isEmpty();
    }

    @Test
    void servesAByteStream() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        LgChain wall = new LgChain(simulator, Model.SIGNAGE, 9);
        wall.add(1000);
        wall.attach(Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink()));
        try (var out = Channels.newOutputStream(requests.sink());
                var in = Channels.newInputStream(replies.source())) {
            out.write("ka 3e8 ff\r".getBytes(StandardCharsets.US_ASCII));
            assertThat(in.readNBytes(11)).asString(StandardCharsets.US_ASCII).isEqualTo("a 3e8 OK00x");
        }
    }

    @ParameterizedTest
    @CsvSource({"SILENT, '', ''", "REFUSING, a 01 OK00x, f 01 NG00x", "POWER_ONLY, a 01 OK00x, ''"})
    void standsBy(Standby form, String power, String volume) throws IOException {
        start(Model.SIGNAGE, 1);
        set.standby(form);
        ask("ka 01 00", "a 01 OK00x");
        ask("ka 01 ff", power);
        ask("kf 01 1e", volume);
        play("ka 01 01 > a 01 OK01x; kf 01 ff > f 01 OK14x");
    }

    @Test
    void leavesTheNetworkUntilItIsWoken() throws IOException {
        start(Model.SIGNAGE, 1);
        int port = chain.loseWakePackets(1).listenForWake();
        set.standby(Standby.OFF_NETWORK).enable(Quirk.WAKES_NETWORK_ONLY, Quirk.WAKE_SETTING_INVERTED);
        ask("ka 01 00", "a 01 OK00x");
        assertThat(client.read()).isEqualTo(-1);
        client.close();
        wake(port);
        wake(port);
        assertThatThrownBy(() -> new Client(chain).close()).isInstanceOf(ConnectException.class);
        set.value("fw", 0);
        wake(port);
        client = new Client(chain);
        play("ka 01 ff >; ka 01 01 > a 01 OK01x");
        client.close();
        set.disable(Quirk.WAKES_NETWORK_ONLY).power(Power.STANDBY);
        wake(port);
        client = new Client(chain);
        play("ka 01 ff > a 01 OK01x");
    }

    @Test
    void takesNoCommandsWhileItStartsOrStops() throws IOException {
        start(Model.SIGNAGE, 1);
        set.value("fh", 250).power(Power.STANDBY);
        play("ka 01 01 > a 01 OK01x; xb 01 ff >");
        set.enable(Quirk.REFUSES_WHILE_STARTING);
        play("xb 01 ff > b 01 NG00x");
        set.power(Power.STANDBY).enable(Quirk.HOLDS_POWER_REPLY);
        play("ka 01 01 >; xb 01 ff > b 01 NG00x");
        set.power(Power.ON);
        assertThat(client.text(10)).isEqualTo("a 01 OK01x");
        set.power(Power.STANDBY)
                .delaySecond(Duration.ZERO)
                .startUp(Duration.ofMillis(20))
                .coolDown(Duration.ofHours(1));
        play("ka 01 01 > a 01 OK01x; xb 01 ff > b 01 OK90x; ka 01 00 > a 01 OK00x; ka 01 01 >");
        assertThat(set.power()).isEqualTo(Power.STOPPING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MALFORMED       | KA 01 ff >
            MALFORMED       | ka 01 >
            MALFORMED       | kf 01 5 >
            MALFORMED       | kf 1 ff >
            MALFORMED       | ka 1 01 > a 01 OK01x
            FALSE_READ      | dd 01 ff > d 01 OKffx; dz 01 ff > z 01 OK010f0fx
            FALSE_READ      | mc 01 ff > c 01 OKffx
            UNKNOWN_COMMAND | kr 01 ff > r 01 NG00x
            UNKNOWN_COMMAND | fk 01 ff > k 01 NG00x
            """)
    void notesAViolation(Kind kind, String script) throws IOException {
        start(Model.SIGNAGE, 1);
        play(script);
        assertThat(chain.violations()).map(Violation::kind).containsExactly(kind);
    }

    @Test
    void notesHasteAndSuffersTheGenericFaults() throws IOException {
        start(Model.TV, 1);
        chain.gap(Duration.ofHours(1))
                .faults()
                .delay(Duration.ofMillis(20))
                .split(1, Duration.ZERO)
                .junk("!");
        ask("ka 01 ff\r\nkf 01 ff", "!a 01 OK01x!f 01 OK14x");
        chain.faults().clear();
        ask("ka 01 ff", "a 01 OK01x");
        chain.emit("x 01 OK00x");
        assertThat(client.text(10)).isEqualTo("x 01 OK00x");
        assertThat(chain.violations())
                .map(Violation::kind)
                .containsExactly(Kind.MALFORMED, Kind.PIPELINING, Kind.SHORT_GAP);
    }

    private void wake(int port) throws IOException {
        int before = chain.wakePackets();
        byte[] magic = HexFormat.of().parseHex("ff".repeat(6) + "020000000001".repeat(16));
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.send(new DatagramPacket(magic, magic.length, InetAddress.getLoopbackAddress(), port));
        }
        await().until(() -> chain.wakePackets() > before);
    }
}
