package org.displayhub.testpty;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;

/** The C library, with Linux's constants for x86 and ARM. A call that fails throws. */
interface Libc extends Library {
    Libc C = Native.load("c", Libc.class);

    /** {@code O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC}. */
    int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;

    int LOCK_EX_NB = 2 | 4;
    int POLLIN = 0x1;
    int POLLHUP = 0x10;
    int TCGETS2 = 0x802C542A;

    int open(String path, int flags) throws LastErrorException;

    int close(int fd) throws LastErrorException;

    int flock(int fd, int operation) throws LastErrorException;

    int unlockpt(int fd) throws LastErrorException;

    int ptsname_r(int fd, byte[] name, NativeLong size);

    int tcgetattr(int fd, byte[] termios) throws LastErrorException;

    void cfmakeraw(byte[] termios);

    int tcsetattr(int fd, int when, byte[] termios) throws LastErrorException;

    int ioctl(int fd, NativeLong request, int[] argument) throws LastErrorException;

    /** Takes {@code struct pollfd} as two ints. Returns -1 when a signal interrupts it. */
    int poll(int[] pollFd, NativeLong count, int millis);

    /** Returns -1 when there is nothing to read. */
    NativeLong read(int fd, byte[] buffer, NativeLong size);

    /** Returns -1 when there is no room. */
    NativeLong write(int fd, byte[] buffer, NativeLong size);
}
