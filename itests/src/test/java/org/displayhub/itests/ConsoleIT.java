package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The web console in Chromium. All cases share one browser, and one hub with the demo. */
class ConsoleIT {
    private static Hub hub;
    private static Api api;
    private static Browser browser;

    private final Simulator simulator = new Simulator();
    private final List<String> added = new ArrayList<>();

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        Browser.require();
        hub = new Hub(scratch);
        api = hub.start();
        hub.console("feature:install displayhub-demo");
        browser = new Browser(hub.port());
    }

    @AfterAll
    static void stop() throws Exception {
        try {
            if (browser != null) {
                browser.close();
            }
        } finally {
            if (hub != null) {
                hub.close();
            }
        }
    }

    @BeforeEach
    void signIn() {
        browser.signIn(api.token());
    }

    @AfterEach
    void tidyUpAndSeeThatNoScriptFailed() throws Exception {
        try (simulator) {
            for (String id : added) {
                api.request("DELETE", "/displays/" + id, null);
            }
        }
        browser.resize(1280, 900);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void signsInByLinkOrFormUntilTheTokenIsRevoked() throws Exception {
        assertThat(browser.driver().getCurrentUrl()).endsWith("/#/");
        browser.driver().navigate().refresh();
        browser.sees("main", "Lecture hall");

        browser.click("Sign out");
        assertThat(browser.script("return sessionStorage.length + localStorage.length + document.cookie"))
                .isEqualTo("0");
        browser.type("Token", "wrong", Keys.ENTER);
        browser.sees("[role=alert]", "does not know that token");
        browser.type("Token", token("porter", "operator"), Keys.ENTER);
        browser.sees(".who", "porter", "operator");

        api.request("DELETE", "/tokens/porter", null);
        browser.sees("[role=alert]", "no longer valid");
    }

    @Test
    void theOverviewSortsOutAFleetAndCommandsWhatIsShown() throws Exception {
        PjlinkDevice cold = add("cold", projector());
        PjlinkDevice hot = add("hot", projector().power(Power.ON).input("31").errors("002000"));
        PjlinkDevice locked = add("locked", projector().password("unknown-to-the-hub"));
        browser.choose("Group", "bench");
        browser.sees("[data-display=cold]", "Standby");
        browser.sees("[data-display=hot]", "On", "Temperature", "HDMI 1");
        browser.sees("[data-display=locked]", "Check settings");
        assertThat(browser.text(".tile strong").lines()).containsExactly("3", "1", "0", "1", "1", "1");

        browser.click("Select all");
        browser.click("Turn on");
        browser.sees(".report", "2 of 3 done, 1 not", "Denied");
        assertThat(cold.power()).isEqualTo(Power.ON);
        assertThat(locked.power()).isEqualTo(Power.STANDBY);
        browser.click("Dismiss");

        // All three are still ticked, but two are now hidden.
        browser.click("Faulty1");
        browser.click("More…");
        browser.choose("Value", "HDMI 2");
        browser.click("Send");
        browser.sees(".report", "Input to HDMI 2", "1 of 1 done");
        assertThat(hot.input()).isEqualTo("32");
        assertThat(cold.input()).isNotEqualTo("32");
        browser.click("Dismiss");

        browser.click("Turn off hot");
        browser.click("Turn off");
        browser.sees("[data-display=hot]", "Standby");
    }

    @Test
    void aLongListDrawsOnlyWhatIsInSightAndTheKeyboardFindsTheRest(@TempDir Path folder) throws Exception {
        // With no driver they open no connections.
        IntStream.rangeClosed(1, 60).forEach(number -> added.add("zone-" + number));
        Path csv = Files.write(
                folder.resolve("zones.csv"),
                Stream.concat(Stream.of("id,driver,address"), added.stream().map(id -> id + ",later,127.0.0.1:1"))
                        .toList());
        assertThat(hub.console("display:import --any-driver " + csv)).contains("60 added");
        browser.until(() -> {
            browser.script("scrollTo(0, document.body.scrollHeight)");
            assertThat(browser.text("[data-display]:last-child")).contains("zone-60", "No driver");
        });
        assertThat(browser.count("[data-display]")).isLessThan(40);

        new Actions(browser.driver()).sendKeys("/", "ZONE-37").perform();
        browser.until(() -> assertThat(browser.count("[data-display]")).isOne());
        browser.driver().findElement(By.linkText("zone-37")).sendKeys(Keys.ENTER);
        browser.sees("h1", "zone-37");
        browser.driver().navigate().back();
        browser.sees("[data-tile='']", "All\n1");
    }

    @Test
    void aCommandShowsItsWaitItsOutcomeAndItsTraces() throws Exception {
        PjlinkDevice device = add("slow", projector().warmUp(Duration.ofHours(1)));
        browser.open("/displays/slow");
        browser.sees(".heading", "Standby");
        browser.click("Wire trace");
        browser.click(".control.power", "On");
        browser.sees(".heading", "Warming up");
        browser.click(".control.input", "HDMI 2");
        browser.sees(".control.input", "Waiting: warming up");
        browser.seesNo(".control.input [aria-pressed=true]");

        device.power(Power.ON);
        browser.sees(".control.input [aria-pressed=true]", "HDMI 2");
        browser.sees(".trace", "%1INPT 32", "%1INPT=OK");
        device.override("%1AVMT 11", "%1AVMT=ERR4");
        browser.click(".control.video-mute", "On");
        browser.sees(".control.video-mute", "Refused");

        browser.click(".tabs", "History");
        browser.sees("main table", "HDMI 2", "token:admin", "Done", "Refused");
    }

    @Test
    void anyChannelIsFoundAndADestructiveOneAsksFirst() throws Exception {
        HitachiDevice device = HitachiDevice.start(simulator, Model.LWU701I).filterHours(310);
        add("big", Map.of("driver", "hitachi", "model", "christie-lwu701i", "address", device.address()));
        assertThat(api.set("big", "power", "on")).isEqualTo("done");
        browser.open("/displays/big");
        browser.type("Search channels", "brightness");
        browser.type("Brightness", "2", Keys.ENTER);
        browser.sees("[data-channel=brightness] .value", "2\n");

        browser.type("Search channels", "filter hours");
        browser.click("[data-channel=filter-hours-reset]", "Run…");
        browser.click("Cancel");
        browser.click("Read Filter hours");
        browser.sees("[data-channel=filter-hours]", "Done", "310 h");
        browser.click("[data-channel=filter-hours-reset]", "Run…");
        browser.click("Send it");
        browser.sees("[data-channel=filter-hours-reset]", "Done");
        browser.click("Read Filter hours");
        browser.until(() ->
                assertThat(browser.text("[data-channel=filter-hours] .value")).startsWith("0 h"));
    }

    @Test
    void aRecordIsEditedFieldByFieldOnAPhone() throws Exception {
        LgChain chain = LgChain.start(simulator, org.displayhub.simulator.lg.Model.SIGNAGE, 1);
        add("sign", Map.of("driver", "lg", "address", chain.address()));
        assertThat(api.set("sign", "power", "on")).isEqualTo("done");
        browser.resize(360, 740);
        assertFitsTheScreen();
        browser.open("/displays/sign");
        browser.type("Search channels", "tile-mode");
        browser.type("Columns", "3");
        browser.type("Rows", "2", Keys.ENTER);
        browser.sees("[data-channel=tile-mode] .value", "Columns: 3", "Rows: 2");
        assertFitsTheScreen();
    }

    @Test
    void aRoleSeesOnlyWhatItMayDo() throws Exception {
        browser.signIn(token("panel", "operator"));
        browser.open("/displays/theatre");
        browser.type("Search channels", "filter hours");
        browser.sees("[data-channel=filter-hours-reset]", "Destructive");
        assertThat(browser.count(".controls button")).isPositive();
        assertThat(browser.text("main")).doesNotContain("Run…", "Wire trace", "Edit");

        browser.signIn(token("lobby", "read-only"));
        browser.sees("main", "Lecture hall");
        assertThat(browser.count(".fleet :is(button, input)")).isZero();
        browser.click("Lecture hall");
        browser.sees(".channels", "Lamp hours");
        assertThat(browser.count(":is(.controls, .channel) :is(button, input, select)"))
                .isZero();
    }

    @Test
    void aLostConnectionIsShownAndNothingIsMissed() throws Exception {
        PjlinkDevice device = add("far", projector().power(Power.WARMING));
        browser.open("/displays/far");
        browser.sees(".heading", "Warming up");
        browser.click(".control.input", "HDMI 2");
        browser.sees(".control.input", "Waiting");

        hub.console("bundle:stop org.displayhub.rest");
        try {
            browser.sees(".outage", "Reconnecting");
            device.power(Power.ON);
            browser.until(() -> assertThat(device.input()).isEqualTo("32"));
        } finally {
            hub.console("bundle:start org.displayhub.rest");
        }
        browser.sees(".control.input .progress", "Done");
        browser.sees(".control.input [aria-pressed=true]", "HDMI 2");
        browser.seesNo(".outage");
    }

    @Test
    void markupInANameStaysText() throws Exception {
        String label = "<script>alert(1)</script>";
        String name = "<img src=x onerror=alert(2)>";
        add(
                "odd",
                Map.of(
                        "label",
                        label,
                        "driver",
                        "pjlink",
                        "address",
                        projector().name(name).address()));
        browser.click(label);
        browser.sees("main", label, name);
        assertThat(browser.count("main :is(script, img)")).isZero();
    }

    @Test
    void anotherSiteCanNeitherFrameNorDriveIt() throws Exception {
        PjlinkDevice device = add("quiet", projector());
        String root = "http://127.0.0.1:" + hub.port() + "/";
        byte[] page = ("<!doctype html><iframe src='" + root + "'></iframe>").getBytes(UTF_8);
        HttpServer site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, page.length);
                exchange.getResponseBody().write(page);
            }
        });
        site.start();
        try {
            browser.driver().get("http://127.0.0.1:" + site.getAddress().getPort());
            browser.script("""
                    return fetch(arguments[0], {method: 'POST', mode: 'no-cors', credentials: 'include',
                        body: new Blob(['{"channel": "power", "value": "on"}'])}).then(() => 0, () => 0)""", root + "api/v1/displays/quiet/commands");
            assertThat(device.power()).isEqualTo(Power.STANDBY);
            browser.until(() -> assertThat(browser.errors()).anyMatch(error -> error.contains("frame-ancestors")));
        } finally {
            site.stop(0);
        }
    }

    @Test
    void servesOnlyItsOwnFiles() throws Exception {
        HttpResponse<String> page = get("/");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(get("/", "If-None-Match", page.headers().firstValue("ETag").orElseThrow())
                        .statusCode())
                .isEqualTo(304);
        for (String path : List.of("/api/v2/displays", "/metrics/x", "/console/", "/console/hub/types.d.ts")) {
            HttpResponse<String> answer = get(path);
            assertThat(answer.statusCode()).as(path).isEqualTo(404);
            assertThat(answer.body()).doesNotContain("DisplayHub");
        }
    }

    private PjlinkDevice projector() {
        return PjlinkDevice.start(simulator, Profile.CLASS2);
    }

    private PjlinkDevice add(String id, PjlinkDevice device) throws Exception {
        add(id, Map.of("driver", "pjlink", "address", device.address(), "groups", List.of("bench")));
        return device;
    }

    private void add(String id, Map<String, ?> fields) throws Exception {
        added.add(id);
        api.call("PUT", "/displays/" + id, fields);
    }

    private static String token(String name, String role) throws Exception {
        return api.call("POST", "/tokens", Map.of("name", name, "role", role))
                .path("token")
                .asText();
    }

    private static void assertFitsTheScreen() {
        assertThat((Long) browser.script("return document.documentElement.scrollWidth - innerWidth"))
                .isNotPositive();
    }

    private static HttpResponse<String> get(String path, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + hub.port() + path))
                .version(HttpClient.Version.HTTP_1_1);
        return HttpClient.newHttpClient()
                .send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }

    @Nested
    class Pages extends PagesCases {
        Pages() {
            super(hub, api, browser);
        }
    }
}
