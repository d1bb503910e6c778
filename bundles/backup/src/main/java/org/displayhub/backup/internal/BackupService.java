package org.displayhub.backup.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.backup.Backups;
import org.displayhub.api.backup.RestoreReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts tasks, one a display. All share one thread, which never waits for a device and ends when idle. */
@Component(immediate = true)
public final class BackupService implements Backups {
    private static final String STOPPING = "the backup feature is stopping";

    private final Displays displays;
    private final Executor thread = new ThreadPoolExecutor(
            0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> new Thread(work, "displayhub-backup"));
    private final Map<String, Visit> running = new HashMap<>();
    private boolean closed;

    @Activate
    public BackupService(@Reference Displays displays) {
        this.displays = displays;
    }

    @Override
    public Task<Backup> backup(String id, String origin) {
        return start(id, origin, visit -> new Saver(visit).run());
    }

    @Override
    public Task<RestoreReport> restore(String id, byte[] file, Options options, String origin) {
        BackupFile parsed = FileParser.parse(file);
        return start(id, origin, visit -> new Restorer(visit, parsed, options).run());
    }

    @Deactivate
    public synchronized void close() {
        closed = true;
        running.values().forEach(visit -> visit.stop(STOPPING));
    }

    private synchronized <T> Task<T> start(String id, String origin, Function<Visit, CompletableFuture<T>> work) {
        if (closed) {
            throw new HubException(HubException.Reason.UNAVAILABLE, STOPPING);
        } else if (displays.find(id).isEmpty()) {
            throw new HubException(HubException.Reason.NOT_FOUND, "there is no display " + Texts.quote(id));
        } else if (running.containsKey(id) && !running.get(id).isStopped()) {
            throw new HubException(HubException.Reason.CONFLICT, "a backup or restore of " + id + " is under way");
        }
        Visit visit = new Visit(displays, id, origin, thread);
        running.put(id, visit);
        return new Job<>(
                visit,
                CompletableFuture.completedFuture(visit)
                        .thenComposeAsync(work, thread)
                        .whenComplete((result, failure) -> forget(id, visit)));
    }

    private synchronized void forget(String id, Visit visit) {
        running.remove(id, visit);
    }

    private record Job<T>(Visit visit, CompletableFuture<T> result) implements Task<T> {
        @Override
        public Progress progress() {
            return visit.progress();
        }

        @Override
        public void cancel() {
            visit.stop("it was cancelled");
        }
    }
}
