package org.displayhub.driver.pjlink.internal;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * What the user set for one display.
 *
 * @param charset of the device's texts, or null to guess
 * @param timeout core's limit for a reply
 */
record Options(Auth auth, @Nullable Charset charset, int notificationPort, Duration timeout) {
    static final Setting AUTH = new Setting(
            "auth",
            "How to prove the password; auto tries SHA-256 and falls back to MD5",
            ValueType.Choice.of("auto", "sha256", "md5", "sha256-direct"),
            Value.of("auto"));
    static final Setting CHARSET = new Setting(
            "charset",
            "Encoding of the device's names, such as Shift_JIS; auto is UTF-8, or else Latin-1",
            ValueType.TEXT,
            Value.of("auto"));
    static final Setting NOTIFICATION_PORT = new Setting(
            "notificationPort",
            "UDP port for class 2 notifications; 0 turns them off",
            ValueType.Range.of(0, 65535),
            Value.of(PjLinkDriver.PORT));

    /** The values of {@link #AUTH}. */
    enum Auth {
        AUTO,
        SHA256,
        MD5,
        /** SHA-256 of the greeting's challenge, with no probe. It is not in the standard. */
        SHA256_DIRECT
    }

    static Options of(DisplayConfig display, Duration timeout) {
        return new Options(
                Auth.valueOf(
                        AUTH.in(display).toString().toUpperCase(Locale.ROOT).replace('-', '_')),
                charsetNamed(CHARSET.in(display).toString().strip()),
                (int) NOTIFICATION_PORT.numberIn(display),
                timeout);
    }

    private static @Nullable Charset charsetNamed(String name) {
        try {
            return name.isEmpty() || name.equalsIgnoreCase("auto") ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw HubException.invalid(
                    "options.charset", Texts.quote(name) + " is not a charset such as UTF-8, ISO-8859-1 or Shift_JIS");
        }
    }
}
