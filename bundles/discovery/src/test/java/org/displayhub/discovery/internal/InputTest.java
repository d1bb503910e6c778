package org.displayhub.discovery.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.displayhub.api.HubException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges as people type them, and datagrams as anyone may send them. Nothing is sent. */
class InputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.77/30                    | 4     | 192.0.2.76      | 192.0.2.79
            192.0.2.10 - 40                  | 31    | 192.0.2.10      | 192.0.2.40
            192.000.002.010                  | 1     | 192.0.2.10      | 192.0.2.10
            192.0.2.4-9, 192.0.2.0-192.0.2.5 | 10    | 192.0.2.0       | 192.0.2.9
            127.5.0.0/16                     | 65536 | 127.5.0.0       | 127.5.255.255
            ::1                              | 1     | 0:0:0:0:0:0:0:1 | 0:0:0:0:0:0:0:1
            """)
    void readsRanges(String range, int size, String first, String last) {
        List<InetAddress> hosts = Sweep.hostsOf(range);
        assertThat(hosts).hasSize(size);
        assertThat(hosts.get(0).getHostAddress()).isEqualTo(first);
        assertThat(hosts.get(size - 1).getHostAddress()).isEqualTo(last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "hall",
                "127.0.0.0/15",
                "127.0.0.256",
                "127.0.0.1/33",
                "127.0.0.9-3",
                "127.0.0.1,",
                "::/0",
                "0.0.0.0",
                "224.0.0.1",
                "127.0.0.1/-1"
            })
    void refusesRanges(String range) {
        assertThatThrownBy(() -> Sweep.hostsOf(range))
                .isInstanceOf(HubException.class)
                .hasMessageStartingWith("range");
    }

    @Test
    void readsBeaconsOfDisplaysOnly() {
        assertThat(beacon("AMXB<-UUID=0011223344AA><-SDKClass=VideoProjector><-Make=Acme><-Model=X 1>\r"))
                .contains(Map.of("macAddress", "00:11:22:33:44:aa", "vendor", "Acme", "modelId", "X 1"));
        assertThat(beacon("AMXB<-UUID=0011223344AA><-SDKClass=Amplifier>")).isEmpty();
        assertThat(beacon("AMXB" + "<".repeat(1000))).isEmpty();
        assertThat(beacon("HELLO<-Make=Acme>")).isEmpty();
    }

    @Test
    void aFloodIsCutOffBySenderAndInAll() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        Gate gate = new Gate(now::get);
        List<InetAddress> senders = Sweep.hostsOf("127.5.0.0/20");
        assertThat(gate.admits(senders.get(0), new byte[1025])).isFalse();
        assertThat(IntStream.range(0, 5000)
                        .filter(i -> gate.admits(senders.get(0), new byte[1]))
                        .count())
                .isEqualTo(10);
        assertThat(senders.stream()
                        .filter(sender -> gate.admits(sender, new byte[1]))
                        .count())
                .isEqualTo(1990);
        now.set(Instant.EPOCH.plusSeconds(1));
        assertThat(gate.admits(senders.get(0), new byte[1])).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00000000", "Not available", "123"})
    void aPlaceholderIsNoSerialNumber(String serial) {
        Identity identity = Identity.of(Map.of("serialNumber", serial));
        assertThat(identity.same(identity)).isFalse();
    }

    private static Optional<Map<String, String>> beacon(String text) {
        return Beacons.read(text.getBytes(US_ASCII));
    }
}
