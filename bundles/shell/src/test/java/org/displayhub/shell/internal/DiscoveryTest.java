package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.displayhub.discovery.internal.DiscoveryService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DiscoveryTest extends ShellFixture {
    private static final String ENTRY = """
            {"version": 1, "host": "127.0.0.1", "line": false, "ignored": false, "movedDisplay": "",
             "firstSeen": "2026-01-01T00:00:00Z", "lastSeen": "2026-01-02T00:00:00Z", "properties": {"name": "Hall"},
             "offers": [
              {"driver": "fake", "address": "127.0.0.1:1", "model": "", "needsPassword": true, "options": {"setId": 2}},
              {"driver": "other", "address": "127.0.0.1:2", "model": "big", "needsPassword": false, "options": {}}]}""";

    private DiscoveryService discovery;

    @BeforeEach
    void install() {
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
        console.install(discovery);
        console.install(discovery.inbox());
    }

    @AfterEach
    void uninstall() {
        discovery.close();
    }

    @Test
    void listsAndApproves() throws Exception {
        assertThat(run("display:inbox")).contains("found|Hall|fake|127.0.0.1:1||other|needs a password");
        assertThat(console.complete("display:approve ")).contains("found");
        assertThat(run("display:approve found hall --password secret --groups north --no-wait"))
                .contains("Added hall");
        assertThat(hall().hasPassword()).isTrue();
        assertThat(hall().config().options()).containsKey("setId");
        assertFails("display:approve found").contains("no entry");
    }

    @Test
    void ignoresTakesBackAndForgets() throws Exception {
        run("display:ignore found");
        assertThat(run("display:inbox")).contains("No entries");
        assertThat(run("display:inbox --ignored")).contains("found|Hall");
        run("display:ignore found --undo");
        assertThat(run("display:inbox hall")).contains("found|Hall");
        run("display:forget found");
        assertThat(discovery.inbox().list()).isEmpty();
    }

    @Test
    void aScanSaysWhyItFails() throws Exception {
        assertFails("display:scan").contains("exactly one");
        assertFails("display:scan 127.0.0.0/8").contains("at most 65536");
        assertFails("display:scan 127.0.5.1 127.0.5.4 - 6").contains("no driver that is installed");
        assertThat(run("display:scans")).contains("127.0.5.1,127.0.5.4-6|failed|0/4");
    }
}
