package org.displayhub.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Address;
import org.displayhub.api.Display;
import org.displayhub.api.spi.Transport;
import org.jspecify.annotations.Nullable;

/** {@code display:ports}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "ports",
        description = "Lists this machine's serial ports, and the displays on each.")
public final class PortsCommand extends ShellCommand {
    private static final String SCHEME = "serial://";

    @Argument(name = "text", description = "Shows only the ports whose row holds these words", multiValued = true)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        List<String> wanted =
                line == null ? List.of() : line.stream().map(String::valueOf).toList();
        Map<String, List<String>> users = usersByPort();
        List<List<String>> rows = new ArrayList<>();
        for (Transport.Port port : ports()) {
            List<String> names = port.names();
            List<String> ids = new ArrayList<>();
            names.forEach(name -> ids.addAll(users.getOrDefault(name, List.of())));
            names.forEach(users::remove);
            String device = names.get(names.size() - 1);
            rows.add(List.of(SCHEME + names.get(0), device, port.description(), String.join(", ", ids)));
        }
        users.forEach((name, ids) -> rows.add(List.of(SCHEME + name, "", "not detected", String.join(", ", ids))));

        Table table = new Table("Address", "Device", "Description", "Displays");
        rows.stream()
                .filter(row -> wanted.stream().allMatch(String.join(" ", row)::contains))
                .forEach(row -> table.add(row.toArray(String[]::new)));
        if (table.isEmpty()) {
            say("No serial port was found.");
        } else {
            table.print(screen());
        }
    }

    private List<Transport.Port> ports() throws CommandException, InterruptedException {
        try {
            return part(Transport.class, "displayhub-base").ports().get();
        } catch (ExecutionException e) {
            throw failure(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
        }
    }

    private Map<String, List<String>> usersByPort() {
        Map<String, List<String>> users = new TreeMap<>();
        for (Display display : displays.list()) {
            try {
                if (Address.parse(display.config().address(), 1, Address.Line.of(9600))
                        instanceof Address.Serial serial) {
                    users.computeIfAbsent(serial.port(), port -> new ArrayList<>())
                            .add(display.id());
                }
            } catch (IllegalArgumentException malformed) {
                // It names no port, and the display's status says so.
            }
        }
        return users;
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return Stream.empty();
    }
}
