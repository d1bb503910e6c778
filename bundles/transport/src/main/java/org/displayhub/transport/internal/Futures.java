package org.displayhub.transport.internal;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Joins Netty's futures to Java's. */
final class Futures {
    private Futures() {}

    /** Makes every failure a bare {@code IOException} in words for people. A result that was cancelled goes to {@code unwanted}. */
    @SuppressWarnings("FutureReturnValueIgnored") // The result carries both outcomes.
    static <T> CompletableFuture<T> inWords(CompletableFuture<T> work, Consumer<? super T> unwanted) {
        CompletableFuture<T> result = new CompletableFuture<>();
        work.whenComplete((value, failure) -> {
            if (failure != null) {
                result.completeExceptionally(new IOException(Causes.describe(failure), failure));
            } else if (!result.complete(value)) {
                unwanted.accept(value);
            }
        });
        return result;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // addListener returns its receiver.
    static CompletableFuture<Channel> of(ChannelFuture future) {
        CompletableFuture<Channel> result = new CompletableFuture<>();
        Runnable settle = () -> {
            if (future.isSuccess()) {
                result.complete(future.channel());
            } else {
                result.completeExceptionally(future.cause());
            }
        };
        // A listener runs on the event loop, so it would never hear that the loop has stopped.
        if (future.isDone()) {
            settle.run();
        } else {
            future.addListener(done -> settle.run());
        }
        return result;
    }
}
