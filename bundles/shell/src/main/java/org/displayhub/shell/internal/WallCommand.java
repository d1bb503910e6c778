package org.displayhub.shell.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;
import org.displayhub.api.wall.Walls;
import org.jspecify.annotations.Nullable;

/** {@code display:wall}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "wall",
        description = "Joins displays into a video wall, or undoes one.",
        detailedDescription = """
                display:wall 2x2 wall-1 wall-2 wall-3 wall-4
                display:wall 2x2 --group wall --natural
                display:wall off --group wall""")
public final class WallCommand extends ShellCommand {
    private static final String OFF = "off";
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[xX×]([0-9]{1,9})");
    private static final int PROGRESS_SECONDS = 3;

    @Argument(
            name = "<columns>x<rows>|off <display>...",
            description = "The size, or off; then the displays, row by row from the top left",
            required = true,
            multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--group", description = "Take the displays of this group, in the order of their ids")
    @Completion(WordCompleter.class)
    @Nullable
    String group;

    @Option(name = "--natural", description = "Leave out the picture that would fall behind the frames")
    boolean natural;

    @Option(name = "--timeout", description = "Each command's deadline; else 30s, or up to 5m through a warm-up")
    @Nullable
    String timeout;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        Walls walls = part(Walls.class, "displayhub-wall");
        Duration limit = timeout == null ? null : Durations.parse("--timeout", timeout);
        String size = words.next("size");
        if (!size.equalsIgnoreCase(OFF)) {
            Walls.Layout layout = layout(size);
            List<String> ids = ids(walls, words);
            reportMade(layout, await(walls.make(layout, ids, limit, origin()), ids));
        } else if (natural) {
            throw failure("--natural does not go with off");
        } else {
            List<String> ids = ids(walls, words);
            reportUndone(await(walls.undo(ids, limit, origin()), ids));
        }
    }

    private Walls.Layout layout(String size) throws CommandException {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw failure(Texts.quote(size) + " is neither off nor a size such as 3x2, which is 3 columns by 2 rows");
        }
        return new Walls.Layout(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), natural);
    }

    private List<String> ids(Walls walls, Words words) throws CommandException {
        if (group != null) {
            if (words.hasMore()) {
                throw failure("give the displays or --group, not both");
            }
            return walls.members(group);
        }
        List<String> ids = new ArrayList<>();
        do {
            ids.add(display(words.next("display")).id());
        } while (words.hasMore());
        return ids;
    }

    private Walls.Report await(CompletionStage<Walls.Report> work, List<String> ids) throws InterruptedException {
        CompletableFuture<Walls.Report> report = work.toCompletableFuture();
        String told = "";
        while (true) {
            try {
                return report.get(PROGRESS_SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException stillRunning) {
                String news = Wording.conditions(
                        ids.stream().flatMap(id -> displays.find(id).stream()).toList());
                if (!news.equals(told)) {
                    remark("Waiting for the wall: " + news + (told.isEmpty() ? ". Ctrl-C stops waiting." : "."));
                    told = news;
                }
            } catch (InterruptedException e) {
                screen().remarkAbovePrompt("Stopped waiting. The work on the wall goes on.");
                throw e;
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void reportMade(Walls.Layout layout, Walls.Report report) throws CommandException {
        Table table = new Table("Display", "Tile", "Row", "Column", "Outcome", "Message");
        for (int i = 0; i < report.results().size(); i++) {
            Walls.Result result = report.results().get(i);
            table.add(
                    result.display(),
                    String.valueOf(i + 1),
                    String.valueOf(i / layout.columns() + 1),
                    String.valueOf(i % layout.columns() + 1),
                    result.outcome().id(),
                    result.message());
        }
        table.print(screen());
        conclude(report, "made");
    }

    private void reportUndone(Walls.Report report) throws CommandException {
        Table table = new Table("Display", "Outcome", "Message");
        report.results()
                .forEach(result -> table.add(result.display(), result.outcome().id(), result.message()));
        table.print(screen());
        conclude(report, "undone");
    }

    private void conclude(Walls.Report report, String verb) throws CommandException {
        if (!report.complete()) {
            throw failure("the wall is " + (report.done() == 0 ? "not " : "only partly ") + verb + ": " + report.done()
                    + " of " + report.results().size() + " displays done. It is safe to run the command again");
        }
        say("The wall is " + verb + ".");
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        if (before.isEmpty()) {
            return Suggestions.of(Stream.of("2x1", "2x2", "3x2", "3x3", "4x4", OFF));
        }
        return Suggestions.ids(displays)
                .filter(id -> group == null && !before.contains(id.value()))
                .filter(id -> Wording.channel(displays.channels(id.value()), "tile-mode")
                        .isPresent());
    }
}
