package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A scene from the prompt, run by REST and by a schedule, and both kept while their bundle is stopped. */
@DisabledOnOs(OS.WINDOWS)
class AutomationIT {
    @Test
    void runsScenesByHandAndByTheClock(@TempDir Path scratch) throws Exception {
        try (Hub hub = new Hub(scratch);
                Projector projector = new Projector("--warm-up", "200ms")) {
            Api api = hub.start();
            api.call("PUT", "/displays/hall", Map.of("driver", "pjlink", "address", projector.address()));
            hub.console("display:scene-add lecture hall power on then input 32");
            JsonNode run = api.call("POST", "/scenes/lecture/run", null);
            assertThat(run.at("/results/hall/steps").findValuesAsText("outcome"))
                    .containsExactly("done", "done");

            hub.console("display:scene-add other --group all input 31");
            assertThat(hub.console("display:schedule often other '* * * * * *' --zone Asia/Tokyo"))
                    .contains("+09:00");
            eventually()
                    .until(() -> api.get("/schedules/often")
                            .path("lastOutcome")
                            .asText()
                            .equals("done"));
            assertThat(api.get("/displays/hall").at("/state/input/value").asText())
                    .isEqualTo("31");

            hub.console("bundle:stop org.displayhub.automation");
            assertThat(api.request("GET", "/scenes", null).statusCode()).isEqualTo(503);
            hub.console("bundle:start org.displayhub.automation");
            eventually().until(() -> api.request("GET", "/scenes", null).statusCode() == 200);
            assertThat(api.get("/scenes").findValuesAsText("id")).containsExactly("lecture", "other");
            assertThat(api.get("/schedules/often").path("lastRun").asText()).endsWith("+09:00");
            assertThat(hub.log()).doesNotContain("| ERROR");
        }
    }
}
