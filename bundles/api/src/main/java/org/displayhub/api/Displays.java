package org.displayhub.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The hub, as an OSGi service.
 *
 * <p><b>Threading.</b> Every method may be called from any thread, listeners included. None waits for a device; only
 * those that store a change wait, for the disk and the driver. Commands that one thread sends to one display run in
 * that order, except that power commands and reads of other channels may pass one that is held up.
 *
 * <p><b>Failure.</b> A request that cannot be taken throws {@link HubException}. A command that was taken never throws:
 * it ends in one {@link Outcome}.
 *
 * <p><b>Limits.</b> 1,000 waiting commands a display and 100,000 in all; one more ends at once as expired.
 */
@ProviderType
public interface Displays {
    /** The group that holds every display, except a broadcast address whose displays are there themselves. */
    String ALL = "all";

    /** Returns every display, by id. */
    List<Display> list();

    /** Returns every display's id, in order. Unlike {@link #list}, it copies no state. */
    List<String> ids();

    Optional<Display> find(String id);

    /**
     * Returns a display's channels. They may change as the driver learns what the device has, and stay while the driver
     * is away.
     *
     * @throws HubException if there is no such display
     */
    List<Channel> channels(String id);

    /**
     * Adds or replaces a stored display, and returns once that is on disk. Neither the device nor its driver need be
     * there. Commands that wait for the display stay.
     *
     * @return whether the display is new
     * @throws HubException if a field is invalid, a configuration file owns the id, or the store fails
     */
    boolean put(DisplayConfig config);

    /** As {@link #put}, but returns false and changes nothing if the id is in use. */
    boolean add(DisplayConfig config);

    /** Throws what {@link #put} would before it turns to the store, and changes nothing. */
    void check(DisplayConfig config);

    /**
     * Adds or replaces all of these displays or none, as {@link #put} does one. It does not wait for their drivers.
     *
     * @throws HubException as {@link #put} does, or if an id is given twice
     */
    void putAll(List<DisplayConfig> configs);

    /**
     * Removes a stored display, and returns once that is on disk. Its waiting commands end.
     *
     * @throws HubException if there is no such display, a configuration file owns it, or the store fails
     */
    void remove(String id);

    /**
     * Queues a command. It waits through warm-up, an outage or a driver swap, up to its deadline.
     *
     * @throws HubException if there is no such display
     */
    Submission send(String id, Command command);

    /**
     * Returns the ids of the displays that a command to the group reaches, in order; none if there is no such group.
     * {@link #ALL} leaves out a broadcast address whose displays are there themselves.
     */
    List<String> members(String group);

    /**
     * Queues a command on each display of a group.
     *
     * @return one submission a display, by display id
     * @throws HubException if no display is in that group, unless it is {@link #ALL}
     */
    List<Submission> sendToGroup(String group, Command command);

    /**
     * Queues a request in the driver's own notation, for a command that no table has. It is sent at most once, and the
     * result's value is the reply.
     *
     * @param origin as a {@linkplain Command#origin command's}
     * @throws HubException if there is no such display
     */
    Submission sendRaw(String id, String request, String origin);

    /** Finds a command that still waits, or is among the last 20,000 that ended. */
    Optional<Submission> command(String commandId);

    /** Returns every installed version of every driver, by id and then the highest version first. */
    List<DriverStatus> drivers();

    /**
     * Delivers events in order, on a thread of this subscription's own. A listener that falls 100,000 events behind
     * loses the oldest, and the log says so.
     */
    Subscription subscribe(Consumer<HubEvent> listener);

    /**
     * Delivers a display's wire traffic, as {@link #subscribe} does events.
     *
     * @throws HubException if there is no such display
     */
    Subscription trace(String id, Consumer<Traffic> listener);

    /** Returns why the store was refused, if it was. Displays from configuration files work even so. */
    Optional<String> problem();
}
