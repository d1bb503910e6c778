package org.displayhub.api.wall;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Joins displays into a video wall, and parts them, as an OSGi service. It uses the channels {@code tile-mode},
 * {@code tile-id} and {@code tile-natural}, of any driver, and stores nothing.
 *
 * <p>Any thread may call it, and no method waits for a device. A request that cannot work throws {@link HubException},
 * with nothing sent; so does one for a display that another request is still changing. A request that was taken always
 * yields a report. Its {@code timeout} and {@code origin} are those of {@linkplain Command each command}.
 */
@ProviderType
public interface Walls {
    /** The most columns, and the most rows. */
    int MAX_SIDE = 15;

    /**
     * Gives each display its part of the picture, and reads all of that back.
     *
     * @param displays row by row, from the top left as the audience sees it
     */
    CompletionStage<Report> make(Layout layout, List<String> displays, @Nullable Duration timeout, String origin);

    /** Gives each display the whole picture again, and reads that back. */
    CompletionStage<Report> undo(List<String> displays, @Nullable Duration timeout, String origin);

    /**
     * Returns a group's ids as people would number them: {@code wall-2} before {@code wall-10}.
     *
     * @throws HubException if no display is in that group
     */
    List<String> members(String group);

    /**
     * The shape of a wall.
     *
     * @param natural whether to leave out the picture that would fall behind the frames
     */
    record Layout(int columns, int rows, boolean natural) {}

    /**
     * How a request ended. Nothing is rolled back: the displays that are done stay so.
     *
     * @param results one a display, in the order given
     */
    record Report(List<Result> results) {
        public Report {
            results = List.copyOf(results);
        }

        /** Returns whether every display is done; if not, the wall is partial. */
        public boolean complete() {
            return done() == results.size();
        }

        public long done() {
            return results.stream()
                    .filter(result -> result.outcome() == Outcome.DONE)
                    .count();
        }
    }

    /**
     * What became of one display.
     *
     * @param outcome done if it read back as wanted; else that of the first command that failed, or unconfirmed
     * @param message names that command's channel, and what was set before it; may be empty when done
     */
    record Result(String display, Outcome outcome, String message) {}
}
