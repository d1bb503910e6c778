package org.displayhub.driver.lg.internal.model;

import static org.displayhub.api.Action.EXECUTE;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.displayhub.api.Channel;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Entry;

/** What holds for a command on every model, and so no model file can change. */
public final class Safety {
    /** No read is documented: {@code dd ff} sets a 15 x 15 wall, and {@code mc ff} presses a service key. */
    private static final Set<String> NEVER_READ = Set.of("dd", "fk", "ju", "ma", "mb", "mc", "xt", "xv");

    private static final Set<String> LISTS = Set.of("fd", "fe", "fu", "ss");
    private static final String KEY = "mc";
    private static final String RESET = "fk";
    private static final int FIRST_SERVICE_KEY = 0xF9;

    private Safety() {}

    /** Returns whether a request only reads. Some that end in {@code ff} delete an entry or turn something off. */
    public static boolean isRead(String command, List<Integer> data) {
        if (NEVER_READ.contains(command) || data.isEmpty() || data.get(data.size() - 1) != Data.FF) {
            return false;
        }
        int first = data.get(0);
        boolean restIsFf = data.stream().skip(1).allMatch(next -> next == Data.FF);
        if (LISTS.contains(command)) {
            return restIsFf && first > Schedule.READ;
        }
        return !command.equals("sd") || (restIsFf && (first == 1 || first == 2));
    }

    /** Refuses a channel whose get would change something. */
    static void checkRead(Entry entry, Order read) {
        if (!isRead(read.command(), read.data())) {
            throw entry.mistake("'" + read + "' is not a read, and may change the display; "
                    + "correct it, or leave get out of 'actions'");
        }
    }

    /** Refuses a change that is a read, may be repeated when it must not, or needs confirmation and does not ask. */
    static void checkChange(Entry entry, Channel channel, Code code, Codec codec) {
        String command = code.command();
        if (codec.reachesFf()
                && isRead(command, Data.join(code.selector(), Collections.nCopies(codec.width(), Data.FF)))) {
            throw entry.mistake(
                    "FF would read '" + command + "' instead of changing it; keep values and 'max' below that");
        }
        boolean onceOnly = LISTS.contains(command) || command.equals(KEY) || command.equals(RESET);
        if (onceOnly && !channel.actions().equals(Set.of(EXECUTE))) {
            throw entry.mistake("'" + command + "' must never be repeated, so it needs 'actions: [execute]'");
        }
        if (channel.destructive()) {
            return;
        }
        if (command.equals(RESET)) {
            throw entry.mistake("a reset needs 'destructive: true'");
        } else if (command.equals(KEY) && (!code.selector().isEmpty() || pressesServiceKeys(codec))) {
            throw entry.mistake(
                    "the keys F9 to FF open service menus or reset the display, so they need 'destructive: true'");
        }
    }

    private static boolean pressesServiceKeys(Codec codec) {
        if (codec instanceof FixedCodec fixed) {
            return fixed.bytes().get(0) >= FIRST_SERVICE_KEY;
        } else if (codec.type() instanceof ValueType.Choice choice) {
            return choice.options().stream()
                    .filter(option -> !option.destructive())
                    .anyMatch(option -> codec.encode(Value.of(option.id())).get(0) >= FIRST_SERVICE_KEY);
        }
        return true;
    }
}
