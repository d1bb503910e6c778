package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BackupTest {
    private static final String FILE = "displayhub-settings: 1\nsettings:\n  volume: 7\n";

    @RegisterExtension
    final TestApi api = new TestApi();

    @BeforeEach
    void addHall() {
        api.add("hall");
    }

    @Test
    void aBackupGoesOntoAnotherDisplay() {
        api.add("lab");
        api.post("/displays/hall/commands", "{'channel': 'caption', 'value': 'Café'}");

        Answer file = api.get("/displays/hall/backup").expect(200);

        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"hall.yaml\"");
        assertThat(file.header("DisplayHub-Unread")).isEqualTo("0");
        api.post("/displays/lab/restore", file.text()).expect(200);
        assertThat(api.get("/displays/lab").at("/state/caption/value")).isEqualTo("Café");
    }

    @Test
    void aDryRunReportsEachSetting() {
        assertThat(api.post("/displays/hall/restore?dryRun=true", FILE + "  zoom: 2")
                        .json())
                .isEqualTo(json("""
                        {'display': 'hall', 'dryRun': true, 'complete': false, 'stopped': '', 'settings': [
                          {'channel': 'volume', 'line': 3, 'result': 'would-set', 'wanted': 7, 'before': 0, 'message': ''},
                          {'channel': 'zoom', 'line': 4, 'result': 'unsupported', 'wanted': '2', 'before': null,
                           'message': 'the display has no such channel'}]}"""));
    }

    @Test
    void refusalsNameTheirCause() {
        api.post("/displays/hall/restore?dry-run=true", FILE).expectProblem(400, "dry-run");
        api.post("/displays/hall/restore?dryRun", FILE).expectProblem(400, "dryRun");
        assertThat(api.post("/displays/hall/restore", FILE + "  volume: 8")
                        .expectProblem(400, "")
                        .text())
                .contains("line 4");
        assertThat(api.post("/displays/hall/restore", "# A display" + FILE.replace("\n", ""))
                        .expectProblem(400, "")
                        .text())
                .contains("--data-binary");
        api.get("/displays/nobody/backup").expectProblem(404, "");
        api.post("/displays/hall/commands", "{'channel': 'power', 'value': 'off'}");
        assertThat(api.get("/displays/hall/backup").expectProblem(409, "").text())
                .contains("standby");
    }

    @Test
    void withoutTheFeatureItSaysSo() {
        api.parts.clear();

        assertThat(api.get("/displays/hall/backup").expectProblem(503, "").text())
                .contains("displayhub-backup");
        api.post("/displays/hall/restore", FILE).expectProblem(503, "");
    }

    @Test
    void moreRestoresWaitThanTheServerHasThreads() {
        List<String> ids = IntStream.range(0, 20).mapToObj(i -> "d" + i).toList();
        ids.forEach(api::add);
        api.driver.writesHeld = true;

        List<CompletableFuture<Answer>> waiting = ids.stream()
                .map(id -> api.sendAsync(api.request("POST", "/displays/" + id + "/restore", FILE)))
                .toList();

        await().until(() -> ids.stream()
                .allMatch(id -> api.get("/displays/" + id).json().get("state").has("volume")));
        api.get("/displays/d0/backup").expectProblem(409, "");
        api.driver.writesHeld = false;
        assertThat(waiting).map(answer -> answer.join().at("/complete")).containsOnly("true");
    }
}
