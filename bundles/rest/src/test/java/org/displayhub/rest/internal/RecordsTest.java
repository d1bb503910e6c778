package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.alerts.internal.AlertService;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.history.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RecordsTest {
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

    @RegisterExtension
    final TestApi api = new TestApi();

    @Test
    void settingsChangeOneByOneAndGiveNoSecretBack() {
        api.get("/alerts").expectProblem(503, "");
        try (AlertService alerts = new AlertService(api.hub.displays(), api.hub.documents(), api.hub.events())) {
            api.parts.add(alerts);
            assertThat(api.get("/alerts").expect(200).json()).isEmpty();
            api.post("/alerts/webhook/test", "").expectProblem(409, "");
            api.put("/alerts/settings", "{'webhookUrl': 'http://127.0.0.1:1/s3cret', 'webhookHeader': 'Key: s3cret'}")
                    .expect(200);
            String shown = api.put("/alerts/settings", "{'faults': 'error', 'lampHours': 3000}")
                    .expect(200)
                    .text();
            assertThat(api.put("/alerts/settings", shown).expect(200).json())
                    .isEqualTo(api.get("/alerts/settings").json())
                    .isEqualTo(json("""
                            {'faults': 'error', 'lampHours': 3000, 'filterHours': 0, 'offlineSeconds': 300, 'webhook':
                              {'host': 'http://127.0.0.1:1', 'hasHeader': true, 'waiting': 0, 'dropped': 0, 'problem': ''}}"""));
            api.put("/alerts/settings", "{'faults': 'all'}").expectProblem(400, "faults");
            api.put("/alerts/settings", "{'lampHours': -1}").expectProblem(400, "lampHours");
            api.put("/alerts/settings", "{'webhookUrl': 'hook'}").expectProblem(400, "webhookUrl");
        }
    }

    @Test
    void theHistoryTakesFiltersAndShowsEachKind() {
        List<History.Query> asked = new CopyOnWriteArrayList<>();
        api.parts.add((History) query -> {
            asked.add(query);
            return ENTRIES;
        });
        assertThat(api.get("/history?display=&kind=&before=&limit=").expect(200).json())
                .isEqualTo(json("""
                [{'id': 3, 'time': '1970-01-01T00:00:00Z', 'kind': 'gap', 'display': '', 'lost': 7,
                  'message': '7 entries are missing: the store did not keep up'},
                 {'id': 2, 'time': '1970-01-01T00:00:00Z', 'kind': 'status', 'display': 'hall', 'status': 'OFFLINE',
                  'statusDetail': 'COMMUNICATION_ERROR', 'statusMessage': 'no answer'},
                 {'id': 1, 'time': '1970-01-01T00:00:00Z', 'kind': 'command', 'display': 'hall', 'command': 'c-1',
                  'origin': 'mqtt', 'channel': 'volume', 'action': 'set', 'value': 5, 'withheld': false,
                  'outcome': 'done', 'message': ''}]"""));
        api.get("/history?display=hall&kind=command&origin=token%3Aa&outcome=expired&before=9&limit=5")
                .expect(200);
        assertThat(asked)
                .containsExactly(
                        History.Query.latest(100),
                        new History.Query("hall", History.Kind.COMMAND, "token:a", Outcome.EXPIRED, 9L, 5));
        for (String mistake :
                List.of("limit=0", "limit=4294967297", "before=x", "kind=alert", "outcome=ok", "since=1")) {
            api.get("/history?" + mistake).expectProblem(400, mistake.split("=", 2)[0]);
        }
    }

    @Test
    void wallsAndBackupsCarryTheTokensName() {
        api.add("tile-1");
        List<String> origins = new CopyOnWriteArrayList<>();
        api.hub.displays().subscribe(event -> {
            if (event instanceof HubEvent.CommandEnded ended) {
                origins.add(ended.command().origin());
            }
        });
        api.post("/walls/undo", "{'displays': ['tile-1']}").expect(200);
        api.get("/displays/tile-1/backup");
        api.hub.displays().send("tile-1", Command.get("power").by("last"));
        await().atMost(Duration.ofSeconds(30)).until(() -> origins.contains("last"));
        assertThat(origins).containsOnly("token:admin", "last");
    }
}
