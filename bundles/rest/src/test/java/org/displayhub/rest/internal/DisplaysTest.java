package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.displayhub.rest.internal.TestApi.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.displayhub.api.HubException;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplaysTest {
    @RegisterExtension
    final TestApi api = new TestApi();

    private Answer put(String id, String moreFields) {
        return api.put("/displays/" + id, "{'driver': 'fake', 'address': '" + api.address() + "'" + moreFields + "}");
    }

    @Test
    void addReplaceListAndDelete() {
        assertThat(put("hall", ", 'label': 'Hörsaal'").expect(201).header("Location"))
                .isEqualTo("/api/v1/displays/hall");
        assertThat(api.get("/displays/hall").at("/label")).isEqualTo("Hörsaal");
        assertThat(put("hall", "").expect(200).at("/label")).isEqualTo("hall");
        put("annex", "").expect(201);
        assertThat(api.get("/displays").json())
                .map(display -> display.get("id").asText())
                .containsExactly("annex", "hall");

        api.send(api.request("DELETE", "/displays/hall", "")).expect(204);
        api.send(api.request("DELETE", "/displays/hall", "")).expectProblem(404, "");
        api.get("/displays/hall").expectProblem(404, "");
        api.get("/displays/hall/channels").expectProblem(404, "");
    }

    @Test
    void aPutThatOnlyAddsReplacesNothing() {
        api.expectOneOfManyIsAdded("/displays/hall", "{'driver': 'fake', 'address': '" + api.address() + "'}");
    }

    @Test
    void whatGetGivesCanBePutBack() {
        put("hall", ", 'password': 'hunter2', 'groups': ['north'], 'options': {'setId': 7, 'pollMs': null}")
                .expect(201);
        api.post("/displays/hall/commands", "{'channel': 'volume', 'value': 12}");
        Answer got = api.get("/displays/hall");
        assertThat(got.at("/status")).isEqualTo("ONLINE");
        assertThat(got.at("/properties/vendor")).isEqualTo("Acme");
        assertThat(got.json().at("/state/volume/value")).isEqualTo(json("12"));
        assertThat(Instant.parse(got.at("/state/volume/updated"))).isAfter(Instant.EPOCH);

        Answer again = api.put("/displays/hall", got.text()).expect(200);
        assertThat(again.json().get("options")).isEqualTo(json("{'setId': 7}"));
        assertThat(again.json().get("groups")).isEqualTo(json("['north']"));
        assertThat(again.at("/hasPassword")).isEqualTo("true");
        assertThat(got.text() + again.text() + api.get("/displays").text()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                    | hunter2
            , 'password': 'other' | other
            , 'password': ''      | ""
            , 'password': null    | ""
            """)
    void aPasswordIsKeptUnlessMentioned(String field, String expected) {
        put("hall", ", 'password': 'hunter2'");
        assertThat(put("hall", field).at("/hasPassword")).isEqualTo("" + !expected.isEmpty());
        assertThat(api.post("/displays/hall/commands", "{'channel': 'password', 'action': 'get'}")
                        .at("/value"))
                .isEqualTo(expected);
    }

    @Test
    void aBadFieldIsNamedAndNothingChanges() {
        Map.of(
                        "'pasword': 'hunter2'",
                        "pasword",
                        "'password': ['hunter2']",
                        "password",
                        "'password': '" + "hunter2".repeat(40) + "'",
                        "password",
                        "'id': 'other'",
                        "id",
                        "'label': 7",
                        "label",
                        "'groups': 'north'",
                        "groups",
                        "'groups': [null]",
                        "groups",
                        "'options': []",
                        "options",
                        "'options': {'setId': 100}",
                        "options.setId")
                .forEach((field, name) -> assertThat(put("hall", ", " + field)
                                .expectProblem(400, name)
                                .text())
                        .doesNotContain("hunter2"));
        put("no%20spaces", "").expectProblem(400, "id");
        api.put("/displays/hall", "{'address': '127.0.0.1'}").expectProblem(400, "driver");
        api.put("/displays/hall", "{'driver': 'fake', 'address': null}").expectProblem(400, "address");
        assertThat(api.put("/displays/hall", "{'driver': 'fake', 'address': 'tcp://a:hunter2@127.0.0.1'}")
                        .expectProblem(400, "address")
                        .text())
                .doesNotContain("hunter2");
        assertThat(api.get("/displays").json()).isEmpty();
    }

    @Test
    void aDisplayCanBeAddedBeforeItsDriver() {
        api.put("/displays/hall", "{'driver': 'later', 'address': '" + api.address() + "'}")
                .expect(201);
        await().until(() -> api.get("/displays/hall").at("/statusDetail"), "HANDLER_MISSING_ERROR"::equals);
    }

    @ParameterizedTest
    @CsvSource({"CONFLICT, 409", "UNAVAILABLE, 503"})
    void theHubsRefusalsKeepTheirReason(HubException.Reason reason, int status) {
        for (String method : List.of("put", "remove")) {
            api.overrides.put(method, () -> {
                throw new HubException(reason, "Cause and remedy.");
            });
        }
        assertThat(put("hall", "").expectProblem(status, "").at("/detail")).isEqualTo("Cause and remedy.");
        api.send(api.request("DELETE", "/displays/hall", "")).expectProblem(status, "");
    }

    @Test
    void channelsDescribeTheirTypes() {
        api.add("hall");
        JsonNode channels =
                await().until(() -> api.get("/displays/hall/channels").json(), found -> !found.isEmpty());
        assertThat(channels).contains(json("""
                {'id': 'power', 'label': 'Power', 'category': 'power', 'kind': 'choice', 'actions': ['get', 'set'],
                 'options': [{'id': 'on', 'label': 'On'}, {'id': 'off', 'label': 'Off'}], 'open': false,
                 'min': null, 'max': null, 'unit': null, 'destructive': false}"""), json("""
                {'id': 'volume', 'label': 'Volume', 'category': 'audio', 'kind': 'number',
                 'actions': ['get', 'set', 'increment'], 'options': [], 'min': 0, 'max': 30, 'unit': 'dB',
                 'destructive': false}"""), json("""
                {'id': 'reset', 'label': 'Reset', 'category': 'setup', 'kind': 'action', 'actions': ['execute'],
                 'options': [], 'min': null, 'max': null, 'unit': null, 'destructive': true}"""));
        assertThat(channels.at("/2/format").asText()).isEqualTo("one line");
        assertThat(channels.at("/3/item/fields/1/options/0/id").asText()).isEqualTo("warning");
    }

    @Test
    void driversListTheirOptions() {
        Answer drivers = api.get("/drivers").expect(200);
        assertThat(drivers.at("/0/id")).isEqualTo("fake");
        assertThat(drivers.at("/0/active")).isEqualTo("true");
        assertThat(drivers.json().at("/0/options/0")).isEqualTo(json("""
                {'id': 'setId', 'description': 'Its place in the chain', 'default': 1, 'kind': 'number', 'options': [],
                 'min': 1, 'max': 99, 'unit': null}"""));
    }
}
