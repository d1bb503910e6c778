package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.access.Role;
import org.jspecify.annotations.Nullable;

/** {@code display:token-add}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "token-add",
        description = "Makes a token for HTTP, and shows it this once.")
public final class TokenAddCommand extends ShellCommand {
    @Argument(
            name = "<name> <role>",
            description = "The role is read-only, operator or admin",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String name = words.next("name");
        Role role = Role.of(words.last("role"));
        say(TokensCommand.tokens(this).create(name, role).secret());
        remark("Copy it now; it cannot be shown again.");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.size() == 1
                ? Stream.of(Role.values()).flatMap(role -> Suggestions.of(role.id(), "role"))
                : Stream.empty();
    }
}
