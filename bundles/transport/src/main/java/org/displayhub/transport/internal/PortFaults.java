package org.displayhub.transport.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/** Why a serial port does not open, and what to do about it. */
final class PortFaults {
    private PortFaults() {}

    /** Explains a POSIX {@code errno}. */
    static IOException ofPosix(String name, int code) {
        return switch (code) {
            case 2, 6, 19 -> missing(name); // ENOENT, ENXIO, ENODEV
            case 11, 16, 35 -> busy(name); // EAGAIN, EBUSY, and EAGAIN on macOS
            case 1, 13 -> forbidden(name); // EPERM, EACCES
            case 25 -> notAPort(name); // ENOTTY
            case 22 -> refusesLine(name); // EINVAL
            default -> other(name, code);
        };
    }

    /** Explains a Windows error code. There, "access denied" means that the port is open elsewhere. */
    static IOException ofWindows(String name, int code) {
        return switch (code) {
            case 2, 3 -> missing(name);
            case 5, 32 -> busy(name);
            case 87 -> refusesLine(name);
            default -> other(name, code);
        };
    }

    static IOException missing(String name) {
        return fault(name, "does not exist; plug the adapter in, or see display:ports");
    }

    static IOException notAPort(String name) {
        return new IOException("the file " + name + " is not a serial port; see display:ports");
    }

    static IOException heldAs(String name, String holder) {
        return fault(
                name,
                "is busy: this hub has it open as serial://" + holder
                        + "; give all displays on one line the same address");
    }

    static IOException forbidden(String name) {
        return fault(name, "is forbidden to the user " + System.getProperty("user.name") + "; " + remedy(name));
    }

    static IOException noLibrary(LinkageError cause) {
        boolean absent = cause.getCause() instanceof ClassNotFoundException;
        return new IOException(
                absent
                        ? "serial ports need jSerialComm; put its jar back into lib/boot, and restart the hub"
                        : "serial ports need jSerialComm's native library, which did not load; let the hub write and"
                                + " run files in " + System.getProperty("java.io.tmpdir")
                                + " (no noexec), or set -DjSerialComm.library.path, and restart the hub",
                cause);
    }

    private static String remedy(String name) {
        try {
            PosixFileAttributes file = Files.readAttributes(Path.of(name), PosixFileAttributes.class);
            if (file.permissions().contains(PosixFilePermission.GROUP_WRITE)
                    && !file.group().getName().equals("root")) {
                return "add that user to the group " + file.group().getName() + ", and restart the hub in a new login";
            }
        } catch (IOException hidden) {
            return "let that user into the folders on its path";
        }
        return "give that user read and write permission, as with a udev rule";
    }

    private static IOException busy(String name) {
        return fault(name, "is busy; stop the other program that has it open");
    }

    private static IOException refusesLine(String name) {
        return fault(name, "does not take these line settings; check baud, dataBits, parity and stopBits");
    }

    private static IOException other(String name, int code) {
        return fault(name, "does not open (system error " + code + "); check the adapter, and see display:ports");
    }

    private static IOException fault(String name, String what) {
        return new IOException("serial port " + name + " " + what);
    }
}
