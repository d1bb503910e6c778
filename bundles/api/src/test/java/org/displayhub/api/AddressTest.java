package org.displayhub.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.displayhub.api.Address.Line;
import org.displayhub.api.Address.Parity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    private static final Line LINE = Line.of(19_200);

    private static Address parse(String text) {
        return Address.parse(text, 4352, LINE);
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.10, 192.0.2.10, 4352",
        "' 192.0.2.10:23 ', 192.0.2.10, 23",
        "TCP://Hall.Example, hall.example, 4352",
        "tcp://hall_1:65535/, hall_1, 65535",
        "2001:DB8::1, 2001:db8::1, 4352",
        "[2001:db8::1], 2001:db8::1, 4352",
        "tcp://[::1]:1, ::1, 1",
        "[FE80::C%enP2s0]:23, fe80::c%enP2s0, 23",
        "::ffff:192.0.2.1, ::ffff:192.0.2.1, 4352"
    })
    void readsTcp(String text, String host, int port) {
        Address address = parse(text);

        assertThat(address).isEqualTo(new Address.Tcp(host, port));
        assertThat(parse(address.endpoint())).isEqualTo(address);
    }

    @Test
    void readsSerialPorts() {
        assertThat(parse("serial://COM3")).isEqualTo(new Address.Serial("COM3", LINE));
        assertThat(parse("serial:///dev/ttyUSB0?baud=9600&dataBits=7&parity=EVEN&stopBits=2"))
                .isEqualTo(new Address.Serial("/dev/ttyUSB0", new Line(9600, 7, Parity.EVEN, 2)));
        assertThat(parse("rfc2217://[::1]:7000?parity=odd"))
                .isEqualTo(new Address.Rfc2217(new Address.Tcp("::1", 7000), new Line(19_200, 8, Parity.ODD, 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "HALL, tcp://hall:4352",
        "::1, tcp://[::1]:4352",
        "serial:///dev/ttyS0?baud=9600, serial:///dev/ttyS0",
        "rfc2217://box:7000?baud=9600, rfc2217://box:7000"
    })
    void endpointLeavesOutWhatDoesNotTellLinksApart(String text, String endpoint) {
        assertThat(parse(text).endpoint()).isEqualTo(endpoint);
    }

    @ParameterizedTest
    @CsvSource({
        "' ', is required",
        "http://hall, must start with",
        "/dev/ttyUSB0, serial:///dev/ttyUSB0",
        "tcp://, valid host",
        ":23, valid host",
        "main hall, valid host",
        "hall/path, valid host",
        "10.1, valid host",
        "010.0.0.1, valid host",
        "192.0.2.256, valid host",
        "192.0.2.1., valid host",
        "1.2.3.4.5, valid host",
        "[::1, valid host",
        "1::2::3, valid host",
        "hall:23:24, valid host",
        "hall:, port from 1 to 65535",
        "hall:0, port from 1 to 65535",
        "hall:65536, port from 1 to 65535",
        "hall:99999999999, port from 1 to 65535",
        "hall?baud=9600, no settings",
        "rfc2217://box, needs a port",
        "serial://, needs a port",
        "serial://COM3?baud=49, baud from 50",
        "serial://COM3?baud, baud from 50",
        "serial://COM3?dataBits=9, dataBits from 5 to 8",
        "serial://COM3?stopBits=3, stopBits from 1 to 2",
        "serial://COM3?parity=mark, parity of",
        "serial://COM3?speed=9600, takes only",
        "serial://COM\u001b3, control character"
    })
    void saysWhatIsWrong(String text, String problem) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(text)).withMessageContaining(problem);
    }

    @Test
    void limitsTheLength() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse("serial://" + "a".repeat(504)))
                .withMessageContaining("512");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tcp://admin:s3cret@hall",
                "hall:s3cret",
                "hall?password=s3cret",
                "serial://COM3?s3cret",
                "s3cret://hall"
            })
    void neverRepeatsAPastedPassword(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(text)).withMessageNotContaining("s3cret");
    }
}
