package org.displayhub.shell.internal;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.alerts.Alerts;
import org.jspecify.annotations.Nullable;

/** {@code display:alert-settings}. */
@Service
@Command(
        scope = ShellCommand.SCOPE,
        name = "alert-settings",
        description = "Shows or changes what raises an alert, and the webhook.",
        detailedDescription =
                "display:alert-settings --lamp-hours 3000 --offline 10m --webhook https://example.org/hook")
public final class AlertSettingsCommand extends ShellCommand {
    private static final String OFF = "off";

    @Argument(name = "[test]", description = "The word 'test' posts a test message to the webhook", multiValued = true)
    @Completion(WordCompleter.class)
    @Nullable
    List<Object> line;

    @Option(name = "--faults", description = "The least severity that raises an alert: warning, error or off")
    @Completion(WordCompleter.class)
    @Nullable
    String faults;

    @Option(name = "--lamp-hours", description = "Alert when a lamp is over so many hours, or off")
    @Nullable
    String lampHours;

    @Option(name = "--filter-hours", description = "Alert when a filter is over so many hours, or off")
    @Nullable
    String filterHours;

    @Option(name = "--offline", description = "Alert when a display is not online for so long, such as 10m, or off")
    @Nullable
    String offline;

    @Option(name = "--webhook", description = "The URL that alerts are posted to, or off")
    @Nullable
    String url;

    @Option(
            name = "--webhook-header",
            description = "A header for the posts, such as 'Authorization: Bearer x', or off")
    @Nullable
    String header;

    @Override
    void run(Words words) throws CommandException, InterruptedException {
        boolean test = words.hasMore();
        if (test && !words.last("word 'test'").equals("test")) {
            throw failure("only 'test' may follow the options; put text with spaces in quotes");
        }
        Alerts alerts = part(Alerts.class, AlertsCommand.FEATURE);
        Alerts.Update update = new Alerts.Update(
                faults == null
                        ? null
                        : OptionValues.choice("--faults", faults, Alerts.Faults.values(), Alerts.Faults::id),
                hours("--lamp-hours", lampHours),
                hours("--filter-hours", filterHours),
                offlineSeconds(),
                OFF.equals(url) ? "" : url,
                OFF.equals(header) ? "" : header);
        if (!update.equals(new Alerts.Update(null, null, null, null, null, null))) {
            alerts.configure(update);
        }
        show(alerts.thresholds(), alerts.webhook());
        if (test) {
            test(alerts);
        }
    }

    private static @Nullable Integer hours(String option, @Nullable String text) throws CommandException {
        if (text == null) {
            return null;
        }
        return text.equals(OFF) ? 0 : (int) OptionValues.number(option, text, 0, Alerts.MAX_HOURS);
    }

    private @Nullable Integer offlineSeconds() throws CommandException {
        if (offline == null) {
            return null;
        } else if (offline.equals(OFF) || offline.equals("0")) {
            return 0;
        }
        long seconds = Durations.parse("--offline", offline).toSeconds();
        if (seconds < 1 || seconds > Alerts.MAX_OFFLINE_SECONDS) {
            throw failure("--offline: must be from 1s to " + Alerts.MAX_OFFLINE_SECONDS / 3600 + "h, or off");
        }
        return (int) seconds;
    }

    private void show(Alerts.Thresholds thresholds, Alerts.Webhook webhook) {
        Table table = new Table("Setting", "Value");
        table.add("Faults", thresholds.faults().id());
        table.add("Lamp hours", limit(thresholds.lampHours(), " h"));
        table.add("Filter hours", limit(thresholds.filterHours(), " h"));
        table.add("Offline", limit(thresholds.offlineSeconds(), " s"));
        if (webhook.host().isEmpty()) {
            table.add("Webhook", OFF);
        } else {
            table.add("Webhook", webhook.host() + (webhook.hasHeader() ? ", with a header" : ""));
            table.add("Messages", webhook.waiting() + " waiting, " + webhook.dropped() + " dropped");
        }
        if (!webhook.problem().isEmpty()) {
            table.add("Problem", webhook.problem());
        }
        table.printWithoutHeaders(screen());
    }

    private static String limit(int number, String unit) {
        return number == 0 ? OFF : "over " + number + unit;
    }

    private void test(Alerts alerts) throws CommandException, InterruptedException {
        try {
            Alerts.Delivery delivery =
                    alerts.testWebhook().toCompletableFuture().get();
            if (!delivery.delivered()) {
                throw failure("the test was not delivered: " + delivery.message());
            }
            say("Delivered: " + delivery.message() + ".");
        } catch (ExecutionException e) {
            throw failure("the test was not delivered");
        }
    }

    @Override
    Stream<Candidate> suggest(List<String> before) {
        return before.isEmpty() ? Suggestions.of("test", "") : Stream.empty();
    }

    @Override
    Stream<Candidate> suggest(String option, List<String> before) {
        return option.equals("--faults")
                ? Stream.of(Alerts.Faults.values()).flatMap(least -> Suggestions.of(least.id(), ""))
                : Stream.empty();
    }
}
