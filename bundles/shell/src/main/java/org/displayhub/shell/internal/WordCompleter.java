package org.displayhub.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.Parts;

/** Completes any word of any command, by asking that command what may follow the words before it. */
@Service
@SuppressWarnings("NullAway.Init") // Karaf injects the references.
public final class WordCompleter implements Completer {
    private static final Pattern WORD_START = Pattern.compile("(?:^(?:.*:)?|-)(\\w)");

    @Reference
    Displays displays;

    @Reference
    Parts parts;

    @Override
    public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
        if (line.getCursorArgumentIndex() == 0) {
            // Karaf tries each earlier word on its own, and gives up unless that yields something.
            candidates.add(new Candidate(line.getCursorArgument()));
            return;
        }
        String name = session.resolveCommand(line.getArguments()[0]);
        List<String> before = Stream.of(line.getArguments())
                .limit(line.getCursorArgumentIndex())
                .skip(1)
                .map(WordCompleter::unquote)
                .toList();
        command(name).stream()
                .flatMap(command -> suggest(command, before, Objects.toString(line.getCursorArgument(), "")))
                .forEach(candidates::add);
    }

    /** A command's class is named after it: {@code display:backup-hub} is {@code BackupHubCommand}. */
    static Optional<ShellCommand> command(String name) {
        String title =
                WORD_START.matcher(name).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        try {
            return Optional.of(Class.forName(ShellCommand.class.getPackageName() + "." + title + "Command")
                    .asSubclass(ShellCommand.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException notOurs) {
            return Optional.empty();
        }
    }

    private static String unquote(String word) {
        return word.matches("(['\"]).*\\1") ? word.substring(1, word.length() - 1) : word.replaceAll("\\\\(.)", "$1");
    }

    private Stream<Candidate> suggest(ShellCommand command, List<String> before, String begun) {
        command.displays = displays;
        command.parts = parts;
        Syntax syntax = new Syntax(command);
        int last = before.size() - 1;
        Optional<String> option = last < 0 ? Optional.empty() : syntax.valuedOption(before.get(last));
        try {
            if (option.isPresent()) {
                return command.suggest(option.get(), syntax.takeOptions(before.subList(0, last)));
            }
            return begun.startsWith("--")
                    ? syntax.options().flatMap(each -> Suggestions.of(each.name(), each.description()))
                    : command.suggest(syntax.takeOptions(before));
        } catch (CommandException | HubException mistakeEarlierInTheLine) {
            return Stream.empty();
        }
    }

    @Override
    public int complete(Session session, CommandLine line, List<String> candidates) {
        List<Candidate> found = new ArrayList<>();
        completeCandidates(session, line, found);
        found.forEach(candidate -> candidates.add(candidate.value()));
        return found.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
    }
}
