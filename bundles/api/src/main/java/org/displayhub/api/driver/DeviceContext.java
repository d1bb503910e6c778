package org.displayhub.api.driver;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.osgi.annotation.versioning.ProviderType;

/** What core gives a {@link Device}. Use it only while core is calling the driver. */
@ProviderType
public interface DeviceContext {
    /** Returns the display, with its password (empty for none) and with the default model filled in. */
    DisplayConfig config();

    Address address();

    /** Returns the driver's timing with the user's overrides. */
    Timing timing();

    /** Returns the display as users see it, which includes what an earlier version of the driver learned. */
    Display display();

    /** Returns the channels last declared, by this driver or the version before it. */
    List<Channel> channels();

    /** Replaces the display's channels. Share one immutable list between displays where you can. */
    void declare(List<Channel> channels);

    /** Records a value that the device gave in passing, as when one reply holds several. */
    void report(String channel, Value value);

    /** Records one of the {@link Display#properties}; blank removes it. */
    void property(String name, String value);

    /** Has core read a channel soon, because it may have changed. */
    void recheck(String channel);

    /**
     * Has core pass the device's datagrams on this UDP port to {@link Device#notified}, at most 20 a second. Core listens
     * only on the local address through which it reaches the device.
     */
    void listen(int port);

    /**
     * Returns the contexts of this driver's other displays at the same address, as on a daisy chain. After a broadcast
     * a driver can ask each of them in turn, and report or recheck for it.
     */
    List<DeviceContext> neighbours();

    /**
     * Says, in {@link DisplayDriver#open}, that this display is a broadcast address. While it has {@link #neighbours} it is
     * not in the group of all displays, where a step would reach each of them twice.
     */
    void standsForNeighbours();

    /** Returns notes that outlive a driver swap, but not a restart or a change to how the display is reached. */
    Map<String, String> memory();
}
