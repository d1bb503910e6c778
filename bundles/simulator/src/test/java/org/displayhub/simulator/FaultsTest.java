package org.displayhub.simulator;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketException;
import org.displayhub.simulator.Faults.SecondConnection;
import org.displayhub.simulator.Violation.Kind;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @AutoClose
    private final Simulator simulator = new Simulator();

    private final PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS1);

    @Test
    void delayHoldsBackTheReplyButNotTheEffect() throws IOException {
        try (Client client = Client.greeted(device)) {
            device.faults().delay(ofHours(1));
            client.send("%1POWR 1\r");
            await().until(() -> device.power() == Power.ON);
            assertThat(client.socket.getInputStream().available()).isZero();
        }
    }

    @Test
    void splitSendsInPieces() throws IOException {
        try (Client client = Client.greeted(device)) {
            device.faults().split(1, ofMillis(1));
            assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=0");
            device.faults().split(3, ofHours(1));
            client.send("%1POWR ?\r");
            assertThat(client.socket.getInputStream().readNBytes(3)).asString().isEqualTo("%1P");
            assertThat(client.socket.getInputStream().available()).isZero();
        }
    }

    @Test
    void silenceNeitherGreetsNorActs() throws IOException {
        device.faults().silent(true);
        try (Client client = new Client(device)) {
            client.send("%1POWR 1\r");
            assertThat(client.finish()).isEqualTo("<EOF>");
        }
        assertThat(device.received()).containsExactly("%1POWR 1");
        assertThat(device.power()).isEqualTo(Power.STANDBY);
    }

    @Test
    void junkComesAheadOfEachReplyUntilCleared() throws IOException {
        device.faults().junk(new byte[] {0, (byte) 0xFF});
        try (Client client = Client.greeted(device)) {
            assertThat(client.ask("%1POWR ?")).isEqualTo("\0ÿ%1POWR=0");
            device.faults().clear();
            assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=0");
        }
    }

    @Test
    void aSecondConnectionIsRefused() throws IOException {
        device.faults().secondConnection(SecondConnection.REFUSED);
        try (Client first = Client.greeted(device)) {
            assertRefused();
            assertThat(first.ask("%1CLSS ?")).isEqualTo("%1CLSS=1");
        }
    }

    @Test
    void reconnectingAtOnceIsNoSecondConnection() throws IOException {
        device.faults().secondConnection(SecondConnection.REFUSED);
        for (int i = 0; i < 200; i++) {
            try (Client client = Client.greeted(device)) {
                assertThat(client.ask("%1CLSS ?")).isEqualTo("%1CLSS=1");
            }
        }
        assertThat(device.totalConnections()).isEqualTo(200);
        assertThat(device.peakConnections()).isOne();
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void aQueuedConnectionIsGreetedAfterTheFirstCloses() throws IOException {
        device.faults().secondConnection(SecondConnection.QUEUED);
        try (Client first = Client.greeted(device);
                Client second = new Client(device)) {
            await().until(() -> device.openConnections() == 2);
            assertThat(second.socket.getInputStream().available()).isZero();
            first.finish();
            assertThat(second.line()).isEqualTo("PJLINK 0");
        }
    }

    @Test
    void anIdleConnectionIsClosed() throws IOException {
        device.faults().idleClose(ofMillis(30));
        try (Client client = Client.greeted(device)) {
            assertThat(client.line()).isEqualTo("<EOF>");
        }
    }

    @Test
    void aForgottenConnectionFailsAtItsNextRequest() throws IOException {
        device.faults().idleForget(ofMillis(30)).secondConnection(SecondConnection.QUEUED);
        try (Client first = Client.greeted(device);
                Client second = new Client(device)) {
            assertThat(second.line()).isEqualTo("PJLINK 0");
            assertThatThrownBy(() -> first.ask("%1POWR 1")).isInstanceOf(SocketException.class);
        }
        assertThat(device.power()).isEqualTo(Power.STANDBY);
    }

    @Test
    void closesAfterEachReply() throws IOException {
        device.faults().closeAfterReply(true);
        try (Client client = Client.greeted(device)) {
            assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=0");
            assertThat(client.line()).isEqualTo("<EOF>");
        }
    }

    @Test
    void aLostOrResetReplyStillHadItsEffect() throws IOException {
        try (Client client = Client.greeted(device)) {
            device.faults().loseReplies(1);
            client.send("%1POWR 1\r");
            assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=1");
            device.faults().resetReplies(1);
            assertThatThrownBy(() -> client.ask("%1POWR 0")).isInstanceOf(SocketException.class);
        }
        assertThat(device.power()).isEqualTo(Power.STANDBY);
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void comesBackOnTheSamePortWithItsState() throws IOException {
        device.power(Power.ON);
        int port = device.port();
        for (int i = 0; i < 20; i++) {
            try (Client client = Client.greeted(device)) {
                assertThat(client.ask("%1POWR ?")).isEqualTo("%1POWR=1");
                device.unplug();
                assertThatThrownBy(client::line).isInstanceOf(SocketException.class);
            }
            assertThatThrownBy(() -> new Client(device).close()).isInstanceOf(ConnectException.class);
            device.replug();
        }
        assertThat(device.port()).isEqualTo(port);
    }

    @Test
    void anAbortiveCloseIsNotedAndCanBlock() throws IOException {
        device.faults().blockAfterAbort(ofHours(1));
        Client.greeted(device).abort();
        await().until(() -> !device.violations().isEmpty());
        assertThat(device.violations()).extracting(Violation::kind).containsExactly(Kind.ABORTIVE_CLOSE);
        assertRefused();
        device.faults().clear();
        try (Client client = new Client(device)) {
            assertThat(client.line()).isEqualTo("PJLINK 0");
        }
    }

    @Test
    void anOrderlyCloseDuringAReplyIsNoViolation() throws IOException {
        try (Client client = Client.greeted(device)) {
            device.faults().delay(ofMillis(20)).split(1, ofMillis(1));
            client.send("%1POWR ?\r");
            assertThat(client.finish()).isEqualTo("%1POWR=0");
            assertThat(client.line()).isEqualTo("<EOF>");
        }
        assertThat(device.violations()).isEmpty();
    }

    @Test
    void notesPipelining() throws IOException {
        try (Client client = Client.greeted(device)) {
            assertThat(client.ask("%1POWR ?\r%1CLSS ?")).isEqualTo("%1POWR=0");
            assertThat(client.line()).isEqualTo("%1CLSS=1");
        }
        assertThat(device.violations()).containsExactly(new Violation(Kind.PIPELINING, 1, "%1CLSS ?"));
    }

    @Test
    void notesTalkBeforeTheGreeting() throws IOException {
        device.faults().delay(ofHours(1));
        try (Client client = new Client(device)) {
            client.send("%1POWR ?\r");
            await().until(() -> !device.violations().isEmpty());
        }
        assertThat(device.violations()).containsExactly(new Violation(Kind.BEFORE_GREETING, 1, "%1POWR ?"));
    }

    @Test
    void notesEndlessAndUnfinishedRequests() throws IOException {
        try (Client client = Client.greeted(device)) {
            client.send("x".repeat(5000));
            await().until(() -> !device.violations().isEmpty());
            client.send("%1PO");
            client.finish();
        }
        assertThat(device.violations()).extracting(Violation::kind).containsExactly(Kind.MALFORMED, Kind.MALFORMED);
    }

    private void assertRefused() {
        assertThatThrownBy(() -> {
                    try (Client client = new Client(device)) {
                        client.line();
                    }
                })
                .isInstanceOf(SocketException.class);
    }
}
