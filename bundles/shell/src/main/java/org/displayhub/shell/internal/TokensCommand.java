package org.displayhub.shell.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.access.Tokens;
import org.jspecify.annotations.Nullable;

/** {@code display:tokens}. */
@Service
@Command(scope = ShellCommand.SCOPE, name = "tokens", description = "Lists the named tokens.")
public final class TokensCommand extends ShellCommand {
    @Argument(
            name = "[text]",
            description = "Shows only the tokens whose name and role hold these words",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    static Tokens tokens(ShellCommand command) {
        return command.part(Tokens.class, "displayhub-access");
    }

    @Override
    void run(Words words) {
        Predicate<String> wanted = words.filter();
        Table table = new Table("Name", "Role", "Created");
        tokens(this).list().stream()
                .filter(token -> wanted.test(token.name() + " " + token.role().id()))
                .forEach(token -> table.add(
                        token.name(), token.role().id(), token.created().toString()));
        if (table.isEmpty()) {
            say("No named tokens. Make one with display:token-add.");
        } else {
            table.print(screen());
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
