package org.displayhub.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SimulatorTest {
    @AutoClose
    private final Simulator simulator = new Simulator();

    @Test
    void oneThreadServesAllDevices() throws IOException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS1).name("Room " + i);
            device.onRequest(request -> threads.add(Thread.currentThread()));
            try (Client client = Client.greeted(device)) {
                assertThat(client.ask("%1NAME ?")).isEqualTo("%1NAME=Room " + i);
            }
        }
        assertThat(simulator.call(() -> Set.copyOf(threads))).hasSize(1);
    }

    @Test
    void closingFreesThePortsAndKeepsTheLog() throws IOException {
        PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS1);
        device.logLimit(1);
        try (Client client = Client.greeted(device)) {
            client.ask("%1POWR ?");
            client.ask("%1CLSS ?");
            simulator.close();
            assertThat(client.line()).isEqualTo("<EOF>");
        }
        assertThatThrownBy(() -> new Client(device).close()).isInstanceOf(ConnectException.class);
        assertThat(device.received()).containsExactly("%1CLSS ?");
    }

    @Test
    void namesAPortThatIsTaken() {
        PjlinkDevice first = PjlinkDevice.start(simulator, Profile.CLASS1);
        assertThatThrownBy(() -> PjlinkDevice.start(simulator, Profile.CLASS1, first.socketAddress()))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("127.0.0.1:" + first.port());
    }

    @Test
    void servesABinaryProtocolOverAByteStreamThatCannotHangUp() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        SimulatedDevice device = new Swapper(simulator);
        device.faults().junk(new byte[] {0x7F}).closeAfterReply(true);
        device.attach(Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink()));
        try (var in = Channels.newInputStream(replies.source())) {
            try (var out = Channels.newOutputStream(requests.sink())) {
                out.write(new byte[] {1, 2, 3});
                assertThat(in.readNBytes(3)).containsExactly(0x7F, 2, 1);
                out.write(4);
                assertThat(in.readNBytes(3)).containsExactly(0x7F, 4, 3);
            }
            assertThat(in.read()).isEqualTo(-1);
        }
        assertThat(device.received()).containsExactly("0102", "0304");
    }

    /** Has no greeting and no terminator, and answers two bytes by swapping them. */
    private static final class Swapper extends SimulatedDevice {
        Swapper(Simulator simulator) {
            super(simulator, Duration.ZERO);
        }

        @Override
        protected Session newSession(Link link) {
            return new Session() {
                @Override
                public int frameLength(byte[] pending) {
                    return pending.length < 2 ? 0 : 2;
                }

                @Override
                public String describe(byte[] frame) {
                    return HexFormat.of().formatHex(frame);
                }

                @Override
                public void handle(byte[] frame) {
                    link.reply(new byte[] {frame[1], frame[0]});
                }
            };
        }
    }
}
