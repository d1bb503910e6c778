package org.displayhub.shell.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Outcome;
import org.displayhub.api.history.History;
import org.jspecify.annotations.Nullable;

/** {@code display:history}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "history",
        description = "Lists past commands and changes of status, newest first.")
public final class HistoryCommand extends ShellCommand {
    @Argument(name = "[display]", description = "Shows only this display, also a removed one", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--kind", description = "Only command, status or gap")
    @Completion(WordCompleter.class)
    @Nullable
    String kind;

    @Option(name = "--origin", description = "Only the commands of this origin, such as token:panel")
    @Nullable
    String origin;

    @Option(name = "--outcome", description = "Only the commands that ended so, such as expired")
    @Completion(WordCompleter.class)
    @Nullable
    String outcome;

    @Option(name = "--before", description = "Only the entries before the one with this number")
    @Nullable
    String before;

    @Option(name = "--limit", description = "How many entries, up to 1000")
    String limit = "30";

    @Override
    void run(Words words) throws CommandException {
        History.Query query = new History.Query(
                words.hasMore() ? words.last("display") : null,
                kind == null ? null : OptionValues.choice("--kind", kind, History.Kind.values(), History.Kind::id),
                origin,
                outcome == null ? null : OptionValues.choice("--outcome", outcome, Outcome.values(), Outcome::id),
                before == null ? null : OptionValues.number("--before", before, 1, Long.MAX_VALUE),
                (int) OptionValues.number("--limit", limit, 1, History.MAX_LIMIT));
        Table table = new Table("No", "Time", "Display", "Origin", "What", "Outcome", "Message").optional("No");
        for (History.Entry entry : part(History.class, "displayhub-history").find(query)) {
            History.Fact fact = entry.fact();
            table.add(Stream.concat(
                            Stream.of(String.valueOf(entry.id()), LocalTimes.of(fact.time()), fact.display()),
                            cells(fact))
                    .toArray(String[]::new));
        }
        if (table.isEmpty()) {
            say("No entries.");
        } else {
            table.print(screen());
        }
    }

    private static Stream<String> cells(History.Fact fact) {
        if (fact instanceof History.Commanded command) {
            String value = command.value() == null ? "" : " " + command.value();
            String what =
                    command.action().id() + " " + command.channel() + (command.withheld() ? " (withheld)" : value);
            return Stream.of(command.origin(), what, command.outcome().id(), command.message());
        } else if (fact instanceof History.Became became) {
            return Stream.of(
                    "",
                    became.status().state().name().toLowerCase(Locale.ROOT),
                    "",
                    became.status().message());
        }
        return Stream.of("", fact.kind().id(), "", fact instanceof History.Gap gap ? gap.message() : "");
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> words) {
        Stream<String> ids = switch (option) {
            case "--kind" -> Stream.of(History.Kind.values()).map(History.Kind::id);
            case "--outcome" -> Stream.of(Outcome.values()).map(Outcome::id);
            default -> Stream.empty();
        };
        return ids.flatMap(id -> Suggestions.of(id, ""));
    }
}
