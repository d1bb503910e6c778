package org.displayhub.testkit;

import java.net.URI;

/**
 * A stand-in for a healthy device that is switched on, at a TCP port of the loopback address. It keeps its state from
 * one connection to the next, and needs no faults: the suite brings those.
 */
public interface FakeDevice extends AutoCloseable {
    int port();

    @Override
    void close();

    /** Adapts a simulator that listens at an address such as {@code tcp://127.0.0.1:40123}. */
    static FakeDevice at(String address, Runnable stop) {
        int port = URI.create(address).getPort();
        return new FakeDevice() {
            @Override
            public int port() {
                return port;
            }

            @Override
            public void close() {
                stop.run();
            }
        };
    }
}
