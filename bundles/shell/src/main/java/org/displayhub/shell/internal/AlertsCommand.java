package org.displayhub.shell.internal;

import java.util.List;
import java.util.function.Predicate;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.jspecify.annotations.Nullable;

/** {@code display:alerts}. */
@Service
@Command(scope = ShellCommand.SCOPE, name = "alerts", description = "Lists the alerts that stand, newest first.")
public final class AlertsCommand extends ShellCommand {
    static final String FEATURE = "displayhub-alerts";

    @Argument(name = "[text]", description = "Shows only the alerts whose row holds these words", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Override
    void run(Words words) {
        Predicate<String> wanted = words.filter();
        Table table = new Table("Raised", "Display", "Kind", "Severity", "Message").optional("Kind", "Severity");
        part(Alerts.class, FEATURE).list().stream()
                .map(AlertsCommand::row)
                .filter(row -> wanted.test(String.join(" ", row)))
                .forEach(table::add);
        if (table.isEmpty()) {
            say("No alerts. display:alert-settings shows what raises one.");
        } else {
            table.print(screen());
        }
    }

    private static String[] row(Alert alert) {
        return new String[] {
            LocalTimes.of(alert.raised()),
            alert.display(),
            alert.kind().id(),
            alert.severity().id(),
            alert.message()
        };
    }
}
