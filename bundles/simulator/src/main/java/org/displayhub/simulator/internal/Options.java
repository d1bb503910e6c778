package org.displayhub.simulator.internal;

import static java.util.stream.Collectors.joining;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The command line.
 *
 * @param addresses one for each device
 * @param settings the flags that name a {@link Setting}, with their values, in the order given
 */
record Options(
        Family<?> family,
        String profile,
        List<InetSocketAddress> addresses,
        boolean verbose,
        List<Map.Entry<String, String>> settings) {
    private static final int MAX_DEVICES = 100_000;

    static Options parse(List<String> arguments) {
        String profile = "class2";
        Family<?> family = Family.of(profile);
        InetAddress host = Words.host("127.0.0.1");
        int port = -1;
        int count = 1;
        boolean verbose = false;
        List<Map.Entry<String, String>> settings = new ArrayList<>();
        for (Map.Entry<String, String> flag : flags(arguments)) {
            String value = flag.getValue();
            try {
                switch (flag.getKey()) {
                    case "profile" -> {
                        profile = value.toLowerCase(Locale.ROOT);
                        family = Family.of(profile);
                    }
                    case "host" -> host = Words.host(value);
                    case "port" -> port = Words.number(value, 0, 65_535);
                    case "count" -> count = Words.number(value, 1, MAX_DEVICES);
                    case "verbose" -> verbose = Words.onOff(value);
                    default -> settings.add(flag);
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(flag.getKey() + ": " + e.getMessage(), e);
            }
        }
        settings.stream().map(Map.Entry::getKey).forEach(family::setting);
        return new Options(
                family,
                profile,
                addresses(host, port < 0 ? family.defaultPort() : port, count),
                verbose,
                List.copyOf(settings));
    }

    static String help() {
        return """
                Simulates projectors and displays.

                Usage: java -jar displayhub-simulator.jar [--name value]...

                  --profile NAME                the model; see below (class2)
                  --host ADDRESS                where to listen (127.0.0.1)
                  --port PORT                   0 takes a free one (the protocol's own)
                  --count N                     N devices, on consecutive 127.x addresses (1)
                  --verbose                     print each command that arrives
                  --help

                These also work while it runs: type them without the dashes, as in "delay 200ms".
                "@2 unplug" goes to the second device only. There are also status, help and quit.
                A TIME is like 250ms, 5s or 2m, or off.

                Faults:
                %s
                %s""".formatted(
                table(Setting.FAULTS), Family.all().stream().map(Options::help).collect(joining("\n")));
    }

    private static String help(Family<?> family) {
        return "%s, on port %d:%n%s%s%s"
                .formatted(
                        family.name(),
                        family.defaultPort(),
                        wrap("Profiles: " + String.join(", ", family.profiles()) + "."),
                        table(family.settings()),
                        wrap(family.vocabulary()));
    }

    private static String wrap(String text) {
        return (text + " ").replaceAll("(.{1,76}) ", "  $1\n");
    }

    private static String table(List<? extends Setting<?>> settings) {
        return settings.stream()
                .map(each -> "  --%-27s %s%n".formatted(each.name() + " " + each.syntax(), each.help()))
                .collect(joining());
    }

    private static List<Map.Entry<String, String>> flags(List<String> arguments) {
        List<Map.Entry<String, String>> flags = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            if (!argument.startsWith("--")) {
                throw Words.expected("a flag like --port", argument);
            }
            List<String> parts = Words.pair(argument.substring(2), "=");
            boolean valueFollows = !argument.contains("=")
                    && i + 1 < arguments.size()
                    && !arguments.get(i + 1).startsWith("--");
            flags.add(Map.entry(parts.get(0), valueFollows ? arguments.get(++i) : parts.get(1)));
        }
        return flags;
    }

    private static List<InetSocketAddress> addresses(InetAddress first, int port, int count) {
        if (count == 1) {
            return List.of(new InetSocketAddress(first, port));
        }
        if (!(first instanceof Inet4Address) || !first.isLoopbackAddress()) {
            throw new IllegalArgumentException("count: several devices need a --host like 127.1.0.1");
        }
        // Java cannot bind an address that ends in .255, and one that ends in .0 looks like a network.
        List<InetSocketAddress> addresses = IntStream.iterate(
                        ByteBuffer.wrap(first.getAddress()).getInt(), ip -> ip >>> 24 == 127, ip -> ip + 1)
                .filter(ip -> (ip & 255) != 0 && (ip & 255) != 255)
                .limit(count)
                .mapToObj(ip -> "127." + (ip >> 16 & 255) + "." + (ip >> 8 & 255) + "." + (ip & 255))
                .map(host -> new InetSocketAddress(host, port))
                .toList();
        if (addresses.size() < count) {
            throw new IllegalArgumentException("count: only " + addresses.size() + " addresses are left in 127.x");
        }
        return addresses;
    }
}
