package org.displayhub.itests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Free ports, and the ports that a process listens on. */
public final class Ports {
    private static final String TCP_LISTENING = "0A";

    private Ports() {}

    public static int free() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns its listening TCP sockets and all its UDP ones, like {@code tcp 127.0.0.1:8181}. Linux only. */
    public static List<String> openedBy(ProcessHandle process) throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.pid()));
        Set<String> files = openFiles(proc);
        List<String> ports = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = proc.resolve("net").resolve(table);
            for (String row : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] columns = row.strip().split("\\s+", -1);
                if (files.contains("socket:[" + columns[9] + "]")
                        && (table.startsWith("udp") || columns[3].equals(TCP_LISTENING))) {
                    ports.add(table.substring(0, 3) + " " + address(columns[1]));
                }
            }
        }
        return ports;
    }

    private static Set<String> openFiles(Path proc) throws IOException {
        Set<String> files = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    files.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It is not open, then.
                }
            }
        }
        return files;
    }

    /** The kernel prints an address as 32-bit words in the machine's byte order. */
    private static String address(String hex) throws IOException {
        int colon = hex.indexOf(':');
        ByteBuffer host = ByteBuffer.allocate(colon / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < colon; at += 8) {
            host.putInt(HexFormat.fromHexDigits(hex, at, at + 8));
        }
        return InetAddress.getByAddress(host.array()).getHostAddress() + ":"
                + HexFormat.fromHexDigits(hex.substring(colon + 1));
    }
}
