package org.displayhub.simulator.hitachi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.displayhub.simulator.Client.bytes;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.Violation.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WireTest extends HitachiTestBase {
    @Test
    void allTransportsReachOneProjector() throws IOException {
        start(Model.LWU701I).auth(Port.TCP_9715, Auth.OFF);
        ask(BRIGHTER);
        connect(device.address9715());
        client.send(bytes("02 0D " + BRIGHTER + " 53 FF"));
        assertThat(client.hex(2)).isEqualTo("06 FF");
        connect(device.serialServer());
        ask(BRIGHTER);
        try (ServerSocket cable = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            connect("tcp://127.0.0.1:" + cable.getLocalPort());
            Socket line = cable.accept();
            device.attach(line.getInputStream(), line.getOutputStream());
            assertThat(ask(GET, 0x2003)).isEqualTo("1D 03 00");
        }
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void checksTheChecksumAndTheCrc() throws IOException {
        start(Model.LWU701I).auth(Port.TCP_9715, Auth.OFF);
        assertThat(ask(POWER_GET.replace("19 D3", "D3 19"))).isEqualTo("15");
        connect(device.address9715());
        client.send(bytes(GET_9715.replace("ED", "EE")));
        assertThat(client.hex(2)).isEqualTo("15 5A");
        device.enable(Quirk.IGNORES_CHECKSUM);
        client.send(bytes(GET_9715.replace("ED", "EE")));
        assertThat(client.hex(4)).isEqualTo("1D 01 00 5A");
        assertThat(violations(device)).hasSize(3).containsOnly(Kind.BAD_CHECKSUM);
    }

    @Test
    void dropsSurplusAndRefusesAShortFrame() throws IOException {
        start(Model.OLDER);
        assertThat(ask(POWER_GET + " 0D")).isEqualTo("1D 01 00");
        assertThat(ask("00 BE " + POWER_GET)).isEqualTo("1D 01 00");
        assertThat(ask("BE EF 03 06 00 19 " + POWER_GET) + " " + reply()).isEqualTo("15 1D 01 00");
        assertThat(ask("BE EF 03 06 00 19")).isEqualTo("15");
        assertThat(violations(device)).filteredOn(Kind.MALFORMED::equals).hasSize(4);
    }

    @Test
    void waitsForARequestThatComesInPieces() {
        Framing framing = new Framing(true, true);
        byte[] request = HexFormat.of().parseHex("61".repeat(32) + GET_9715.replace(" ", ""));
        for (int length = 1; length <= request.length; length++) {
            byte[] part = Arrays.copyOf(request, length);
            assertThat(framing.surplus(part)).isZero();
            assertThat(framing.length(part)).isEqualTo(length == 49 ? 49 : 0);
        }
    }

    @Test
    void noticesHaste() throws IOException {
        start(Model.OLDER).gap(Duration.ofDays(1));
        ask(POWER_GET);
        assertThat(device.violations()).isEmpty();
        ask(POWER_GET + " " + POWER_GET);
        assertThat(violations(device)).containsExactly(Kind.SHORT_GAP, Kind.PIPELINING);
    }

    @ParameterizedTest
    @CsvSource({
        "NAK,15 01 1D 00 00 02",
        "BUSY,1F 01 00 01 1D 00 00 02",
        "NOT_NOW,1C 00 00 01 1D 00 00 02",
        "ACK_ONLY,06 01 1D 00 00 02",
        "LOSE_REQUEST,1D 00 00 02",
        "LOSE_REPLY,1D 01 00 02",
        "LATE_REPLY,06 01 1D 01 00 02",
        "STALE_REPLY,1D 63 00 5A 06 01 1D 01 00 02"
    })
    void aMishapBefallsOnlyItsVictim(Mishap mishap, String replies) throws IOException {
        start(Model.OLDER).auth(Port.TCP_9715, Auth.OFF).power(Power.STANDBY).mishap(mishap, 1, SET, 0x6000);
        connect(device.address9715());
        client.send(bytes(GET_9715 + " 02 0D " + POWER_ON + " 4D 01 02 0D " + POWER_GET + " ED 02"));
        client.socket.shutdownOutput();
        assertThat(client.hex(100)).isEqualTo("1D 00 00 5A " + replies);
    }

    @Test
    void countsAStepWhoseReplyWasLost() throws IOException {
        start(Model.OLDER).mishap(Mishap.NAK, 2).faults().loseReplies(3);
        assertThat(ask((BRIGHTER + " ").repeat(3) + POWER_GET)).isEqualTo("1D 01 00");
        assertThat(device.steps(0x2003)).isOne();
    }

    @Test
    void testDataLeavesOnlyTheSerialPort() throws IOException {
        start(Model.OLDER).power(Power.STANDBY).enable(Quirk.TEST_DATA);
        try (Client serial = new Client(device.serialServer())) {
            serial.send(bytes(POWER_ON));
            assertThat(serial.hex(11)).isEqualTo("06 00 FF 55 1D 00 00 AA 06 15 FE");
            device.testData("1D 02 00");
            assertThat(serial.hex(3)).isEqualTo("1D 02 00");
        }
        assertThat(ask(POWER_GET)).isEqualTo("1D 01 00");
    }

    @Test
    void closesAQuietConnection() throws IOException {
        start(Model.OLDER).faults().idleClose(Duration.ofMillis(20));
        ask(POWER_GET);
        assertThat(client.read()).isEqualTo(-1);
    }

    @ParameterizedTest
    @EnumSource
    void theBridgeReachesAnotherDeviceAndEndsSerialControl(Bridge.Duplex duplex) throws IOException {
        HitachiDevice behind = new HitachiDevice(simulator, Model.OLDER).gap(Duration.ZERO);
        Bridge bridge = start(Model.LWU701I).bridge(behind, duplex);
        connect(bridge.address());
        assertThat(List.of(ask(POWER_GET), ask(BRIGHTER), ask(POWER_ON))).containsExactly("1D 00 00", NOT_NOW, "06");
        assertThat(device.commands()).isEmpty();
        client.send(bytes((BRIGHTER + " ").repeat(30).strip()));
        int passed = duplex == Bridge.Duplex.HALF ? 254 / 13 : 30;
        client.hex(passed);
        assertThat(behind.steps(0x2003)).isEqualTo(passed);
        connect(device.serialServer());
        client.send(bytes(POWER_GET));
        assertThat(client.finish()).isEqualTo("<EOF>");
        device.value(0x6001, 1).pressPower(false);
        assertThatThrownBy(() -> connect(bridge.address())).isInstanceOf(ConnectException.class);
    }

    @Test
    void aHalfDuplexBridgeDiscardsWhileItWaits() throws IOException {
        HitachiDevice behind = new HitachiDevice(simulator, Model.OLDER).mishap(Mishap.LOSE_REPLY, 1);
        Bridge bridge = start(Model.LWU701I).bridge(behind, Bridge.Duplex.HALF).responseLimit(Duration.ofDays(1));
        connect(bridge.address());
        client.send(bytes(POWER_GET));
        await().until(() -> behind.commands().size() == 1);
        client.send(bytes(POWER_ON));
        await().until(() -> violations(bridge).contains(Kind.PIPELINING));
        assertThat(behind.commands()).containsExactly(POWER_GET);
    }
}
