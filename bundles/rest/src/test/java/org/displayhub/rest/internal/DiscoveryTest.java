package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.displayhub.discovery.internal.DiscoveryService;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DiscoveryTest {
    private static final String ENTRY = """
            {"version": 1, "host": "127.0.0.1", "line": false, "ignored": false, "movedDisplay": "",
             "firstSeen": "2026-01-01T00:00:00Z", "lastSeen": "2026-01-02T00:00:00Z", "properties": {"name": "Hall"},
             "offers": [
              {"driver": "fake", "address": "127.0.0.1:1", "model": "", "needsPassword": true, "options": {"setId": 2}},
              {"driver": "other", "address": "127.0.0.1:2", "model": "big", "needsPassword": false, "options": {}}]}""";

    @RegisterExtension
    final TestApi api = new TestApi();

    private DiscoveryService discovery;

    @BeforeEach
    void install() {
        TestHub hub = api.hub;
        hub.documents().update("inbox", Map.of("found", ENTRY), List.of());
        Map<String, Object> settings = Map.of("expiryHours", 0, "targets", "127.0.0.1");
        discovery = new DiscoveryService(
                hub.displays(),
                hub.probes(),
                hub.transport(),
                hub.documents(),
                hub.events(),
                settings,
                InstantSource.system());
        api.parts.addAll(List.of(discovery, discovery.inbox()));
    }

    @AfterEach
    void uninstall() {
        discovery.close();
    }

    @Test
    void startsShowsAndCancelsAScan() {
        String id = api.post("/discovery/scans", "{'range': '127.0.5.0/28'}")
                .expect(202)
                .at("/id");
        assertThat(api.get("/discovery/scans").at("/0/total")).isEqualTo("16");
        assertThat(api.send(api.request("DELETE", "/discovery/scans/" + id, "")).at("/state"))
                .isNotEqualTo("running");
        assertThat(api.get("/discovery/scans/" + id).at("/target")).isEqualTo("127.0.5.0/28");
        api.get("/discovery/scans/none").expect(404);
    }

    @Test
    void namesTheFieldOfABadScan() {
        api.post("/discovery/scans", "{}").expectProblem(400, "range");
        api.post("/discovery/scans", "{'range': '127.0.0.0/8'}").expectProblem(400, "range");
        api.post("/discovery/scans", "{'range': '127.0.0.1', 'driver': 'fake'}").expectProblem(400, "driver");
        api.post("/discovery/scans", "{'line': '127.0.0.1'}").expectProblem(400, "line");
    }

    @Test
    void approvalTakesAnyFieldAndKeepsTheRest() {
        assertThat(api.get("/inbox").at("/0/alternatives/0/driver")).isEqualTo("other");
        api.post("/inbox/found/approve", "{'id': 'no good'}").expectProblem(400, "id");
        TestApi.Answer display = api.post(
                        "/inbox/found/approve",
                        "{'id': 'hall', 'password': 'secret', 'groups': ['north'], 'options': {'pollMs': 5000}}")
                .expect(201);
        assertThat(Stream.of("/id", "/label", "/groups/0", "/options/setId", "/options/pollMs", "/hasPassword")
                        .map(display::at))
                .containsExactly("hall", "Hall", "north", "2", "5000", "true");
        assertThat(display.text()).doesNotContain("secret");
        api.post("/inbox/found/approve", "").expect(404);
    }

    @Test
    void anAlternativeBringsItsAddressAndModel() {
        TestApi.Answer display =
                api.post("/inbox/found/approve", "{'driver': 'other'}").expect(201);
        assertThat(Stream.of("/id", "/address", "/model").map(display::at))
                .containsExactly("found", "127.0.0.1:2", "big");
    }

    @Test
    void ignoresTakesBackAndForgets() {
        api.post("/inbox/found/ignore", "").expect(200);
        assertThat(api.get("/inbox").json()).isEmpty();
        assertThat(api.get("/inbox?ignored=true").at("/0/id")).isEqualTo("found");
        assertThat(api.post("/inbox/found/unignore", "").at("/ignored")).isEqualTo("false");
        api.send(api.request("DELETE", "/inbox/found", "")).expect(204);
        api.get("/inbox/found").expect(404);
    }
}
