package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.displayhub.simulator.hitachi.Model.MP_TW4011;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The console's management pages. They run within {@link ConsoleIT}, on its hub and in its browser. */
abstract class PagesCases {
    private static final String MARKUP = "<img src=x>";

    private final Hub hub;
    private final Api api;
    private final Browser browser;
    private final Simulator simulator = new Simulator();
    private final Deque<String> made = new ArrayDeque<>();

    PagesCases(Hub hub, Api api, Browser browser) {
        this.hub = hub;
        this.api = api;
        this.browser = browser;
    }

    @AfterEach
    void removeWhatWasMade() throws Exception {
        browser.script("document.querySelectorAll('.toast').forEach((toast) => toast.click())");
        try (simulator) {
            for (String route : made) {
                api.request("DELETE", route, null);
            }
        }
    }

    @Test
    void aDisplayIsTestedAddedEditedAndDeleted() throws Exception {
        PjlinkDevice device = projector().name(MARKUP).password("beamer");
        made.push("/displays/salle-d-ete");
        browser.open("/add");
        browser.type("Address", "127.0.0.1:99999", Keys.ENTER);
        browser.sees(".invalid:has([name=address]:focus)", "port");
        browser.type("Address", device.address());
        browser.click("Test connection");
        browser.sees(".notice", "No connection", "password");
        browser.type("Password", "beamer");
        browser.click("Test connection");
        browser.sees(".notice", "It answers", MARKUP);
        browser.type("Name", "Hall", Keys.ENTER);
        browser.sees(".invalid:has([name=id])", "in use");
        browser.type("Name", "Salle d'été");
        browser.type("Groups", "east, , west", Keys.ENTER);
        browser.sees("h1", "Salle d'été");

        browser.open("/displays/salle-d-ete/edit");
        browser.click("Polling, timing and input names");
        assertThat(valueOf("[name=password]")).isEmpty();
        browser.type("inputNames", "31=", Keys.ENTER);
        browser.sees(".invalid", "inputNames", "input=name");
        browser.type("inputNames", "31=Laptop", Keys.ENTER);
        browser.seesNo("[name=password]");
        JsonNode saved = api.get("/displays/salle-d-ete");
        assertThat(saved.path("groups")).map(JsonNode::asText).containsExactly("east", "west");
        assertThat(saved.path("options")).hasToString("{\"inputNames\":\"31=Laptop\"}");
        assertThat(api.set("salle-d-ete", "power", "on")).isEqualTo("done");

        browser.open("/displays/salle-d-ete/edit");
        browser.click("Delete");
        browser.click("Delete");
        browser.sees("h1", "Displays");
        assertThat(api.request("GET", "/displays/salle-d-ete", null).statusCode())
                .isEqualTo(404);
    }

