package org.displayhub.api;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The grammar behind {@link Address#parse}. Messages never quote the whole address: people paste passwords into it. */
final class AddressParser {
    private static final int MAX_LENGTH = 512;
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}");
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");
    private static final Pattern HOST_PORT = Pattern.compile("(?:\\[(.*)]|([^:]*))(?::([^:]*))?");

    private AddressParser() {}

    static Address parse(String text, int defaultPort, Address.Line defaultLine) {
        require(!text.isEmpty(), "is required, such as tcp://192.0.2.10");
        require(text.length() <= MAX_LENGTH, "is longer than " + MAX_LENGTH + " characters");
        require(text.equals(Texts.printable(text)), "holds a control character");
        require(!text.contains("@"), "must not hold a user or password; give the password in its own field");
        int mark = text.indexOf("://");
        String scheme = mark < 0 ? "tcp" : text.substring(0, mark).toLowerCase(Locale.ROOT);
        String[] parts = text.substring(mark < 0 ? 0 : mark + 3).split("\\?", 2);
        String query = parts.length > 1 ? parts[1] : "";
        return switch (scheme) {
            case "tcp" -> {
                require(query.isEmpty(), "takes no settings after '?' for TCP");
                yield tcp(parts[0], defaultPort);
            }
            case "serial" -> {
                require(!parts[0].isBlank(), "needs a port, such as serial:///dev/ttyUSB0 or serial://COM3");
                yield new Address.Serial(parts[0], line(query, defaultLine));
            }
            case "rfc2217" -> new Address.Rfc2217(tcp(parts[0], 0), line(query, defaultLine));
            default ->
                throw new IllegalArgumentException(
                        "must start with tcp://, serial:// or rfc2217://, or be a bare host");
        };
    }

    private static Address.Tcp tcp(String text, int defaultPort) {
        require(!text.startsWith("/"), "has no host; a serial port is written serial:///dev/ttyUSB0");
        String authority = text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
        Matcher split = HOST_PORT.matcher(authority);
        boolean bareIpv6 = !split.matches();
        String host = bareIpv6 ? authority : requireNonNullElse(split.group(1), requireNonNullElse(split.group(2), ""));
        String port = bareIpv6 ? null : split.group(3);
        require(isHost(host), "has no valid host name or IP address");
        require(port != null || defaultPort > 0, "needs a port after the host");
        // An IPv6 zone names an interface, where case matters.
        int zone = (host + "%").indexOf('%');
        return new Address.Tcp(
                host.substring(0, zone).toLowerCase(Locale.ROOT) + host.substring(zone),
                port == null ? defaultPort : number("port", port, 1, 65_535));
    }

    private static boolean isHost(String host) {
        if (host.contains(":")) {
            try {
                return new URI("tcp://[" + host + "]").getHost() != null;
            } catch (URISyntaxException e) {
                return false;
            }
        }
        // Resolvers read 10.1 and 010.0.0.1 in surprising ways, which would reach a device that nobody named.
        return host.matches("[0-9.]+")
                ? IPV4.matcher(host).matches()
                : NAME.matcher(host).matches();
    }

    private static Address.Line line(String query, Address.Line defaults) {
        int baud = defaults.baud();
        int dataBits = defaults.dataBits();
        Address.Parity parity = defaults.parity();
        int stopBits = defaults.stopBits();
        for (String pair : query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] sides = pair.toLowerCase(Locale.ROOT).split("=", 2);
            String value = sides.length > 1 ? sides[1] : "";
            switch (sides[0]) {
                case "baud" -> baud = number("baud", value, 50, 4_000_000);
                case "databits" -> dataBits = number("dataBits", value, 5, 8);
                case "stopbits" -> stopBits = number("stopBits", value, 1, 2);
                case "parity" -> {
                    require(value.matches("none|odd|even"), "needs a parity of none, odd or even");
                    parity = Address.Parity.valueOf(value.toUpperCase(Locale.ROOT));
                }
                default ->
                    throw new IllegalArgumentException("takes only baud, dataBits, parity and stopBits after '?'");
            }
        }
        return new Address.Line(baud, dataBits, parity, stopBits);
    }

    private static int number(String name, String text, int min, int max) {
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        require(number >= min && number <= max, "needs a " + name + " from " + min + " to " + max);
        return number;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
