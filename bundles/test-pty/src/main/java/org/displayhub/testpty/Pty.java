package org.displayhub.testpty;

import static org.displayhub.testpty.Libc.C;

import com.sun.jna.LastErrorException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A pseudo-terminal that plays a USB serial adapter, on Linux. The code under test opens {@link #path}; the test, or a
 * simulated device, takes the other end: {@code device.attach(pty.input(), pty.output())}.
 */
public final class Pty implements Closeable {
    private static final int CFLAG = 2;
    private static final int OSPEED = 10;
    private static final int CSTOPB = 0x40;

    private final Path path;
    private volatile Master master;

    /** Plugs in an adapter whose port is a new symbolic link at that path. */
    public Pty(Path path) throws IOException {
        this.path = path.toAbsolutePath();
        master = plugIn(this.path);
    }

    /** Returns the port's path, which stays the same when the adapter is plugged in again. */
    public Path path() {
        return path;
    }

    /** Returns the port as a display's address. */
    public String address() {
        return "serial://" + path;
    }

    /** Returns what is written to the port. The stream ends at {@link #unplug}; closing it does nothing. */
    public InputStream input() {
        return master.input();
    }

    /** Returns the way to whoever holds the port. The stream fails after {@link #unplug}; closing it does nothing. */
    public OutputStream output() {
        return master.output();
    }

    /** Tells whether any program has the port open. */
    public boolean isHeld() {
        return master.isHeld();
    }

    /** Returns the speed that was last set, or -1 while unplugged. It does not slow the bytes. */
    public int baud() {
        return master.termios(OSPEED);
    }

    /** Returns the stop bits that were last set. A pseudo-terminal keeps neither parity nor data bits. */
    public int stopBits() {
        return (master.termios(CFLAG) & CSTOPB) == 0 ? 1 : 2;
    }

    /** Opens and locks the port as another program would, until the result is closed. */
    public Closeable occupy() throws IOException {
        int fd = C.open(path.toString(), Libc.OPEN_FLAGS);
        try {
            C.flock(fd, Libc.LOCK_EX_NB);
        } catch (LastErrorException e) {
            C.close(fd);
            throw new IOException(path + " is locked", e);
        }
        return () -> C.close(fd);
    }

    /** Removes the path, and hangs up on whoever holds the port. */
    public synchronized void unplug() throws IOException {
        Files.deleteIfExists(path);
        master.close();
    }

    /** Puts a new pseudo-terminal at the same path, unplugging first if need be. Take the streams anew. */
    public synchronized void replug() throws IOException {
        unplug();
        master = plugIn(path);
    }

    @Override
    public void close() throws IOException {
        unplug();
    }

    private static Master plugIn(Path link) throws IOException {
        Master fresh = new Master();
        try {
            Files.createSymbolicLink(link, fresh.slave());
        } catch (IOException e) {
            fresh.close();
            throw e;
        }
        return fresh;
    }
}
