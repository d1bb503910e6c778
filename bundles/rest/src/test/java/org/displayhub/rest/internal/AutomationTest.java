package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.displayhub.automation.internal.Automation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AutomationTest {
    private static final String SCENE = "{'steps': [{'group': 'attic', 'channel': 'power', 'value': 'on'}]}";

    @RegisterExtension
    final TestApi api = new TestApi();

    private final Automation automation = new Automation(
            api.hub.displays(), api.hub.documents(), api.hub.events(), () -> Instant.parse("2027-03-27T12:00:00Z"));

    @BeforeEach
    void install() {
        api.parts.addAll(List.of(automation.scenes(), automation.schedules()));
    }

    @AfterEach
    void uninstall() {
        automation.close();
    }

    @Test
    void keepsAndRunsAScene() {
        String written = api.put("/scenes/s", SCENE).expect(201).text();
        api.put("/scenes/s", written).expect(200);
        assertThat(api.get("/scenes").json()).containsExactly(TestApi.parse(written));
        TestApi.Answer run = api.post("/scenes/s/run", "").expect(200);
        assertThat(run.at("/results/group:attic/steps/0/outcome")).isEqualTo("invalid");
        api.post("/scenes/s/run?wait=false", "").expect(202);
        api.post("/scenes/s/stop", "").expect(204);
        api.post("/scenes/other/run", "").expectProblem(404, "");
    }

    @Test
    void aPutThatOnlyAddsReplacesNothing() {
        api.expectOneOfManyIsAdded("/scenes/s", SCENE);
        api.expectOneOfManyIsAdded("/schedules/n", "{'cron': '0 8 * * *', 'scene': 's'}");
    }

    @Test
    void namesTheFieldAtFault() {
        api.put("/scenes/s", "{}").expectProblem(400, "steps");
        api.put("/scenes/s", "{'steps': [1]}").expectProblem(400, "steps.0");
        api.put("/scenes/s", "{'id': 't', 'steps': []}").expectProblem(400, "id");
        api.put("/scenes/s", SCENE.replace("'value'", "'valeu'")).expectProblem(400, "steps.0.valeu");
        api.put("/scenes/s", SCENE.replace("'group'", "'display': 'a', 'group'"))
                .expectProblem(400, "steps.0.display");
        api.put("/scenes/s", SCENE.replace("'on'", "[[[[[[[[[[1]]]]]]]]]]")).expectProblem(400, "steps.0.value");
        api.put("/schedules/s", "{'cron': '0 8 * * *', 'scene': 's'}").expectProblem(400, "scene");
        api.post("/schedules/preview", "{'cron': '0 8 * * *', 'zone': 'Mars'}").expectProblem(400, "zone");
    }

    @Test
    void keepsASchedule() {
        api.put("/scenes/s", SCENE).expect(201);
        TestApi.Answer added = api.put("/schedules/n", "{'cron': '30 2 * * *', 'zone': 'Europe/Berlin', 'scene': 's'}")
                .expect(201);
        assertThat(added.at("/nextRuns/0")).isEqualTo("2027-03-28T03:00:00+02:00");
        api.put("/schedules/n", added.text()).expect(200);
        assertThat(api.post("/schedules/preview", "{'cron': '0 8 * * *', 'zone': 'UTC'}")
                        .at("/nextRuns/0"))
                .isEqualTo("2027-03-28T08:00:00Z");
        api.send(api.request("DELETE", "/scenes/s", "")).expectProblem(409, "");
        api.send(api.request("DELETE", "/schedules/n", "")).expect(204);
        api.send(api.request("DELETE", "/scenes/s", "")).expect(204);
    }

    @Test
    void namesTheFeatureThatIsMissing() {
        api.parts.clear();
        assertThat(api.get("/schedules").expect(503).text()).contains("displayhub-automation");
    }
}
