package org.displayhub.api.discovery;

import java.util.List;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The devices that were found and are not displays, at most 10,000. Methods are safe on any thread, and a change is on
 * disk when they return. They throw {@link HubException} if there is no such entry, or the store fails.
 *
 * <pre>{@code
 * inbox.approve(entry.id(), inbox.propose(entry.id(), "hall", "").withGroups("new"));
 * }</pre>
 */
@ProviderType
public interface Inbox {
    /** Returns every entry, ignored ones too, by id. */
    List<InboxEntry> list();

    InboxEntry get(String id);

    /**
     * Returns the display that an entry would become: a new one, or its {@link InboxEntry#movedDisplay} at the new
     * address. Nothing changes.
     *
     * @param display its id; empty for the moved display's, or else the entry's. A moved display that has a password must
     *     be named: that is the user's consent that the password goes to the new address
     * @param driver empty for the proposed one. One that the device did not answer gets the entry's host or line
     */
    DisplayConfig propose(String id, String display, String driver);

    /**
     * Stores a display in place of an entry, and returns whether it is new. Its id must be free, or the entry's
     * {@link InboxEntry#movedDisplay}.
     */
    boolean approve(String id, DisplayConfig display);

    /** Sets an entry aside, or takes that back. While ignored, it neither expires nor is acted on. */
    InboxEntry ignore(String id, boolean ignored);

    /** Forgets an entry until its device is found again. */
    void remove(String id);
}
