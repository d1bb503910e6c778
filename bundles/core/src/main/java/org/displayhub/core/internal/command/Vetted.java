package org.displayhub.core.internal.command;

import java.time.Duration;
import org.displayhub.api.Command;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;

/**
 * A command, measured and held against the limits that need no channel.
 *
 * @param command cut short if it is too long, since its event may be kept for a while
 * @param places how much {@link Room} it takes
 * @param flaw why it is invalid; empty if it is not
 */
public record Vetted(Command command, int places, String flaw) {
    private static final int MAX_CHANNEL_LENGTH = 200;
    /** As a list or record, so many characters can take as much memory as a whole command. */
    private static final int CHARACTERS_A_PLACE = 32;

    public static Vetted of(Command command) {
        Value value = command.value();
        String text = value == null ? "" : value.toString();
        String flaw = flaw(command, text);
        if (flaw.isEmpty()) {
            return new Vetted(command, 1 + text.length() / CHARACTERS_A_PLACE, "");
        }
        Command cut = new Command(
                Texts.printable(command.channel(), MAX_CHANNEL_LENGTH),
                command.action(),
                text.length() > Command.MAX_VALUE_LENGTH ? Value.of(Texts.printable(text, MAX_CHANNEL_LENGTH)) : value,
                command.confirm(),
                command.timeout(),
                command.origin());
        return new Vetted(cut, 0, flaw);
    }

    private static String flaw(Command command, String value) {
        Duration timeout = command.timeout();
        if (timeout != null
                && (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Command.MAX_TIMEOUT) > 0)) {
            return "the timeout must be from 1 ms to 1 hour";
        } else if (value.length() > Command.MAX_VALUE_LENGTH) {
            return "the value is longer than " + Command.MAX_VALUE_LENGTH + " characters";
        } else if (command.channel().length() > MAX_CHANNEL_LENGTH) {
            return "the channel's name is longer than " + MAX_CHANNEL_LENGTH + " characters";
        }
        return "";
    }
}
