package org.displayhub.api;

import java.util.concurrent.CompletionStage;

/**
 * A command that the hub has taken.
 *
 * @param result completes normally, once, by the deadline. Its callbacks run on a small shared pool, never on a thread
 *     that talks to devices; hand long work to an executor of your own
 */
public record Submission(String id, String display, CompletionStage<CommandResult> result) {
    /** Blocks until the command has ended. */
    public CommandResult await() {
        return result.toCompletableFuture().join();
    }
}
