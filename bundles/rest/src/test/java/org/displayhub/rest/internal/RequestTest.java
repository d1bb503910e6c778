package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.rest.internal.TestApi.json;

import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What holds for every route. */
class RequestTest {
    private static final String COMMANDS = "/groups/all/commands";
    private static final String COMMAND = "{'channel': 'power', 'value': 'on'}";

    @RegisterExtension
    final TestApi api = new TestApi();

    @Test
    void everyRouteButHealthNeedsTheToken() {
        for (Route route : api.servlet.routes()) {
            Answer answer = api.send(api.anonymous(route.method(), route.path().replaceAll("[{}]", ""), "junk"));
            if (route.path().equals("/health")) {
                assertThat(answer.expect(200).json()).isEqualTo(json("{'status': 'up'}"));
            } else {
                assertThat(answer.expectProblem(401, "").header("WWW-Authenticate"))
                        .startsWith("Bearer");
            }
        }
    }

    @Test
    void theTokenIsCheckedFirst() {
        for (String path :
                List.of("", "/", "/nothing", "/health/../displays", "/health;x", "/displays?token=test-token")) {
            api.send(api.anonymous("GET", path, "")).expectProblem(401, "");
        }
        for (String method : List.of("POST", "OPTIONS", "TRACE", "PATCH")) {
            api.send(api.anonymous(method, "/health", "")).expectProblem(401, "");
        }
        api.send(api.anonymous("PUT", "/displays/a", "<a/>").header("Content-Type", "text/xml"))
                .expectProblem(401, "");
    }

    @Test
    void onlyTheWholeTokenAsABearerWillDo() {
        for (String header : List.of(
                "Bearer",
                "Bearer test-toke",
                "Bearer test-token2",
                "Bearer TEST-TOKEN",
                "Basic test-token",
                "test-token")) {
            Answer answer = api.send(api.anonymous("GET", "/displays", "").header("Authorization", header));
            assertThat(answer.expectProblem(401, "").text()).doesNotContain("test-toke");
        }
        api.send(api.anonymous("GET", "/displays", "").header("Authorization", "bearer  test-token"))
                .expect(200);
    }

    @Test
    void healthGivesTheStoresProblem() {
        api.overrides.put("problem", () -> Optional.of("The store is damaged."));
        Answer answer = api.send(api.anonymous("GET", "/health", "")).expectProblem(503, "");
        assertThat(answer.at("/detail")).isEqualTo("The store is damaged.");
    }

    @Test
    void unknownRoutesAndMethodsAreProblems() {
        api.get("/nothing").expectProblem(404, "");
        api.get("").expectProblem(404, "");
        assertThat(api.post("/displays/a", "{}").expectProblem(405, "").header("Allow"))
                .isEqualTo("GET, HEAD, PUT, DELETE");
        assertThat(api.get(COMMANDS).expectProblem(405, "").header("Allow")).isEqualTo("POST");
    }

    @Test
    void headAndATrailingSlashWork() {
        assertThat(api.send(api.request("HEAD", "/health", "")).expect(200).text())
                .isEmpty();
        assertThat(api.get("/displays/").expect(200).text()).isEqualTo("[]\n");
    }

    @Test
    void takesJsonHoweverCurlDeclaresIt() {
        api.send(api.request("POST", COMMANDS, COMMAND)).expect(200);
        for (String type : List.of("application/x-www-form-urlencoded", "Application/JSON; charset=utf-8")) {
            api.send(api.request("POST", COMMANDS + "?wait=false", COMMAND).header("Content-Type", type))
                    .expect(202);
        }
        api.post(COMMANDS, "\uFEFF" + COMMAND + "\r\n").expect(200);
    }

    @Test
    void refusesOtherTypesAndEncodings() {
        api.send(api.request("POST", COMMANDS, COMMAND).header("Content-Type", "text/xml"))
                .expectProblem(415, "");
        api.send(api.request("POST", COMMANDS, COMMAND).header("Content-Encoding", "gzip"))
                .expectProblem(415, "");
    }

