package org.displayhub.wall.internal;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.displayhub.api.Command;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.wall.Walls;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs the tiles of a request side by side. It has no thread: each command's result sends the next. */
@Component(immediate = true)
public final class WallService implements Walls {
    /** A wall is often one chain. With many more commands queued on its one line, the last would pass its deadline. */
    static final int AT_ONCE = 25;

    private static final String STOPPING = "the wall feature is stopping";
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private final Displays displays;
    private final Planner planner;
    private final Map<String, Tile> busy = new ConcurrentHashMap<>();
    private boolean closed;

    @Activate
    public WallService(@Reference Displays displays) {
        this.displays = displays;
        planner = new Planner(displays);
    }

    @Override
    public CompletionStage<Report> make(Layout layout, List<String> ids, @Nullable Duration timeout, String origin) {
        return start(planner.make(layout, ids), timeout, origin);
    }

    @Override
    public CompletionStage<Report> undo(List<String> ids, @Nullable Duration timeout, String origin) {
        return start(planner.undo(ids), timeout, origin);
    }

    @Override
    public List<String> members(String group) {
        List<String> ids = displays.list().stream()
                .filter(display ->
                        group.equals(Displays.ALL) || display.config().groups().contains(group))
                .map(Display::id)
                .sorted(Comparator.comparing(WallService::sortKey))
                .toList();
        if (ids.isEmpty()) {
            throw new HubException(HubException.Reason.NOT_FOUND, "no display is in the group " + Texts.quote(group));
        }
        return ids;
    }

    /** Pads each number to the length of the longest id, so that numbers sort by value. */
    private static String sortKey(String id) {
        return NUMBER.matcher(id.toLowerCase(Locale.ROOT))
                .replaceAll(number -> String.format(Locale.ROOT, "%064d", new BigInteger(number.group())));
    }

    @Deactivate
    public void close() {
        synchronized (this) {
            closed = true;
        }
        // The waiting go first, since the end of a running tile would start one.
        busy.values().stream().filter(tile -> !tile.hasBegun()).forEach(tile -> tile.stop(STOPPING));
        busy.values().forEach(tile -> tile.stop(STOPPING));
    }

    private CompletionStage<Report> start(Map<String, List<Goal>> plan, @Nullable Duration timeout, String origin) {
        if (timeout != null
                && (timeout.isNegative() || timeout.isZero() || timeout.compareTo(Command.MAX_TIMEOUT) > 0)) {
            throw HubException.invalid(
                    "timeout", "must be above zero and at most " + Command.MAX_TIMEOUT.toMinutes() + " minutes");
        }
        Map<String, Tile> tiles = new LinkedHashMap<>();
        plan.forEach((id, goals) -> tiles.put(id, new Tile(displays, id, goals, timeout, origin)));
        claim(tiles);

        Queue<Tile> waiting = new ConcurrentLinkedQueue<>(tiles.values());
        for (int i = 0; i < AT_ONCE; i++) {
            runNext(waiting);
        }
        List<CompletableFuture<Result>> results =
                tiles.values().stream().map(Tile::result).toList();
        return CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                .thenApply(ended -> {
                    tiles.forEach(busy::remove);
                    return new Report(
                            results.stream().map(CompletableFuture::join).toList());
                })
                .minimalCompletionStage();
    }

    /** Two requests that share a display would leave a mixture of both. */
    private synchronized void claim(Map<String, Tile> tiles) {
        if (closed) {
            throw new HubException(HubException.Reason.UNAVAILABLE, STOPPING);
        }
        for (String id : tiles.keySet()) {
            if (busy.containsKey(id)) {
                throw new HubException(HubException.Reason.CONFLICT, "a wall with " + id + " is being made or undone");
            }
        }
        busy.putAll(tiles);
    }

    private static void runNext(Queue<Tile> waiting) {
        for (Tile tile = waiting.poll(); tile != null; tile = waiting.poll()) {
            // A loop, since a long run of tiles that end at once would overflow the stack.
            if (!tile.run().isDone()) {
                var unused = tile.result().thenRun(() -> runNext(waiting));
                return;
            }
        }
    }
}
