package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandsTest {
    private static final String HALL = "/displays/hall/commands";
    private static final String STEP = "{'channel': 'volume', 'action': 'increment', 'timeoutMs': 120000}";

    @RegisterExtension
    final TestApi api = new TestApi();

    @BeforeEach
    void addDisplay() {
        api.add("hall", "Étage 1+2; 50%");
    }

    @Test
    void waitsForTheOutcomeAndKeepsIt() {
        Answer answer = api.post(HALL, "{'channel': 'volume', 'value': 20.0}").expect(200);
        assertThat(answer.at("/outcome")).isEqualTo("done");
        assertThat(answer.json().get("value")).isEqualTo(json("20"));
        assertThat(api.get("/commands/" + answer.at("/id")).expect(200).json()).isEqualTo(answer.json());
        api.get("/commands/unknown").expectProblem(404, "");
    }

    @Test
    void carriesListsAndRecords() {
        String faults = "[{'part': 'fan', 'severity': 'error'}]";
        assertThat(api.post(HALL, "{'channel': 'faults', 'value': " + faults + "}")
                        .json()
                        .get("value"))
                .isEqualTo(json(faults));
    }

    @Test
    void aBadValueIsAnOutcome() {
        for (String value : List.of(
                "31",
                "1.5",
                "1e999999999",
                "99999999999999999999",
                "'loud'",
                "true",
                "null",
                "[null]",
                "{'a': null}",
                "[".repeat(20) + "]".repeat(20))) {
            assertThat(outcome("{'channel': 'volume', 'value': " + value + "}"))
                    .as(value)
                    .isEqualTo("invalid");
        }
        assertThat(outcome("{'channel': 'caption', 'value': '" + "x".repeat(5000) + "'}"))
                .isEqualTo("invalid");
        assertThat(outcome("{'channel': 'faults', 'value': [null]}")).isEqualTo("invalid");
        assertThat(outcome("{'channel': 'smell', 'value': 1}")).isEqualTo("unsupported");
    }

    @Test
    void aDestructiveCommandNeedsConfirmation() {
        assertThat(outcome("{'channel': 'reset', 'action': 'execute'}")).isEqualTo("invalid");
        assertThat(api.driver.performed).hasValue(0);
        assertThat(outcome("{'channel': 'reset', 'action': 'execute', 'confirm': true}"))
                .isEqualTo("done");
        assertThat(api.driver.performed).hasValue(1);
    }

    @Test
    void aMalformedCommandIsNeverQueued() {
        api.post(HALL, "{'value': 'on'}").expectProblem(400, "channel");
        Map.of(
                        "'action': 'toggle'", "action",
                        "'confirm': 'yes'", "confirm",
                        "'timeoutMs': 0", "timeoutMs",
                        "'timeoutMs': 1.5", "timeoutMs",
                        "'timeoutMs': '5'", "timeoutMs",
                        "'timeoutMs': 3600001", "timeoutMs",
                        "'timeout': 5", "timeout")
                .forEach((field, name) ->
                        api.post(HALL, "{'channel': 'power', " + field + "}").expectProblem(400, name));
        for (String query : List.of("?wait=maybe", "?wait", "?wait=true&wait=false")) {
            api.post(HALL + query, STEP).expectProblem(400, "wait");
        }
        assertThat(api.commandsSent).hasValue(0);
    }

    @Test
    void anUnknownTargetIsNotFound() {
        api.post("/displays/nobody/commands", STEP).expectProblem(404, "");
        api.post("/groups/nobody/commands", STEP).expectProblem(404, "");
    }

    @Test
    void withoutWaitingItCanBePolled() {
        api.driver.held = true;
        Answer accepted = api.post(HALL + "?wait=false", STEP).expect(202);
        String path = "/commands/" + accepted.at("/id");
        assertThat(accepted.header("Location")).isEqualTo("/api/v1" + path);
        assertThat(api.get(path).at("/pending")).isEqualTo("true");
        api.driver.held = false;
        await().until(() -> api.get(path).json().path("outcome").asText(), "done"::equals);
    }

    @Test
    void aGroupGivesOneResultADisplay() {
        api.add("annex");
        api.hub.displays().put(DisplayConfig.of("absent", "later", api.address()));
        CompletableFuture<Answer> waiting = api.sendAsync(api.request("POST", "/groups/all/commands", STEP));
        await().until(() -> api.driver.performed.get() == 2);
        assertThat(waiting).isNotDone();
        api.hub.displays().remove("absent");
        Answer all = waiting.join().expect(200);
        assertThat(all.json().get("results"))
                .map(result -> result.get("outcome").asText())
                .containsExactly("expired", "done", "done");

        Answer some = api.post("/groups/%C3%89tage%201+2%3B%2050%25/commands?wait=false", STEP)
                .expect(202);
        assertThat(some.json().get("results").fieldNames()).toIterable().containsExactly("hall");
        api.get("/commands/" + some.at("/results/hall/id")).expect(200);
    }

    @Test
    void hundredsWaitOnEightThreads() {
        api.driver.held = true;
        List<CompletableFuture<Answer>> waiting = IntStream.range(0, 400)
                .mapToObj(i -> api.sendAsync(api.request("POST", i % 2 == 0 ? HALL : "/groups/all/commands", STEP)))
                .toList();
        await().atMost(Duration.ofSeconds(50)).until(() -> api.commandsSent.get() == 400);
        api.get("/health").expect(200);
        assertThat(waiting).noneMatch(CompletableFuture::isDone);

        api.driver.held = false;
        assertThat(waiting)
                .allSatisfy(
                        answer -> assertThat(answer.join().expect(200).json().findValuesAsText("outcome"))
                                .containsExactly("done"));
        assertThat(api.driver.performed).hasValue(400);
    }

    @Test
    void aWaitOutlastsTheServersIdleTimeout() throws Exception {
        api.connector.setIdleTimeout(500);
        api.hub.displays().put(DisplayConfig.of("absent", "later", api.address()));
        Answer answer = api.post("/displays/absent/commands", "{'channel': 'power', 'value': 'on', 'timeoutMs': 1300}");
        assertThat(answer.expect(200).at("/outcome")).isEqualTo("expired");
    }

    @Test
    void aCommandRunsThoughItsClientLeft() throws Exception {
        api.driver.held = true;
        Socket client =
                api.raw("POST", HALL, "Content-Length: " + STEP.length() + "\r\n\r\n" + STEP.replace('\'', '"'));
        await().until(() -> api.commandsSent.get() == 1);
        client.close();
        api.driver.held = false;
        await().until(() -> api.driver.performed.get() == 1);
    }

    @Test
    void thoseWhoWaitAreToldWhenTheApiStops() {
        api.driver.held = true;
        CompletableFuture<Answer> waiting = api.sendAsync(api.request("POST", HALL, STEP));
        await().until(() -> api.commandsSent.get() == 1);
        api.servlet.close();
        assertThat(waiting.join().expectProblem(503, "").at("/detail")).contains("may still be carried out");
    }

    private String outcome(String command) {
        return api.post(HALL, command).expect(200).at("/outcome");
    }
}
