package org.displayhub.api.discovery;

import java.util.List;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Looks for devices, and puts them in the {@link Inbox}. Methods are safe on any thread and wait for no device. Those
 * that start a scan throw {@link HubException} if their argument or the settings will not do, or 8 scans are running.
 */
@ProviderType
public interface Discovery {
    /**
     * Asks each address of a range in each driver's protocol, and sends nothing elsewhere.
     *
     * @param range such as {@code 192.0.2.0/24}, {@code 192.0.2.10-40} or one address; several with commas between, and
     *     at most 65,536 addresses in all
     */
    Scan scan(String range);

    /** Calls for devices and listens for their announcements, where the settings say. Joins a search that is running. */
    Scan search();

    /**
     * Looks for the protocol of a serial line, and for every device on it.
     *
     * @param address a serial port, or a port of a serial server
     * @param driver the only one to try; empty for all
     */
    Scan probeLine(String address, String driver);

    /** Returns the running scans and the last 50 that ended, oldest first. */
    List<Scan> scans();

    /** Returns one of {@link #scans}, or throws {@link HubException}. */
    Scan get(String id);

    /** Stops one of {@link #scans}, unless it has ended, or throws {@link HubException}. What it found stays. */
    Scan cancel(String id);
}
