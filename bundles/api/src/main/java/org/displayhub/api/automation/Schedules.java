package org.displayhub.api.automation;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.displayhub.api.HubException;
import org.osgi.annotation.versioning.ProviderType;

/** The stored schedules, as an OSGi service. Any thread may call it; only a change waits, for the disk. */
@ProviderType
public interface Schedules {
    /** Returns every schedule, by id. */
    List<ScheduleStatus> list();

    Optional<ScheduleStatus> find(String id);

    /**
     * As {@link #find}.
     *
     * @throws HubException if there is no such schedule
     */
    ScheduleStatus get(String id);

    /**
     * Adds or replaces a schedule. Its commands have the origin {@code schedule:<id>}.
     *
     * @return whether the schedule is new
     * @throws HubException if a field is invalid, its scene does not exist, or the store fails
     */
    boolean put(Schedule schedule);

    /** As {@link #put}, but returns false and changes nothing if the id is in use. */
    boolean add(Schedule schedule);

    /**
     * Removes a schedule. A run under way goes on.
     *
     * @throws HubException if there is no such schedule, or the store fails
     */
    void remove(String id);

    /**
     * Returns the next five runs of a schedule with these fields.
     *
     * @throws HubException if one is invalid
     */
    List<OffsetDateTime> preview(String cron, String zone);
}
