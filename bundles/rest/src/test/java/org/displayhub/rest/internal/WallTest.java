package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WallTest {
    private static final String PAIR = "{'columns': 2, 'rows': 1, 'natural': true, 'group': 'pair'}";

    @RegisterExtension
    final TestApi api = new TestApi();

    @BeforeEach
    void addPair() {
        api.add("tile-9", "pair");
        api.add("tile-10", "pair");
    }

    @Test
    void theBodyThatMadeAWallUndoesIt() {
        assertThat(api.post("/walls", PAIR).expect(200).json()).isEqualTo(json("""
                {'complete': true, 'displays': ['tile-9', 'tile-10'], 'results': {
                  'tile-9': {'outcome': 'done', 'message': ''}, 'tile-10': {'outcome': 'done', 'message': ''}}}"""));
        Answer right = api.get("/displays/tile-10");
        assertThat(right.json().at("/state/tile-mode/value")).isEqualTo(json("{'columns': 2, 'rows': 1}"));
        assertThat(right.at("/state/tile-id/value")).isEqualTo("2");
        assertThat(right.at("/state/tile-natural/value")).isEqualTo("true");

        assertThat(api.post("/walls/undo", PAIR).expect(200).at("/complete")).isEqualTo("true");
        assertThat(api.get("/displays/tile-10").at("/state/tile-mode/value/columns"))
                .isEqualTo("1");
    }

    @Test
    void aWallThatFailedIsNotComplete() {
        api.driver.writesHeld = true;

        Answer answer =
                api.post("/walls", "{'columns': 1, 'rows': 2, 'displays': ['tile-10', 'tile-9'], 'timeoutMs': 50}");

        assertThat(answer.expect(200).at("/complete")).isEqualTo("false");
        assertThat(answer.at("/displays/0")).isEqualTo("tile-10");
        assertThat(answer.at("/results/tile-9/message")).startsWith("tile-mode: ");
    }

    @Test
    void refusalsNameTheirCause() {
        api.post("/walls", "{'rows': 2, 'group': 'pair'}").expectProblem(400, "columns");
        api.post("/walls", "{'columns': 2, 'rows': 16, 'group': 'pair'}").expectProblem(400, "rows");
        api.post("/walls", "{'columns': 2, 'rows': 2, 'group': 'pair'}").expectProblem(400, "displays");
        api.post("/walls", PAIR.replace("natural", "naturel")).expectProblem(400, "naturel");
        api.post("/walls/undo", "{}").expectProblem(400, "displays");
        api.post("/walls/undo", "{'group': 'pair', 'displays': ['tile-9']}").expectProblem(400, "displays");
        api.post("/walls/undo", "{'group': 'none'}").expectProblem(404, "");
        api.post("/walls/undo", "{'displays': ['none']}").expectProblem(404, "");
        api.parts.clear();
        assertThat(api.post("/walls", PAIR).expectProblem(503, "").text()).contains("displayhub-wall");
    }

    @Test
    void moreWallsWaitThanTheServerHasThreads() {
        List<String> ids = IntStream.range(0, 12).mapToObj(i -> "tile-a" + i).toList();
        ids.forEach(api::add);
        api.driver.writesHeld = true;

        List<CompletableFuture<Answer>> answers = ids.stream()
                .map(id -> api.sendAsync(api.request("POST", "/walls/undo", "{'displays': ['" + id + "']}")))
                .toList();
        await().atMost(Duration.ofSeconds(20)).until(() -> api.commandsSent.get() == ids.size());
        api.post("/walls/undo", "{'displays': ['tile-a0']}").expectProblem(409, "");
        api.driver.writesHeld = false;

        assertThat(answers).allMatch(answer -> answer.join().at("/complete").equals("true"));
    }
}
