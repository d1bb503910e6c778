package org.displayhub.shell.internal;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Subscription;
import org.displayhub.api.Traffic;
import org.jspecify.annotations.Nullable;

/** {@code display:trace}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "trace",
        description = "Shows a display's wire traffic until Ctrl-C. Digests are masked.",
        detailedDescription = "> is sent, < is received, and # is a note of the hub's.")
public final class TraceCommand extends ShellCommand {
    private static final int BACKLOG = 10_000;
    private static final Duration LOOK_UP_EVERY = Duration.ofMillis(500);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    @Argument(name = "<display>", description = "A display's id", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--for", description = "Stop after this time, such as 30s or 5m")
    @Nullable
    String time;

    private final AtomicLong skipped = new AtomicLong();

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        String id = display(words.last("display")).id();
        long limit =
                time == null ? Long.MAX_VALUE : Durations.parse("--for", time).toMillis();
        // Only this thread's output reaches the user's console.
        BlockingQueue<Traffic> backlog = new LinkedBlockingQueue<>(BACKLOG);
        try (Subscription unused = displays.trace(id, traffic -> skipped.addAndGet(backlog.offer(traffic) ? 0 : 1))) {
            remark("Tracing " + id + ". Ctrl-C stops.");
            long start = System.nanoTime();
            long left = limit;
            while (left > 0 && !System.out.checkError()) {
                Traffic traffic = backlog.poll(Math.min(left, LOOK_UP_EVERY.toMillis()), TimeUnit.MILLISECONDS);
                if (traffic != null) {
                    print(traffic);
                } else if (displays.find(id).isEmpty()) {
                    throw failure(id + " was removed");
                }
                screen().flush(); // For what a pipe, such as grep, printed meanwhile.
                left = limit - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            }
        }
        backlog.forEach(this::print);
    }

    private void print(Traffic traffic) {
        String mark = switch (traffic.direction()) {
            case SENT -> " > ";
            case RECEIVED -> " < ";
            case NOTE -> " # ";
        };
        say(TIME.format(traffic.time()) + mark + traffic.text());
        long lost = skipped.getAndSet(0);
        if (lost > 0) {
            remark("The console is too slow: " + lost + " later lines are left out.");
        }
    }
}
