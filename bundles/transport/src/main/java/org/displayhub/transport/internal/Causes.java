package org.displayhub.transport.internal;

import io.netty.channel.ChannelException;
import io.netty.channel.ConnectTimeoutException;
import java.net.SocketException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import org.displayhub.api.Texts;

/** Puts failures into words for people. */
final class Causes {
    static final String STOPPED = "the transport has stopped";

    private Causes() {}

    static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        // Netty wraps a socket's exception in another that adds the address, which the caller knows.
        if (cause != null
                && (failure instanceof CompletionException
                        || failure instanceof ChannelException
                        || failure instanceof SocketException)) {
            return describe(cause);
        } else if (failure instanceof ConnectTimeoutException) {
            return "connection timed out";
        } else if (failure instanceof ClosedChannelException) {
            return "connection closed";
        } else if (failure instanceof UnsupportedAddressTypeException) {
            return "this machine has no IPv6";
        } else if (failure instanceof RejectedExecutionException) {
            return STOPPED;
        }
        String message = failure.getMessage();
        return message == null || message.isEmpty()
                ? failure.getClass().getSimpleName()
                : Texts.printable(Character.toLowerCase(message.charAt(0)) + message.substring(1));
    }
}
