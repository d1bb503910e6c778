package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Parts;
import org.jspecify.annotations.Nullable;

/**
 * What all commands share. Each declares its options as fields, and takes its other words as one multi-valued argument,
 * so that options may stand anywhere and {@code --group} can take the place of a display.
 */
@SuppressWarnings("NullAway.Init") // Karaf injects the references.
abstract class ShellCommand implements Action {
    static final String SCOPE = "display";

    @Reference
    Displays displays;

    @Reference
    Parts parts;

    @Reference
    Session session;

    abstract void run(Words words) throws CommandException, InterruptedException;

    /** Returns what may follow these words, which leave out the options. */
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? Suggestions.ids(displays) : Stream.empty();
    }

    /** Returns the values that an option may take. */
    Stream<Candidate> suggest(String option, List<String> before) {
        return option.equals("--group") ? Suggestions.groups(displays) : Stream.empty();
    }

    @Override
    public final @Nullable Object execute() throws CommandException, InterruptedException {
        // Gogo names this thread after the line, and each log record bears its thread's name.
        Thread thread = Thread.currentThread();
        thread.setName(PasswordGuard.mask(thread.getName()));
        try {
            Syntax syntax = new Syntax(this);
            run(new Words(syntax.takeOptions(syntax.words()), syntax.usage()));
            return null;
        } catch (HubException e) {
            throw failure(String.valueOf(e.getMessage()));
        } finally {
            screen().flush();
        }
    }

    /** Returns the service of an optional feature, or fails with the feature's name. */
    <T> T part(Class<T> type, String feature) {
        return parts.require(type, feature);
    }

    /** Returns who is typing, as the origin of commands. */
    String origin() {
        Object user = session.get("USER");
        return user == null ? "shell" : "shell:" + user;
    }

    Display display(String id) throws CommandException {
        return displays.find(id)
                .orElseThrow(() -> failure("there is no display " + Texts.quote(id) + "; see display:list"));
    }

    /** Returns the one kind of exception that Karaf shows, and does not log, without a stack trace. */
    static CommandException failure(String message) {
        return new CommandException(Texts.printable(message));
    }

    void say(String line) {
        screen().say(line);
    }

    void remark(String line) {
        screen().remark(line);
    }

    Screen screen() {
        return new Screen(session);
    }
}
