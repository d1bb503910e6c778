package org.displayhub.shell.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.discovery.Discovery;
import org.displayhub.api.discovery.Scan;
import org.jspecify.annotations.Nullable;

/** {@code display:scans}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scans",
        description = "Lists the running and recent scans, or cancels one.")
public final class ScansCommand extends ShellCommand {
    @Argument(name = "[text]", description = "Shows only the scans whose row holds these words", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--cancel", description = "Stop the scan with this id; what it found stays")
    @Completion(WordCompleter.class)
    @Nullable
    String cancel;

    @Override
    void run(Words words) {
        List<Scan> scans =
                cancel == null ? discovery().scans() : List.of(discovery().cancel(cancel));
        Predicate<String> wanted = words.filter();
        Table table = new Table("Scan", "Target", "State", "Progress", "Found", "Note");
        scans.stream()
                .map(ScansCommand::row)
                .filter(row -> wanted.test(String.join(" ", row)))
                .forEach(table::add);
        if (table.isEmpty()) {
            say("No scans. Start one with display:scan.");
        } else {
            table.print(screen());
        }
    }

    private static String[] row(Scan scan) {
        String target = scan.target().isEmpty() ? scan.kind().id() : scan.target();
        return new String[] {
            scan.id(),
            target,
            scan.state().id(),
            scan.done() + "/" + scan.total(),
            String.valueOf(scan.found()),
            scan.message()
        };
    }

    private Discovery discovery() {
        return part(Discovery.class, ScanCommand.FEATURE);
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        return discovery().scans().stream()
                .filter(scan -> scan.state() == Scan.State.RUNNING)
                .flatMap(scan -> Suggestions.of(scan.id(), scan.target()));
    }
}
