package org.displayhub.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.function.UnaryOperator;

/** A fake device for a protocol of text lines. A character is a byte, as in ISO 8859-1. */
public final class LineDevice implements FakeDevice {
    private final String greeting;
    private final String ending;
    private final UnaryOperator<String> answers;
    private final Server server;

    /**
     * Starts a device that speaks only when asked.
     *
     * @param ending what follows each reply, such as {@code "\r"}. Requests may end in CR, LF or both
     * @param answers gives the reply to a line, or {@code ""} for none. It is called for one line at a time
     */
    public LineDevice(String ending, UnaryOperator<String> answers) {
        this("", ending, answers);
    }

    /** Starts a device that opens each connection with a line. */
    public LineDevice(String greeting, String ending, UnaryOperator<String> answers) {
        this.greeting = greeting;
        this.ending = ending;
        this.answers = answers;
        this.server = new Server(this::serve);
    }

    @Override
    public int port() {
        return server.port();
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(Socket socket) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        say(socket, greeting);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            say(socket, answer(line));
        }
    }

    private synchronized String answer(String line) {
        return answers.apply(line);
    }

    private void say(Socket socket, String line) throws IOException {
        if (!line.isEmpty()) {
            socket.getOutputStream().write((line + ending).getBytes(ISO_8859_1));
        }
    }
}
