package org.displayhub.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.api.Address;

class AddressFuzz extends Target {
    @Override
    protected List<String> seeds() {
        return List.of(
                "192.0.2.10",
                "TCP://Hall.Example:4352/",
                "2001:db8::1",
                "[fe80::1%eth0]:23",
                "::ffff:192.0.2.1",
                "serial://COM3",
                "serial:///dev/ttyUSB0?baud=9600&dataBits=7&parity=even&stopBits=2",
                "rfc2217://[::1]:7000?parity=odd");
    }

    @Override
    protected boolean check(byte[] input) {
        Address address;
        try {
            address = Address.parse(new String(input, UTF_8), 4352, Address.Line.of(9600));
        } catch (IllegalArgumentException e) {
            // Not a subclass, such as NumberFormatException, whose message would quote the input.
            assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
            assertThat(e.getMessage()).matches("[ -~]{1,100}");
            return false;
        }
        Address.Line line = Address.Line.of(50);
        if (address instanceof Address.Serial serial) {
            line = serial.line();
        } else if (address instanceof Address.Rfc2217 remote) {
            line = remote.line();
            checkHost(remote.server());
        } else {
            checkHost((Address.Tcp) address);
        }
        // An endpoint may be a little longer than what it was read from.
        if (address.endpoint().length() <= 512) {
            assertThat(Address.parse(address.endpoint(), 1, line)).isEqualTo(address);
        }
        return true;
    }

    /** One device has one spelling, or it would get two links. */
    private static void checkHost(Address.Tcp tcp) {
        assertThat(tcp.host()).matches("[a-z0-9_][-a-z0-9_.]*|[0-9a-f.]*:[0-9a-f.:]+(%[-\\w.]+)?");
        assertThat(tcp.port()).isBetween(1, 65_535);
    }
}
