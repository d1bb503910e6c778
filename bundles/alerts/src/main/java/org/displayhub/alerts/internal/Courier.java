package org.displayhub.alerts.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Posts the book's messages one by one, each until it is taken, on a thread that nothing else waits for. */
final class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final long MAX_BACKOFF_MS = 300_000;

    private final Book book;
    private final Sender sender;
    private final long firstBackoffMs;
    private final Alarm alarm = new Alarm("displayhub-webhook", this::deliver);
    /** Zero unless the first message has failed. */
    private volatile long backoffMs;

    private volatile String problem = "";

    Courier(Book book, Sender sender, Duration firstBackoff) {
        this.book = book;
        this.sender = sender;
        firstBackoffMs = firstBackoff.toMillis();
    }

    /** Sets off if there is something to deliver, but cuts no back-off short. */
    void wake() {
        if (backoffMs == 0 && book.waiting() > 0) {
            alarm.within(0);
        }
    }

    /** Forgets past failures, as the receiver is another or has shown that it is back. */
    void startAfresh() {
        backoffMs = 0;
        problem = "";
        wake();
    }

    String problem() {
        return problem;
    }

    void close() {
        alarm.close();
    }

    private void deliver() {
        Optional<Book.Letter> letter = book.firstLetter();
        Target target = book.settings().target();
        if (letter.isEmpty() || target == null) {
            backoffMs = 0;
            return;
        }
        try {
            Sender.Answer answer = sender.post(target, letter.get().json()).get();
            if (answer.delivered() || answer.rejected()) {
                book.dispose(letter.get(), answer.delivered());
            }
            if (target.equals(book.settings().target())) {
                goOn(answer);
            } else {
                startAfresh();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            goOn(new Sender.Answer(0, "the post failed"));
        }
    }

    private void goOn(Sender.Answer answer) {
        String now = answer.delivered() ? "" : answer.message();
        if (!now.equals(problem) && answer.delivered()) {
            LOG.info("The webhook delivers again");
        } else if (!now.equals(problem)) {
            LOG.warn("The webhook {}: {}", answer.rejected() ? "drops a message" : "will try again", now);
        }
        problem = now;
        long pause = answer.delivered() || answer.rejected()
                ? 0
                : Math.min(MAX_BACKOFF_MS, Math.max(firstBackoffMs, 2 * backoffMs));
        backoffMs = pause;
        if (pause > 0) {
            book.save();
        }
        alarm.within(pause);
    }
}
