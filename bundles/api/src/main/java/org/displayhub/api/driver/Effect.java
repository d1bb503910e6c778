package org.displayhub.api.driver;

import java.time.Duration;
import java.util.HexFormat;
import org.displayhub.api.Texts;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link Step} can ask core to do. Only core names these; drivers use the factories on {@code Step}. */
@ProviderType
public sealed interface Effect permits Request, Effect.Pause, Effect.Reconnect, Effect.Wake {
    /** See {@link Step#pause}. */
    record Pause(Duration duration) implements Effect {}

    /** See {@link Step#reconnect}. */
    record Reconnect() implements Effect {}

    /** See {@link Step#wake}. */
    record Wake(String macAddress, String host, int port) implements Effect {
        /**
         * Returns the magic packet: six {@code FF}, then the MAC address 16 times.
         *
         * @throws IllegalArgumentException unless the address is 12 hex digits, with or without separators
         */
        public byte[] packet() {
            String digits = macAddress.replaceAll("[-:. ]", "");
            if (!digits.matches("\\p{XDigit}{12}")) {
                throw new IllegalArgumentException(Texts.quote(macAddress) + " is not a MAC address");
            }
            return HexFormat.of().parseHex("ff".repeat(6) + digits.repeat(16));
        }
    }
}
