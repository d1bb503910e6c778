package org.displayhub.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A device on a loopback port, with a protocol of lines such as {@code set input 31}. */
final class FakeProjector implements AutoCloseable {
    final Map<String, String> values = new ConcurrentHashMap<>(Map.of(
            "power",
            "on",
            "input",
            "32",
            "freeze",
            "false",
            "lamp-hours",
            "1234",
            "brightness",
            "0",
            "caption",
            "",
            "vendor",
            "Acme"));
    final List<String> changes = new CopyOnWriteArrayList<>();
    volatile String password = "";
    volatile String refusal;

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final List<Socket> clients = new CopyOnWriteArrayList<>();

    FakeProjector() throws IOException {
        new Thread(this::accept).start();
    }

    String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    private void accept() {
        try {
            while (!server.isClosed()) {
                Socket client = server.accept();
                clients.add(client);
                new Thread(() -> serve(client)).start();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void serve(Socket client) {
        try (client) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            for (String line = in.readLine(); line != null && !server.isClosed(); line = in.readLine()) {
                client.getOutputStream().write((answer(line) + "\n").getBytes(UTF_8));
            }
        } catch (IOException closed) {
            // The hub or the test hung up.
        }
    }

    private String answer(String line) {
        String[] words = line.split(" ", 3);
        if (line.endsWith(" login")) {
            return line.equals(password + " login") ? "=" : "?";
        } else if (words[0].equals("get")) {
            return "=" + values.getOrDefault(words[1], "0");
        } else if (refusal != null) {
            return "!" + refusal;
        } else if (words[0].equals("set")) {
            values.put(words[1], words[2]);
        }
        changes.add(line);
        return "=ok";
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket client : clients) {
            client.close();
        }
    }
}
