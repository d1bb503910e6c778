package org.displayhub.shell.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.discovery.Discovery;
import org.displayhub.api.discovery.Scan;
import org.jspecify.annotations.Nullable;

/** {@code display:scan}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "scan",
        description = "Looks for devices, and puts them in the inbox.",
        detailedDescription = """
                display:scan 192.0.2.0/24
                display:scan --search
                display:scan --line /dev/ttyUSB0 --driver lg""")
public final class ScanCommand extends ShellCommand {
    static final String FEATURE = "displayhub-discovery";
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final int GLANCES_PER_REMARK = 50;

    @Argument(
            name = "[range]...",
            description = "Such as 192.0.2.0/24, 192.0.2.10-40 or 192.0.2.10; up to a /16 in all",
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--search", description = "Call for devices by broadcast, and listen for their announcements")
    boolean search;

    @Option(name = "--line", description = "Probe this serial port, or this port of a serial server")
    @Nullable
    String serial;

    @Option(name = "--driver", description = "With --line: the only driver to try")
    @Completion(WordCompleter.class)
    String driver = "";

    @Option(name = "--no-wait", description = "Return at once; see display:scans")
    boolean noWait;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        Discovery discovery = part(Discovery.class, FEATURE);
        Scan started = start(discovery, words);
        if (noWait) {
            say("Started scan " + started.id() + "; see display:scans.");
            return;
        }
        Scan scan = await(discovery, started);
        if (scan.state() == Scan.State.FAILED) {
            throw failure(scan.message());
        } else if (!scan.message().isEmpty()) {
            remark("Note: " + scan.message());
        }
        say("Scan " + scan.state().id() + ": " + scan.found()
                + " found. Those that are not displays yet are in display:inbox.");
    }

    private Scan start(Discovery discovery, Words words) throws CommandException {
        if (Stream.of(words.hasMore(), search, serial != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw failure("give exactly one of a range, --search and --line");
        } else if (serial != null) {
            return discovery.probeLine(serial, driver);
        } else if (!driver.isEmpty()) {
            throw failure("--driver goes only with --line");
        }
        return search
                ? discovery.search()
                : discovery.scan(words.rest("range").replaceAll(" ?- ?", "-").replaceAll("[, ]+", ","));
    }

    private Scan await(Discovery discovery, Scan started) throws InterruptedException {
        Scan scan = started;
        try {
            for (int glances = 1; scan.state() == Scan.State.RUNNING; glances++) {
                if (glances % GLANCES_PER_REMARK == 0) {
                    remark(scan.done() + " of " + scan.total() + ", " + scan.found() + " found. Ctrl-C cancels.");
                }
                Thread.sleep(GLANCE.toMillis());
                scan = discovery.get(scan.id());
            }
            return scan;
        } catch (InterruptedException ctrlC) {
            discovery.cancel(scan.id());
            throw ctrlC;
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        return option.equals("--driver") ? Suggestions.drivers(displays) : Stream.empty();
    }
}
