package org.displayhub.shell.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;

/** {@code display:token-revoke}. */
@Service
@Command(scope = ShellCommand.SCOPE, name = "token-revoke", description = "Revokes a token, and ends its open streams.")
public final class TokenRevokeCommand extends ShellCommand {
    @Argument(name = "<name>", description = "One of display:tokens", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException {
        String name = words.last("name");
        TokensCommand.tokens(this).revoke(name);
        say("Revoked " + name + ".");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty()
                ? TokensCommand.tokens(this).list().stream()
                        .flatMap(token ->
                                Suggestions.of(token.name(), token.role().id()))
                : Stream.empty();
    }
}
