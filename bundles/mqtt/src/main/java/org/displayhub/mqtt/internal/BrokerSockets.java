package org.displayhub.mqtt.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.Optional;
import javax.net.SocketFactory;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/** Sockets that read through a {@link Clipper}. That needs clear text, so TLS is done here and Paho sees plain TCP. */
final class BrokerSockets extends SocketFactory {
    private final Optional<SSLSocketFactory> tls;

    BrokerSockets(Optional<SSLSocketFactory> tls) {
        this.tls = tls;
    }

    @Override
    public Socket createSocket() {
        return new Clipped();
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
        throw unconnectedOnly();
    }

    private static SocketException unconnectedOnly() {
        return new SocketException("this factory makes only unconnected sockets");
    }

    /** Has the methods that Paho calls. */
    private final class Clipped extends Socket {
        private volatile Socket line = new Socket();

        @Override
        public void connect(SocketAddress address, int timeout) throws IOException {
            line.connect(address, timeout);
            if (tls.isPresent()) {
                InetSocketAddress broker = (InetSocketAddress) address;
                line.setSoTimeout(timeout);
                SSLSocket secure =
                        (SSLSocket) tls.get().createSocket(line, broker.getHostString(), broker.getPort(), true);
                SSLParameters parameters = secure.getSSLParameters();
                parameters.setEndpointIdentificationAlgorithm("HTTPS");
                secure.setSSLParameters(parameters);
                line = secure;
                secure.startHandshake();
            }
        }

        @Override
        public synchronized void setSoTimeout(int timeout) throws SocketException {
            line.setSoTimeout(timeout);
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return new Clipper(new BufferedInputStream(line.getInputStream()));
        }

        @Override
        public OutputStream getOutputStream() throws IOException {
            return line.getOutputStream();
        }

        @Override
        public synchronized void close() throws IOException {
            line.close();
        }
    }
}
