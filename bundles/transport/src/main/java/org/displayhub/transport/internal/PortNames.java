package org.displayhub.transport.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the device behind a serial port's name, without opening anything. */
final class PortNames {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private PortNames() {}

    /** Returns the one name that all of a port's names share. Links are followed anew each time. */
    static String deviceOf(String name) throws IOException {
        if (WINDOWS) {
            return name.substring(name.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
        } else if (!name.startsWith("/")) {
            throw new IOException("serial port " + name
                    + " does not exist; here a port is a full path, as in serial:///dev/ttyUSB0 (three slashes)");
        }
        try {
            Path device = Path.of(name).toRealPath();
            if (!isTerminal(device)) {
                throw PortFaults.notAPort(name);
            }
            return device.toString();
        } catch (NoSuchFileException e) {
            throw PortFaults.missing(name);
        } catch (AccessDeniedException e) {
            throw PortFaults.forbidden(name);
        }
    }

    /** Returns the links in a folder that lead to a device. */
    static List<String> linksTo(String device, Path folder) {
        try (Stream<Path> links = Files.list(folder)) {
            return links.map(Path::toString)
                    .filter(link -> leadsTo(link, device))
                    .sorted()
                    .toList();
        } catch (IOException noSuchFolder) {
            return List.of();
        }
    }

    private static boolean leadsTo(String link, String device) {
        try {
            return deviceOf(link).equals(device);
        } catch (IOException unplugged) {
            return false;
        }
    }

    /** Merely opening some other devices has an effect: a watchdog starts, a tape rewinds. */
    private static boolean isTerminal(Path device) throws IOException {
        if (((int) Files.getAttribute(device, "unix:mode") & FILE_TYPE) != CHARACTER_DEVICE) {
            return false;
        }
        long number = (long) Files.getAttribute(device, "unix:rdev");
        long major = (number >> 8) & 0xFFF;
        long minor = (number & 0xFF) | ((number >> 12) & 0xFFF00);
        // Only Linux has this link, and not for a pseudo-terminal.
        Path kind = Path.of("/sys/dev/char", major + ":" + minor, "subsystem");
        return !Files.isSymbolicLink(kind) || Files.readSymbolicLink(kind).endsWith("tty");
    }
}
