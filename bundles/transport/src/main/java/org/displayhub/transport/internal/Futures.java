package org.displayhub.transport.internal;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.util.concurrent.CompletableFuture;

/** Joins Netty's futures to Java's. */
final class Futures {
    private Futures() {}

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
