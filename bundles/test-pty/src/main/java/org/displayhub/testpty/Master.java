package org.displayhub.testpty;

import static org.displayhub.testpty.Libc.C;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;

/** The device's side of one pseudo-terminal. Its streams outlast any number of programs on the other side. */
final class Master {
    private static final int WAIT_MILLIS = 5;

    private final int fd = C.open("/dev/ptmx", Libc.OPEN_FLAGS);
    private final Path slave;

    /** Keeps a call from using the descriptor's number after it is closed and given out again. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private volatile boolean closed;

    Master() {
        C.unlockpt(fd);
        byte[] buffer = new byte[256];
        C.ptsname_r(fd, buffer, new NativeLong(buffer.length));
        slave = Path.of(Native.toString(buffer));
        C.tcgetattr(fd, buffer);
        C.cfmakeraw(buffer);
        C.tcsetattr(fd, 0, buffer);
        // The kernel reports a hang-up only once the other side has been open.
        C.close(C.open(slave.toString(), Libc.OPEN_FLAGS));
    }

    Path slave() {
        return slave;
    }

    boolean isHeld() {
        return (ifOpen(() -> poll(0)) & Libc.POLLHUP) == 0;
    }

    /** Returns a field of {@code struct termios2}, by its index in ints. */
    int termios(int index) {
        return ifOpen(() -> {
            int[] termios = new int[11];
            C.ioctl(fd, new NativeLong(Integer.toUnsignedLong(Libc.TCGETS2), true), termios);
            return termios[index];
        });
    }

    InputStream input() {
        return new InputStream() {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                byte[] buffer = new byte[length];
                while (length > 0 && !closed) {
                    int events = poll(WAIT_MILLIS);
                    int count = ifOpen(
                            () -> C.read(fd, buffer, new NativeLong(length)).intValue());
                    if (count > 0) {
                        System.arraycopy(buffer, 0, into, offset, count);
                        return count;
                    } else if (events != 0) {
                        pause();
                    }
                }
                return length == 0 ? 0 : -1;
            }
        };
    }

    OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                // As on a wire, what is sent while nobody has the port open is lost.
                for (int sent = 0; sent < length && isHeld(); ) {
                    byte[] rest = Arrays.copyOfRange(bytes, offset + sent, offset + length);
                    int count = ifOpen(
                            () -> C.write(fd, rest, new NativeLong(rest.length)).intValue());
                    if (count > 0) {
                        sent += count;
                    } else {
                        pause();
                    }
                }
                if (closed) {
                    throw new IOException("unplugged");
                }
            }
        };
    }

    void close() {
        ifOpen(() -> {
            closed = true;
            return C.close(fd);
        });
    }

    private int poll(int millis) {
        int[] pollFd = {fd, Libc.POLLIN};
        C.poll(pollFd, new NativeLong(1), millis);
        return pollFd[1] >>> 16;
    }

    /** Returns -1 if closed. */
    private int ifOpen(IntSupplier call) {
        lock.lock();
        try {
            return closed ? -1 : call.getAsInt();
        } finally {
            lock.unlock();
        }
    }

    private static void pause() {
        LockSupport.parkNanos(WAIT_MILLIS * 1_000_000L);
    }
}
