package org.displayhub.api.spi;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Search;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Talks to devices that are not displays of the hub. Nothing is stored and no event is published.
 *
 * <p>Methods are safe on any thread and do not block. Every future completes normally, on a small shared pool where
 * callbacks should not block; cancelling the one that a method returned stops its work. Results hold no class of a
 * driver. Work that a driver swap interrupts starts again on the next version, for which it waits 5 s.
 *
 * <p>Displays at the same {@linkplain Address#endpoint endpoint} keep their link, and their commands and polls go first.
 * Probes of one endpoint run one after another.
 */
@ProviderType
public interface Probes {

    /** The most probes and tests under way at once; each may hold a socket. One more fails at once. */
    int MAX_AT_ONCE = 4096;

    /** Lists the serving drivers that can recognise devices, by id. Ask again after a driver event. */
    CompletableFuture<List<Ability>> abilities();

    /**
     * Has a driver look for one device at an address. A silent address takes the timeout, or twice that if it accepts
     * the connection.
     *
     * @param timeout for the connection, and for each reply
     */
    CompletableFuture<Result> probe(String driver, Address address, Duration timeout);

    /**
     * As {@link #probe}, for every device on a serial line, however that is reached. It may take minutes, and tells of
     * each device as it is found, so that cancelling loses none. A finding replaces an earlier one with the same
     * options. All come in order, and before the result.
     */
    CompletableFuture<Result> probeLine(String driver, Address address, Duration timeout, Consumer<Finding> progress);

    /** See {@link DiscoveringDriver#modelOf}. It is one of the driver's models, or empty. */
    CompletableFuture<Optional<String>> modelOf(String driver, Map<String, String> properties);

    /** See {@link DiscoveringDriver#announced}. Each call is a task for the driver's thread, so limit their rate. */
    CompletableFuture<Optional<Map<String, String>>> announced(String driver, byte[] datagram);

    /**
     * Contacts a display as if it were configured so, and only reads. A null password means that of the display with
     * this id, if it has the same driver and address, and otherwise none.
     *
     * @throws HubException if a field will not do
     */
    CompletableFuture<Trial> test(DisplayConfig config);

    /** A driver that can recognise devices: at its spec's port, and on serial lines if its spec has a line. */
    record Ability(DriverSpec spec, Optional<Search> search) {

        public String driver() {
            return spec.id();
        }
    }

    /**
     * How a probe ended.
     *
     * @param findings what was found until then, however it ended
     * @param message why it ended so, for people; may be empty
     */
    record Result(End end, List<Finding> findings, String message) {

        public Result {
            findings = List.copyOf(findings);
        }
    }

    /** Why a probe is over. */
    enum End {
        /** The driver asked all that it meant to. With no finding, whatever is there does not speak its protocol. */
        ASKED,
        /** There was no connection: a closed port, a silent host, or a serial port that cannot be opened. */
        UNREACHABLE,
        /** Displays of another driver, or with other line settings, use the endpoint. */
        IN_USE,
        /** The driver is missing, threw or took too long, or the hub is stopping. This says nothing of the address. */
        FAILED
    }

    /** The status that a display would have, and what the device said of itself. */
    record Trial(Status status, Map<String, String> properties) {

        public Trial {
            properties = Map.copyOf(properties);
        }
    }
}
