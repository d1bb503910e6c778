package org.displayhub.core.internal.host;

import java.util.Objects;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** What core wants of a device, as plain data that outlives a driver. */
public sealed interface Job {
    /** Returns the id of the channel concerned, or an empty string. */
    default String channelId() {
        return this instanceof OnChannel job ? job.channel().id() : "";
    }

    Step<?> askOf(Device device);

    /** A job that concerns one channel. */
    sealed interface OnChannel extends Job {
        Channel channel();
    }

    record Identify() implements Job {
        @Override
        public Step<?> askOf(Device device) {
            return device.identify();
        }
    }

    record Read(Channel channel) implements OnChannel {
        @Override
        public Step<?> askOf(Device device) {
            return device.read(channel).map(Objects::requireNonNull);
        }
    }

    record Write(Channel channel, Value value) implements OnChannel {
        @Override
        public Step<?> askOf(Device device) {
            return device.write(channel, value).map(Objects::requireNonNull);
        }
    }

    record Perform(Channel channel, Action action, @Nullable Value value) implements OnChannel {
        @Override
        public Step<?> askOf(Device device) {
            return device.perform(channel, action, value);
        }
    }

    record Raw(String request) implements Job {
        @Override
        public Step<?> askOf(Device device) {
            return device.raw(request);
        }
    }
}
