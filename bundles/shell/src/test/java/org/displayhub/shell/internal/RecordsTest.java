package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.alerts.internal.AlertService;
import org.displayhub.api.Action;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.history.History;
import org.junit.jupiter.api.Test;

class RecordsTest extends ShellFixture {
    private static final List<History.Entry> ENTRIES = List.of(
            new History.Entry(3, new History.Gap(Instant.EPOCH, 7)),
            new History.Entry(2, new History.Became(Instant.EPOCH, "hall", Status.unreachable("no answer"))),
            new History.Entry(
                    1,
                    new History.Commanded(
                            Instant.EPOCH,
                            "hall",
                            "c-1",
                            "mqtt",
                            "volume",
                            Action.SET,
                            Value.of(5),
                            false,
                            Outcome.DONE,
                            "")));

    @Test
    void changesTheAlertSettingsAndHidesTheWebhook() throws Exception {
        assertFails("display:alerts").contains("displayhub-alerts");
        try (AlertService alerts = new AlertService(displays, hub.documents(), hub.events())) {
            console.install(alerts);
            assertThat(run("display:alerts")).contains("No alerts");
            assertFails("display:alert-settings test").contains("no webhook");
            String line = "display:alert-settings --faults error --lamp-hours 3000 --offline 10m"
                    + " --webhook 'http://127.0.0.1:1/s3cret' --webhook-header 'Key: s3cret'";
            assertThat(run(line))
                    .contains("over 3000 h", "http://127.0.0.1:1, with a header")
                    .doesNotContain("s3cret");
            assertThat(alerts.thresholds()).isEqualTo(new Alerts.Thresholds(Alerts.Faults.ERROR, 3000, 0, 600));

            assertThat(PasswordGuard.mask(line)).doesNotContain("s3cret");
            console.enter(line);
            assertThat(console.editor().getHistory().size()).isZero();

            assertFails("display:alert-settings --offline 500ms").contains("--offline");
            assertFails("display:alert-settings --lamp-hours many").contains("--lamp-hours");
            run("display:alert-settings --webhook off --offline off");
            assertThat(alerts.webhook().host()).isEmpty();
            assertThat(alerts.thresholds().offlineSeconds()).isZero();
        }
    }

    @Test
    void listsTheHistory() throws Exception {
        List<History.Query> asked = new ArrayList<>();
        console.install((History) query -> {
            asked.add(query);
            return ENTRIES;
        });
        assertThat(run("display:history"))
                .contains("hall|mqtt|set volume 5|done", "offline||no answer", "7 entries are missing");
        run("display:history hall --kind command --origin mqtt --outcome expired --before 9 --limit 5");
        assertThat(asked)
                .containsExactly(
                        History.Query.latest(30),
                        new History.Query("hall", History.Kind.COMMAND, "mqtt", Outcome.EXPIRED, 9L, 5));
        assertFails("display:history --limit 1001").contains("from 1 to 1000");
    }
}