    @Test
    void aDisplayWithoutItsDriverIsPointedOutAndGivenAnother() throws Exception {
        Map<String, Object> options = Map.of("zone", "2", "pollMs", 5000);
        put("/displays/orphan", Map.of("driver", "acme", "address", "127.0.0.1:" + Ports.free(), "options", options));
        browser.open("/drivers");
        browser.sees(".notice", "“acme” is not installed");
        browser.sees("[aria-label=lg]", "Serving", "2 models");

        browser.open("/displays/orphan/edit");
        browser.choose("Driver", "LG TVs and signage");
        browser.choose("Model", "tv");
        browser.type("setId", "7", Keys.ENTER);
        browser.seesNo("[name=model]");
        JsonNode saved = api.get("/displays/orphan");
        assertThat(saved.path("model").asText()).isEqualTo("tv");
        assertThat(saved.path("options").properties())
                .map(Object::toString)
                .containsExactlyInAnyOrder("pollMs=5000", "setId=7");

        browser.open("/displays/hall/edit");
        browser.sees(".empty", "org.displayhub.display-hall.cfg");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void scannedDevicesAreIgnoredAddedOrMovedWithConsent() throws Exception {
        int pjlink = Ports.free();
        int hitachi = Ports.free();
        hub.console("config:edit org.displayhub.discovery; config:property-set port.pjlink " + pjlink
                + "; config:property-set port.hitachi " + hitachi
                + "; config:property-set port.hitachi-9715 " + Ports.free()
                + "; config:property-set port.lg " + Ports.free()
                + "; config:property-set timeoutMs 10000; config:update; bundle:restart org.displayhub.discovery");
        HitachiDevice maxell = new HitachiDevice(simulator, MP_TW4011);
        maxell.listen(at(2, hitachi));
        maxell.listenPjlink(at(2, pjlink));
        PjlinkDevice.start(simulator, Profile.CLASS1, at(3, pjlink)).password("beamer");
        PjlinkDevice claimant =
                PjlinkDevice.start(simulator, Profile.CLASS2, at(4, pjlink)).text("SNUM", "ROVER1");
        PjlinkDevice old = projector().text("SNUM", "ROVER1").password("secret");
        put(
                "/displays/rover",
                Map.of(
                        "driver",
                        "pjlink",
                        "address",
                        old.address(),
                        "password",
                        "secret",
                        "options",
                        Map.of("pollMs", 50)));
        eventually().until(() -> api.get("/displays/rover").path("properties").has("serialNumber"));
        old.unplug();

        browser.open("/discovery");
        browser.sees(".empty", "The inbox is empty");
        browser.type("Addresses", "127.0.6.0/33", Keys.ENTER);
        browser.sees(".invalid", "Addresses");
        browser.type("Addresses", "127.7.0.0/16", Keys.ENTER);
        browser.sees(".scans", "Running", "%");
        browser.click("Cancel");
        browser.sees(".scans", "Cancelled");
        eventually()
                .until(() -> api.get("/displays/rover").path("status").asText().equals("OFFLINE"));
        browser.type("Addresses", "127.0.6.2-4", Keys.ENTER);
        browser.sees(".scans", "Done", "3 found");
        browser.sees("tbody", "MP-TW4011", "Needs a password", "Claims to be rover");

        browser.click("Ignore");
        browser.click("Ignored");
        browser.sees("tbody", "MP-TW4011", "Stop ignoring");
        browser.click("Stop ignoring");
        browser.sees(".empty", "Nothing is ignored");
        browser.click("Inbox");
        made.push("/displays/127-0-6-2");
        browser.click("Add");
        browser.choose("Driver", "pjlink");
        browser.click("Add display");
        browser.until(() -> assertThat(browser.count("tbody tr")).isEqualTo(2));
        assertThat(api.get("/displays/127-0-6-2").path("address").asText()).endsWith(":" + pjlink);

        made.push("/displays/vault");
        browser.click("Add");
        browser.type("Name", "Vault");
        browser.type("Password", "beamer", Keys.ENTER);
        browser.seesNo("dialog");
        assertThat(api.set("vault", "power", "on")).isEqualTo("done");

        browser.click("Review");
        browser.choose("What to do", "Add it as a new display");
        browser.type("Id", "rover", Keys.ENTER);
        browser.sees(".invalid", "in use");
        browser.choose("What to do", "Move rover here");
        browser.sees("dialog :disabled", "Move display");
        assertThat(api.get("/displays/rover").path("address").asText()).isEqualTo(old.address());
        claimant.password("secret");
        browser.click("Send the stored password to " + claimant.address());
        browser.click("Move display");
        browser.sees(".empty", "The inbox is empty");
        assertThat(api.set("rover", "power", "on")).isEqualTo("done");
        assertThat(claimant.power()).isNotEqualTo(Power.STANDBY);
    }

    @Test
    void aSpreadsheetIsCheckedPreviewedImportedAndExported(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("rooms.csv");
        String noAddresses =
                IntStream.range(0, 130).mapToObj(row -> "r" + row + ",lg,\n").collect(Collectors.joining());
        browser.open("/import");
        upload(Files.writeString(file, "id,driver,IP\n" + noAddresses));
        browser.sees("main", "130 mistakes", "Row 2", "C: IP", "100 of 130");
        browser.click("Show more");
        browser.sees("tbody", "Row 131");

        made.push("/displays/office");
        String row = "office;Büro " + MARKUP + ";pjlink;" + projector().address();
        upload(Files.writeString(file, "id;Name;driver;address\r\n" + row, ISO_8859_1));
        browser.sees("main", "1 to add", "windows-1252", "Büro " + MARKUP);
        browser.choose("Encoding", "Cyrillic (windows-1251)");
        browser.sees("tbody", "Bьro");
        browser.choose("Encoding", "Detect");
        browser.sees("tbody", "Büro");
        assertThat(api.request("GET", "/displays/office", null).statusCode()).isEqualTo(404);
        browser.click("main", "Import");
        browser.sees("h1", "Displays");

        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.open("/import");
        browser.choose("Separator", "Semicolon");
        browser.click("Download");
        browser.until(() -> assertThat(folder.resolve("displays.csv")).isNotEmptyFile());
        assertThat(Files.readString(folder.resolve("displays.csv")))
                .startsWith("\uFEFF\"id\";")
                .contains("\"office\";\"Büro");
    }

    @Test
    void aSceneIsBuiltFromDescriptionsRunAndFoundInTheHistory() throws Exception {
        PjlinkDevice left = member("left", projector().inputs("11=VGA", "31=Camera"));
        PjlinkDevice right = member("right", projector().inputs("11=VGA", "32=Camera"));
        member("plain", projector().inputs("11=VGA"));
        made.push("/scenes/talk");
        browser.choose("Group", "stage");
        browser.sees("main", "left", "right", "plain");
        browser.open("/add-scene");
        browser.type("Name", "Talk");
        browser.choose("Target", "Group stage");
        browser.choose("Channel", "Input");
        browser.choose("Value", "Camera");
        browser.click("Add step");
        browser.click("Move down");
        browser.choose("Channel", "Power");
        browser.choose("Value", "On");
        browser.click("Save");

        browser.click("Run");
        browser.sees(".scene", "2 of 3 displays done");
        assertThat(left.input()).isEqualTo("31");
        assertThat(right.input()).isEqualTo("32");
        browser.click("Results");
        browser.sees("dialog tbody tr:first-child", "plain", "Invalid", "Input:");
        browser.click("Close");

        browser.open("/history");
        browser.type("By", "scene:talk");
        browser.choose("Outcome", "Invalid");
        browser.until(() -> assertThat(browser.count("tbody tr")).isOne());
        browser.sees("tbody", "plain", "Input: Camera", "scene:talk");
    }

    @Test
    void editingASceneKeepsWhatItsFormDoesNotShow() throws Exception {
        List<?> steps = List.of(
                Map.of("display", "studio", "channel", "input", "value", "HDMI 1", "timeoutMs", 900),
                Map.of("display", "later", "channel", "zone", "value", Map.of("x", 1), "confirm", true));
        JsonNode before = put("/scenes/kept", Map.of("staggerMs", 250, "steps", steps));
        browser.open("/scenes/kept");
        browser.until(() -> assertThat(valueOf("select[aria-label=Value]")).isEqualTo("hdmi1"));
        browser.click("Save");
        browser.click("Run");
        browser.sees("dialog", "cannot be undone", "Zone");
        browser.click("Cancel");
        assertThat(api.get("/scenes/kept")).isEqualTo(before);
    }

    @Test
    void aDraftIsDroppedOnlyWithConsentAndReplacesNothing() throws Exception {
        browser.open("/scenes");
        browser.open("/add-scene");
        browser.type("Name", "Draft");
        browser.click("History");
        browser.click("Keep editing");
        browser.driver().navigate().back();
        browser.click("Keep editing");
        assertThat(browser.driver().getCurrentUrl()).endsWith("#/add-scene");

        JsonNode meanwhile = put(
                "/scenes/draft",
                Map.of("steps", List.of(Map.of("group", "nobody", "channel", "power", "value", "off"))));
        browser.click("Save");
        browser.sees(".invalid", "in use");
        assertThat(api.get("/scenes/draft")).isEqualTo(meanwhile);
        browser.click("Schedules");
        browser.click("Discard");

        browser.click("New schedule");
        browser.type("Name", "Early", Keys.ESCAPE);
        browser.sees("dialog", "Discard your changes?");
        for (int open : new int[] {1, 2}) {
            browser.driver().switchTo().activeElement().sendKeys(Keys.ESCAPE);
            browser.until(() -> assertThat(browser.count("dialog[open]")).isEqualTo(open));
        }
        assertThat(valueOf("[name=label]")).isEqualTo("Early");
        browser.click("Discard");
        browser.seesNo("dialog");
    }

    @Test
    void aScheduleIsPreviewedSavedAndPaused() throws Exception {
        put("/scenes/night", Map.of("steps", List.of(Map.of("group", "nobody", "channel", "power", "value", "off"))));
        made.push("/schedules/closing");
        browser.open("/schedules");
        browser.click("New schedule");
        browser.type("Name", "Closing");
        browser.choose("Time zone", "Asia/Tokyo");
        browser.choose("Repeat", "Saturday and Sunday");
        browser.choose("Repeat", "On chosen days");
        browser.click("Wed");
        browser.sees(".runs", "Wed", "Sat", "Sun", "08:00");
        browser.click("Save");
        browser.sees("tbody", "Wed, Sat, Sun at 08:00", "Asia/Tokyo");
        assertThat(api.get("/schedules/closing").path("cron").asText()).isEqualTo("0 8 * * 0,3,6");

        browser.click("Pause");
        browser.sees("tbody", "Paused");
        browser.click("Edit");
        browser.choose("Repeat", "By a cron expression");
        browser.type("Cron expression", "61 22 * * *", Keys.ENTER);
        browser.sees(".invalid", "61");
        browser.type("Cron expression", "30 22 * * mon-FRI", Keys.ENTER);
        browser.sees("tbody", "Monday to Friday at 22:30", "Paused");
        browser.click("Delete");
        browser.click("Delete");
        browser.sees(".empty", "No schedules yet");
    }

    @Test
    void alertsFollowTheirSettingsAndTheWebhookStaysSecret() throws Exception {
        member("worn", projector().inputs("11=VGA").lamps(9500));
        String receiver = "http://127.0.0.1:" + Ports.free();
        browser.open("/alerts/settings");
        browser.type("Lamp hours", "9000", Keys.ENTER);
        browser.sees(".toast", "Saved");
        browser.open("/alerts");
        browser.sees("tbody", "worn", "9500");

        browser.click("Settings");
        browser.type("Lamp hours", "");
        browser.type("URL", receiver + "/hook-secret", Keys.ENTER);
        browser.sees("main", "posted to " + receiver + ".");
        assertThat(valueOf("[name=webhookUrl]")).isEmpty();
        browser.click("Send a test");
        browser.sees(".toast", "Not delivered");
        browser.click("Remove the webhook");
        browser.type("Filter hours", Keys.ENTER);
        browser.sees("main", "Have each alert posted");
        browser.open("/alerts");
        browser.sees("main", "No open alerts");
    }

    @Test
    void aTokenIsShownOnceAndSeesOnlyWhatItsRoleAllowsOnAPhone() throws Exception {
        put(
                "/scenes/wide",
                Map.of(
                        "label",
                        MARKUP + "w".repeat(150),
                        "steps",
                        List.of(Map.of("group", "nobody", "channel", "power", "value", "off"))));
        put("/schedules/wide", Map.of("cron", "0 0 1 1 *", "scene", "wide"));
        made.push("/tokens/kiosk");
        browser.resize(360, 740);
        browser.open("/tokens");
        browser.click("New token");
        browser.type("Name", "kiosk", Keys.ENTER);
        browser.sees("dialog", "Copy it now");
        String secret = valueOf("dialog input");
        browser.click("Done");

        browser.signIn(secret);
        browser.sees(".who", "read-only");
        assertThat(browser.text("nav a")).contains("Scenes").doesNotContain("Tokens", "Discovery", "Import");
        for (String page : List.of("Scenes", "Schedules")) {
            browser.click(page);
            browser.sees("main", page, MARKUP);
            assertThat(browser.count("main :is(.button, img)")).isZero();
            assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        }
        browser.open("/add");
        browser.sees(".empty", "needs the role admin");

        browser.signIn(api.token());
        browser.open("/tokens");
        browser.until(() -> browser.driver()
                .findElement(By.xpath("//tr[.//strong='kiosk']//button"))
                .click());
        browser.click("Revoke");
        browser.until(() -> assertThat(
                        new Api(api.port(), secret).request("GET", "/me", null).statusCode())
                .isEqualTo(401));
    }

    @Test
    void aPageNamesTheFeatureThatItLacks() throws Exception {
        hub.console("bundle:stop org.displayhub.automation");
        try {
            browser.open("/schedules");
            browser.sees(".empty", "Not available", "displayhub-automation");
        } finally {
            hub.console("bundle:start org.displayhub.automation");
        }
        eventually().until(() -> api.request("GET", "/schedules", null).statusCode() == 200);
        browser.click("Try again");
        browser.sees(".empty", "No schedules yet", "Make a scene first");
    }

    private PjlinkDevice projector() {
        return PjlinkDevice.start(simulator, Profile.CLASS2).warmUp(Duration.ZERO);
    }

    /** Adds a device to the group "stage", and waits until it has described itself. */
    private PjlinkDevice member(String id, PjlinkDevice device) throws Exception {
        put("/displays/" + id, Map.of("driver", "pjlink", "address", device.address(), "groups", List.of("stage")));
        browser.until(() ->
                assertThat(api.get("/displays/" + id + "/channels").toString()).contains("VGA"));
        return device;
    }

    private JsonNode put(String route, Map<String, ?> body) throws Exception {
        made.push(route);
        return api.call("PUT", route, body);
    }

    private void upload(Path file) {
        browser.until(() ->
                browser.driver().findElement(By.cssSelector("[type=file]")).sendKeys(file.toString()));
    }

    private String valueOf(String selector) {
        return (String) browser.script("return document.querySelector(arguments[0]).value", selector);
    }

    private static InetSocketAddress at(int host, int port) {
        return new InetSocketAddress("127.0.6." + host, port);
    }
}
