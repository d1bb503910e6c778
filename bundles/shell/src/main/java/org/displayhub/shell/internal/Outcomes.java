package org.displayhub.shell.internal;

import static org.displayhub.shell.internal.ShellCommand.failure;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/** Waits for commands and tells how they ended. Any outcome but done fails the shell command. */
final class Outcomes {
    /** Long enough for the hub to turn down a bad value, so that even {@code --no-wait} tells of that. */
    private static final Duration MOMENT = Duration.ofMillis(200);

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Displays displays;
    private final Screen screen;
    private final boolean noWait;

    Outcomes(Displays displays, Screen screen, boolean noWait) {
        this.displays = displays;
        this.screen = screen;
        this.noWait = noWait;
    }

    /** Reports on one command; where it is a question, the answer stands alone. */
    void report(Submission submission, boolean question) throws CommandException, InterruptedException {
        await(List.of(submission));
        CommandResult result = resultOf(submission);
        if (result == null) {
            screen.say(submission.display() + ": queued; see display:result " + submission.id());
        } else if (result.outcome() != Outcome.DONE) {
            throw failure(result.display() + ": " + result.outcome().id() + ": " + message(result));
        } else {
            String value = value(result);
            screen.say(
                    question
                            ? value
                            : result.display() + ": done"
                                    + (value.isEmpty() ? "" : ", " + result.channel() + " is " + value));
            if (!result.message().isEmpty()) {
                screen.remark(result.message());
            }
        }
    }

    /** Reports on a group's commands, as a table. */
    void report(List<Submission> submissions) throws CommandException, InterruptedException {
        if (submissions.isEmpty()) {
            throw failure("there are no displays; see display:add --help");
        }
        await(submissions);
        Table table = new Table("Display", "Outcome", "Value", "Message");
        int failed = 0;
        for (Submission submission : submissions) {
            CommandResult result = resultOf(submission);
            if (result == null) {
                table.add(submission.display(), "queued", "", "see display:result " + submission.id());
            } else {
                table.add(result.display(), result.outcome().id(), value(result), message(result));
                failed += result.outcome() == Outcome.DONE ? 0 : 1;
            }
        }
        table.print(screen);
        if (failed > 0) {
            throw failure("not done on " + failed + " of " + submissions.size() + " displays");
        }
    }

    private void await(List<Submission> submissions) throws InterruptedException {
        CountDownLatch running = new CountDownLatch(submissions.size());
        submissions.forEach(submission -> submission.result().thenRun(running::countDown));
        try {
            String told = "";
            while (!running.await((noWait ? MOMENT : PATIENCE).toMillis(), TimeUnit.MILLISECONDS) && !noWait) {
                List<Submission> waiting = waiting(submissions);
                String news = progress(waiting);
                if (!waiting.isEmpty() && !news.equals(told)) {
                    screen.remark(news + (told.isEmpty() ? ". Ctrl-C stops waiting." : "."));
                    told = news;
                }
            }
        } catch (InterruptedException e) {
            List<Submission> waiting = waiting(submissions);
            if (!waiting.isEmpty()) {
                screen.remarkAbovePrompt("Stopped waiting. The command stays queued"
                        + (waiting.size() == 1 ? "" : " on " + waiting.size() + " displays")
                        + " until its deadline; see display:result "
                        + Wording.join(waiting.subList(0, Math.min(waiting.size(), 5)), Submission::id, " "));
            }
            throw e;
        }
    }

    private String progress(List<Submission> waiting) {
        List<Display> late = waiting.stream()
                .flatMap(each -> displays.find(each.display()).stream())
                .toList();
        if (late.size() == 1) {
            Display display = late.get(0);
            // Many projectors call themselves on long before they take commands.
            boolean on = Wording.power(display).equals(Optional.of(Power.ON));
            return "Waiting for " + display.id() + ": "
                    + (on ? "on, but busy or slow to answer" : Wording.conditionAndCause(display));
        }
        return "Waiting for " + late.size() + " displays: " + Wording.conditions(late);
    }

    private String value(CommandResult result) {
        Value value = result.value();
        if (value == null) {
            return "";
        }
        try {
            return Wording.value(displays.channels(result.display()), result.channel(), value);
        } catch (HubException removedMeanwhile) {
            return Wording.value(ValueType.TEXT, value);
        }
    }

    private static String message(CommandResult result) {
        return result.outcome() == Outcome.INVALID
                ? result.message().replaceFirst(" confirm$", " --confirm")
                : result.message();
    }

    private static List<Submission> waiting(List<Submission> submissions) {
        return submissions.stream().filter(each -> resultOf(each) == null).toList();
    }

    private static @Nullable CommandResult resultOf(Submission submission) {
        return submission.result().toCompletableFuture().getNow(null);
    }
}
