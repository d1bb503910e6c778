package org.displayhub.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.HexFormat;

/** A controller made of a plain socket. Each character is one byte. */
public final class Client implements AutoCloseable {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    public final Socket socket = new Socket();

    public Client(InetSocketAddress address) throws IOException {
        socket.setSoTimeout(20_000);
        socket.setTcpNoDelay(true);
        socket.connect(address);
    }

    public Client(SimulatedDevice device) throws IOException {
        this(device.socketAddress());
    }

    public Client(String url) throws IOException {
        this(new InetSocketAddress(URI.create(url).getHost(), URI.create(url).getPort()));
    }

    /** Returns bytes such as {@code BE EF} as characters. */
    public static String bytes(String hex) {
        return new String(HEX.parseHex(hex), ISO_8859_1);
    }

    public String text(int length) throws IOException {
        return new String(socket.getInputStream().readNBytes(length), ISO_8859_1);
    }

    public String hex(int length) throws IOException {
        return HEX.formatHex(socket.getInputStream().readNBytes(length));
    }

    /** Connects and reads the greeting. */
    public static Client greeted(SimulatedDevice device) throws IOException {
        Client client = new Client(device);
        client.line();
        return client;
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    public String ask(String line) throws IOException {
        send(line + "\r");
        return line();
    }

    /** Returns the next line without its CR; at the end of the stream, what is left and {@code <EOF>}. */
    public String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = read(); next != '\r'; next = read()) {
            if (next < 0) {
                return line + "<EOF>";
            }
            line.append((char) next);
        }
        return line.toString();
    }

    public int read() throws IOException {
        return socket.getInputStream().read();
    }

    /** Ends the sending side, and returns the next line: {@code <EOF>} proves that nothing was sent. */
    public String finish() throws IOException {
        socket.shutdownOutput();
        return line();
    }

    public void abort() throws IOException {
        socket.setSoLinger(true, 0);
        socket.close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
