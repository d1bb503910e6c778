package org.displayhub.shell.internal;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Reading;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/** {@code display:show}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "show",
        description = "Shows a display's settings, status and last known values.")
public final class ShowCommand extends ShellCommand {
    /** A backup leaves hundreds of values known, which would push the status off the screen. */
    private static final int MANY = 30;

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

    @Argument(name = "<display>", description = "A display's id", required = true, multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--all", description = "Show every known value, however many there are")
    boolean all;

    @Override
    void run(Words words) throws CommandException {
        Display display = display(words.last("display"));
        Table facts = new Table("", "");
        facts(display).forEach((name, fact) -> facts.add(name, fact));
        facts.printWithoutHeaders(screen());

        List<Channel> channels = displays.channels(display.id());
        Table state = new Table("Channel", "Value", "Updated");
        boolean brief = !all && display.state().size() > MANY;
        int hidden = 0;
        for (Map.Entry<String, Reading> known : display.state().entrySet()) {
            String id = known.getKey();
            if (brief && !isPolled(channels, id)) {
                hidden++;
            } else {
                state.add(
                        id,
                        Wording.reading(display, channels, id),
                        TIME.format(known.getValue().updated()));
            }
        }
        if (!state.isEmpty()) {
            say("");
            state.print(screen());
        }
        if (hidden > 0) {
            remark("--all shows " + hidden + " more values.");
        }
    }

    private static boolean isPolled(List<Channel> channels, String id) {
        return Wording.channel(channels, id)
                .filter(channel -> !channel.pollEvery().isZero())
                .isPresent();
    }

    private static Map<String, String> facts(Display display) {
        DisplayConfig config = display.config();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Id", config.id());
        facts.put("Label", config.label());
        facts.put("Status", Wording.conditionAndCause(display));
        facts.put("Driver", config.driver());
        facts.put("Address", config.address());
        facts.put("Model", config.model());
        facts.put("Password", display.hasPassword() ? "set" : "none");
        facts.put("Groups", String.join(", ", config.groups()));
        config.options().forEach((name, value) -> facts.put("Option " + name, Wording.value(ValueType.TEXT, value)));
        facts.put("Defined in", display.source() == Display.Source.STORE ? "the store" : "a configuration file");
        display.properties().forEach((name, value) -> facts.put("Device " + name, value));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }
}