    @Test
    void theBodyMayBeOneMebibyteAndNoMore() throws Exception {
        String full = COMMAND + " ".repeat(1024 * 1024 - COMMAND.length());
        api.post(COMMANDS, full).expect(200);
        assertThat(TestApi.readAll(api.raw("POST", COMMANDS, "Content-Length: 1048577\r\n\r\n{")))
                .startsWith("HTTP/1.1 413")
                .contains("application/problem+json", "1048576 bytes");
        assertThat(TestApi.readAll(
                        api.raw("POST", COMMANDS, "Transfer-Encoding: chunked\r\n\r\n100001\r\n" + full + " ")))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void malformedBodiesAreRefusedWithoutAnEcho() {
        for (String body : List.of(
                "",
                "null",
                "'hunter2'",
                "['hunter2']",
                "password=hunter2",
                "{'password': hunter2}",
                "{'password': 'hunter2",
                "{'password': 'a', 'hunter2' b'}",
                "{'password': 'hunter2\\x'}",
                "{'password': 'hunter2',}",
                "{'password': 'hunter2'} hunter2",
                "{'password': 'hunter2'} {}",
                "{'password': 'hunter2'}}",
                "{'password': 'hunter2', 'model': 1e99999999999}",
                "{'password': 'hunter2', 'model': " + "9".repeat(300) + "}",
                "{'password': 'hunter2', 'groups': [" + "0,".repeat(30_000) + "0]}",
                "{'password': 'hunter2', 'options': " + "[".repeat(40) + "]".repeat(40) + "}",
                "[".repeat(100_000),
                "\0\0\0{hunter2")) {
            assertThat(api.put("/displays/a", body).expectProblem(400, "").text())
                    .doesNotContain("hunter2");
        }
        assertThat(api.put("/displays/a", "{\n'a' 1}").at("/detail")).contains("line 2");
    }

    @Test
    void aDuplicateKeyIsNamed() {
        assertThat(api.put("/displays/a", "{'password': 'hunter2', 'password': 'hunter2'}")
                        .expectProblem(400, "password")
                        .text())
                .doesNotContain("hunter2");
        api.put("/displays/a", "{'options': {'setId': null, 'setId': 2}}").expectProblem(400, "options.setId");
        api.put("/displays/a", "{'options': {}, 'options': {'setId': 2}}").expectProblem(400, "options");
        api.put("/displays/a", "{'groups': [], 'groups': ['b']}").expectProblem(400, "groups");
    }

    @Test
    void slowSendersHoldNoThread() throws Exception {
        String body = COMMAND.replace('\'', '"');
        List<Socket> senders = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            senders.add(api.raw("POST", COMMANDS, "Content-Length: " + body.length() + "\r\n\r\n{"));
        }
        api.get("/health").expect(200);
        for (Socket sender : senders) {
            sender.getOutputStream().write(body.substring(1).getBytes(UTF_8));
            assertThat(TestApi.readAll(sender)).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void aBodyThatNeverEndsIsNotActedOn() throws Exception {
        String partial = "Content-Length: 999\r\n\r\n" + COMMAND.replace('\'', '"');
        Socket cut = api.raw("POST", COMMANDS, partial);
        cut.shutdownOutput();
        assertThat(TestApi.readAll(cut)).startsWith("HTTP/1.1 400");
        api.connector.setIdleTimeout(500);
        assertThat(TestApi.readAll(api.raw("POST", COMMANDS, partial))).startsWith("HTTP/1.1 408");
        assertThat(api.commandsSent).hasValue(0);
    }

    @Test
    void aBugIsA500ThatTellsNothing() {
        api.overrides.put("ids", () -> {
            throw new IllegalStateException("hunter2");
        });
        assertThat(api.get("/displays").expectProblem(500, "").text()).doesNotContain("hunter2");
    }
}
