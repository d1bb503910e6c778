package org.displayhub.api;

import org.osgi.annotation.versioning.ProviderType;

/** Where a display is reached. Displays at the same {@link #endpoint} share one link. */
@ProviderType
public sealed interface Address {
    /** Returns {@code tcp}, {@code serial} or {@code rfc2217}. */
    String scheme();

    /** Returns the address without its line settings. */
    String endpoint();

    /** A TCP port; the host is a name or an IP address without brackets. */
    record Tcp(String host, int port) implements Address {
        @Override
        public String scheme() {
            return "tcp";
        }

        @Override
        public String endpoint() {
            return "tcp://" + authority();
        }

        /** Returns {@code host:port}, with brackets round an IPv6 address. */
        public String authority() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    /** A serial port of this machine, such as {@code /dev/ttyUSB0} or {@code COM3}. */
    record Serial(String port, Line line) implements Address {
        @Override
        public String scheme() {
            return "serial";
        }

        @Override
        public String endpoint() {
            return "serial://" + port;
        }
    }

    /** A port of a serial server that takes its line settings by RFC 2217. */
    record Rfc2217(Tcp server, Line line) implements Address {
        @Override
        public String scheme() {
            return "rfc2217";
        }

        @Override
        public String endpoint() {
            return "rfc2217://" + server.authority();
        }
    }

    /** Settings of a serial line. There is never flow control. */
    record Line(int baud, int dataBits, Parity parity, int stopBits) {
        /** Returns 8N1 at that speed. */
        public static Line of(int baud) {
            return new Line(baud, 8, Parity.NONE, 1);
        }
    }

    /** Parity of a serial line. */
    enum Parity {
        NONE,
        ODD,
        EVEN
    }

    /**
     * Reads {@code host}, {@code host:port}, {@code tcp://host[:port]}, {@code serial://port} or {@code
     * rfc2217://host:port}. An IPv6 address needs brackets only before a port. The serial forms take {@code
     * ?baud=9600&dataBits=8&parity=none&stopBits=1}. Nothing is looked up.
     *
     * @throws IllegalArgumentException with a message that says what is wrong
     */
    static Address parse(String text, int defaultPort, Line defaultLine) {
        return AddressParser.parse(text.strip(), defaultPort, defaultLine);
    }
}
