package org.displayhub.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.mqtt.internal.Watcher.eventually;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Outcome;
import org.displayhub.api.automation.Scene;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Hubs on an embedded broker. Each test has a root topic of its own. */
class BridgeTest {
    private static final AtomicInteger ROOTS = new AtomicInteger();
    private static Moquette broker;

    private final String root = "t" + ROOTS.incrementAndGet();
    private final String dh = root + "/dh/";
    private final String ha = root + "/ha/";
    private final List<Site> sites = new ArrayList<>();
    private Watcher watcher;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws IOException {
        broker = new Moquette(folder).start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void watch() throws MqttException {
        watcher = new Watcher(broker.url(), root + "/#");
    }

    @AfterEach
    void close() throws MqttException {
        sites.forEach(Site::close);
        watcher.close();
    }

    private Site site(String name) {
        Site site = new Site(broker.url())
                .set("mqtt.prefix", dh)
                .set("mqtt.discovery.prefix", ha)
                .set("mqtt.hub", name);
        sites.add(site);
        return site;
    }

    private String outcome(String channel, String payload) throws Exception {
        return watcher.command(dh + channel, payload).path("outcome").asText();
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void retainsDiscoveryAndTheCommonChannels() throws Exception {
        Site site = site("a").add("hall").start();
        Map<String, String> states = Map.of(
                dh + "hub.a/availability", "online",
                dh + "hall/availability", "online",
                dh + "hall/power", "on",
                dh + "hall/input", "32",
                dh + "hall/audio-mute", "false",
                dh + "hall/volume", "10",
                dh + "hall/lamp-hours", "1234",
                dh + "hall/faults", "[{\"part\":\"fan\",\"severity\":\"warning\"}]");
        states.forEach(watcher::expect);

        try (Watcher late = new Watcher(broker.url(), root + "/#")) {
            states.forEach(late::expect);
            assertThat(late.json(ha + "switch/displayhub_a_display_hall/power/config"))
                    .isEqualTo(new ObjectMapper().readTree("""
                            {"name": "Power", "unique_id": "displayhub_a_display_hall_power",
                             "state_topic": "~hall/power", "command_topic": "~hall/power/set",
                             "payload_on": "on", "payload_off": "off",
                             "value_template": "{{ 'on' if value in ['on', 'warming'] else 'off' }}",
                             "device": {"identifiers": ["displayhub_a_display_hall"], "name": "hall"},
                             "origin": {"name": "DisplayHub"},
                             "availability": [{"topic": "~hub.a/availability"}, {"topic": "~hall/availability"}],
                             "availability_mode": "all", "qos": 1}""".replace("~", dh)));
        }
        assertThat(watcher.json(ha + "select/displayhub_a_display_hall/input/config")
                        .path("options"))
                .hasToString("[\"HDMI 1\",\"HDMI 2\",\"None (0)\"]");
        assertThat(watcher.json(ha + "number/displayhub_a_display_hall/volume/config")
                        .path("max"))
                .hasToString("48");
        assertThat(watcher.topics.keySet()).noneMatch(topic -> topic.contains("caption") || topic.contains("focus"));

        site.driver.unplugged.add("lab");
        site.add("lab");
        watcher.expect(dh + "lab/availability", "offline");
        site.stop();
        watcher.expect(dh + "hub.a/availability", "offline");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void answersEveryCommand() throws Exception {
        watcher.publish(dh + "hall/power/set", "off", true);
        Site site = site("a").add("hall").start();
        List<String> origins = new CopyOnWriteArrayList<>();
        site.displays.subscribe(event -> {
            if (event instanceof HubEvent.CommandEnded ended) {
                origins.add(ended.command().origin());
            }
        });
        watcher.expect(dh + "hall/power", "on");
        watcher.publish(dh + "hall/power/set", "", true);

        assertThat(watcher.command(dh + "hall/input", "{\"value\": \"hdmi1\", \"id\": 7}"))
                .hasToString("{\"id\":7,\"outcome\":\"done\",\"message\":\"\",\"action\":\"set\",\"value\":\"31\"}");
        watcher.expect(dh + "hall/input", "31");
        for (String command : List.of(
                "input HDMI 2",
                "input None (0)",
                "audio-mute ON",
                "volume 20.0",
                "volume INCREASE",
                "auto-adjust PRESS",
                "focus {\"action\": \"decrement\"}",
                "caption PRESS",
                "caption \"[Größe]\"",
                "power OFF")) {
            String[] parts = command.split(" ", 2);
            assertThat(outcome("hall/" + parts[0], parts[1])).as(command).isEqualTo("done");
        }
        assertThat(outcome("hall/volume", "49")).isEqualTo("invalid");
        assertThat(outcome("hall/volume", "{oops")).isEqualTo("invalid");
        assertThat(outcome("hall/caption", "x".repeat(20_000))).isEqualTo("invalid");
        assertThat(outcome("hall/shutter", "on")).isEqualTo("unsupported");
        assertThat(outcome("nowhere/power", "on")).isEqualTo("invalid");
        assertThat(outcome("group.%zz/power", "on")).isEqualTo("invalid");
        assertThat(outcome("hall/factory-reset", "PRESS")).isEqualTo("invalid");
        assertThat(outcome("hall/factory-reset", "{\"action\": \"execute\", \"confirm\": true}"))
                .isEqualTo("invalid");
        assertThat(outcome("hall/input", "Service")).isEqualTo("invalid");

        assertThat(site.driver.writes)
                .containsExactly(
                        "hall input=31",
                        "hall input=32",
                        "hall input=0",
                        "hall audio-mute=true",
                        "hall volume=20",
                        "hall volume increment",
                        "hall auto-adjust execute",
                        "hall focus decrement",
                        "hall caption=PRESS",
                        "hall caption=[Größe]",
                        "hall power=off");
        assertThat(origins).containsOnly("mqtt");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void offersOtherChannelsOnRequestButNoDestructiveOne() throws Exception {
        Site site = site("a")
                .add("hall")
                .add("lab")
                .set("mqtt.channels", "hall/*, caption")
                .start();
        watcher.json(ha + "button/displayhub_a_display_hall/focus--up/config");
        watcher.json(ha + "button/displayhub_a_display_hall/auto-adjust/config");
        watcher.json(ha + "text/displayhub_a_display_lab/caption/config");
        outcome("lab/caption", "{\"action\": \"get\"}");
        watcher.expect(dh + "lab/caption", "-");
        assertThat(watcher.topics.keySet()).noneMatch(topic -> topic.contains("reset") || topic.contains("lab/focus"));

        site.set("mqtt.channels", "").start();
        watcher.expectNone("caption/config");
        watcher.expectNone("focus");
        watcher.expect(dh + "lab/caption", null);

        site.displays.put(Site.config("lab").withModel("plain"));
        watcher.expectNone("lab/volume");
        watcher.expect(dh + "lab/power", "on");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void drivesGroupsWhateverTheirNames() throws Exception {
        Site site =
                site("a").add("hall", "Süd #1+", "hall").add("lab", "Süd #1+").start();
        String group = "group.S%C3%BCd%20%231%2B/";
        watcher.expect(dh + group + "input", "HDMI 2");
        watcher.expect(dh + "group.hall/power", "on");

        assertThat(watcher.command(dh + group + "input", "HDMI 1"))
                .hasToString("{\"outcome\":\"done\",\"message\":\"2 of 2 done\",\"done\":2,\"total\":2,\"failed\":{}}");
        watcher.expect(dh + group + "input", "HDMI 1");
        outcome("lab/input", "32");
        outcome("lab/audio-mute", "on");
        watcher.expect(dh + group + "input", "mixed");
        watcher.expect(dh + group + "audio-mute", "true");
        assertThat(outcome("group.all/power", "off")).isEqualTo("done");
        watcher.expect(dh + group + "power", "off");
        assertThat(watcher.topics.keySet())
                .filteredOn(topic -> topic.startsWith(ha))
                .allMatch(topic -> topic.matches(ha + "\\w+/[\\w-]+/[\\w-]+/config"));

        site.add("hall", "Süd #1+");
        watcher.expectNone("group.hall/");
        watcher.expectNone("group_hall");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void offersScenesWhileTheirPartIsThere() throws Exception {
        Site site = site("a").start();
        watcher.expect(dh + "hub.a/availability", "online");
        FakeScenes scenes = new FakeScenes(site.hub);
        scenes.put(scene("wipe", Command.of("factory-reset", Action.EXECUTE).confirmed()));
        scenes.put(scene("lecture", Command.set("power", "on")));
        site.scenes = Optional.of(scenes);
        site.bridge.scenesChanged();

        assertThat(watcher.json(ha + "button/displayhub_a_scene_lecture/run/config")
                        .path("command_topic")
                        .asText())
                .isEqualTo(dh + "scene.lecture/run/set");
        assertThat(watcher.command(dh + "scene.lecture/run", "PRESS").toString())
                .startsWith("{\"outcome\":\"expired\",\"message\":\"1 of 2 done\"")
                .endsWith("\"failed\":{\"lab\":{\"outcome\":\"expired\",\"message\":\"unreachable\"}}}");
        assertThat(outcome("scene.lecture/run", "stop")).isEqualTo("done");
        assertThat(outcome("scene.lecture/run", "OFF")).isEqualTo("invalid");
        assertThat(outcome("scene.wipe/run", "PRESS")).isEqualTo("invalid");
        assertThat(scenes.calls).containsExactly("run lecture", "stop lecture");
        assertThat(watcher.topics.keySet()).noneMatch(topic -> topic.contains("scene_wipe"));

        scenes.put(scene("film", Command.set("power", "on")));
        watcher.expect(dh + "scene.film/availability", "online");
        scenes.remove("film");
        watcher.expectNone("film");
        site.scenes = Optional.empty();
        site.bridge.scenesChanged();
        watcher.expectNone("scene_lecture");
    }

    private static Scene scene(String id, Command command) {
        return new Scene(id, "", Duration.ZERO, List.of(Scene.Step.display("hall", command)));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void publishesAgainAtABirthAndAfterALateWill() throws Exception {
        site("a").add("hall").start();
        watcher.expect(dh + "group.all/audio-mute", "false");
        watcher.expect(dh + "hall/lamp-hours", "1234");
        watcher.topics.clear();

        watcher.publish(ha + "status", "online", false);
        watcher.json(ha + "switch/displayhub_a_display_hall/power/config");
        watcher.expect(dh + "hall/lamp-hours", "1234");

        watcher.log.clear();
        watcher.publish(dh + "hub.a/availability", "offline", true);
        eventually()
                .untilAsserted(() -> assertThat(watcher.log)
                        .filteredOn(message -> message.topic().equals(dh + "hub.a/availability"))
                        .extracting(Watcher.Message::payload)
                        .containsSubsequence("offline", "online"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void clearsWhatIsRemovedEvenWhileItIsNotRunning() throws Exception {
        Site site = site("a").add("hall").add("lab", "science").add("foyer").start();
        watcher.expect(dh + "group.science/power", "on");
        watcher.expect(dh + "foyer/power", "on");
        site.displays.remove("foyer");
        watcher.expectNone("foyer");

        site.stop();
        site.displays.remove("lab");
        site.start();
        watcher.expectNone("lab/");
        watcher.expectNone("science");

        site.set("mqtt.prefix", root + "/moved").set("mqtt.hub", "b").start();
        watcher.expect(root + "/moved/hall/power", "on");
        watcher.expectNone(dh);
        watcher.expectNone("displayhub_a_");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void keepsADisplayThatIsOnlyLate() throws Exception {
        Site site = site("a").add("hall").start();
        watcher.expect(dh + "hall/power", "on");
        site.stop();
        watcher.expect(dh + "hub.a/availability", "offline");
        site.displays.remove("hall");
        site.grace = Duration.ofHours(1);
        site.start();
        watcher.expect(dh + "hub.a/availability", "online");

        site.displays.put(Site.config("hall").withModel("plain"));
        outcome("hall/power", "off");
        watcher.expect(dh + "hall/power", "off");
        assertThat(watcher.log)
                .noneMatch(message ->
                        message.payload().isEmpty() && message.topic().contains("hall"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void movesToTheDeviceFormAndThenOff() throws Exception {
        Site site = site("a").add("hall").set("mqtt.channels", "caption").start();
        String old = ha + "switch/displayhub_a_display_hall/power/config";
        String device = ha + "device/displayhub_a_display_hall/config";
        watcher.json(old);

        site.set("mqtt.discovery", "device").start();
        watcher.expectNone("/power/config");
        assertThat(watcher.log)
                .extracting(message -> message.topic().equals(device) ? "new" : message.topic() + message.payload())
                .containsSubsequence(old + "{\"migrate_discovery\":true}", "new", old);
        assertThat(watcher.json(device).at("/components/power/unique_id").asText())
                .isEqualTo("displayhub_a_display_hall_power");

        site.set("mqtt.channels", "").start();
        eventually().until(() -> !watcher.topics.get(device).contains("caption"));
        assertThat(watcher.log).anyMatch(message -> message.payload().contains("\"caption\":{\"platform\":\"text\"}"));

        site.set("mqtt.discovery", "off").start();
        watcher.expectNone(ha);
        watcher.expect(dh + "hall/power", "on");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void twoHubsWithoutNamesShareOnePrefix() throws Exception {
        Site north = site("").add("hall").add("lab").start();
        watcher.expect(dh + "group.all/power", "on");
        Site south = site("").add("hall").add("foyer").start();
        watcher.expect(dh + "foyer/power", "on");
        String name = Ledger.hubName(south.hub.documents());
        watcher.expect(dh + "hall@" + name + "/power", "on");

        assertThat(outcome("hall/volume", "1")).isEqualTo("done");
        assertThat(outcome("hall@" + name + "/volume", "2")).isEqualTo("done");
        assertThat(outcome("foyer/volume", "3")).isEqualTo("done");
        assertThat(watcher.command(dh + "group.all/volume", "4").path("total").asInt())
                .isEqualTo(2);
        assertThat(north.driver.writes).containsExactlyInAnyOrder("hall volume=1", "hall volume=4", "lab volume=4");
        assertThat(south.driver.writes).containsExactly("hall volume=2", "foyer volume=3");
        assertThat(watcher.json(ha + "switch/displayhub_" + name + "_display_hall/power/config")
                        .path("command_topic")
                        .asText())
                .isEqualTo(dh + "hall@" + name + "/power/set");

        // South stays aside even while north is down, so a rule for north's hall never reaches south's.
        north.stop();
        watcher.expect(dh + "hub." + Ledger.hubName(north.hub.documents()) + "/availability", "offline");
        watcher.expect(dh + "hub." + name + "/availability", "online");
        south.stop();
        watcher.expect(dh + "hub." + name + "/availability", "offline");
        south.start();
        watcher.expect(dh + "hub." + name + "/availability", "online");
        watcher.publish(dh + "hall/volume/set", "5", false);
        assertThat(outcome("hall@" + name + "/volume", "6")).isEqualTo("done");
        assertThat(south.driver.writes).doesNotContain("hall volume=5");

        south.displays.remove("hall");
        watcher.expectNone(name + "_display_hall");
        watcher.expect(dh + "hall@" + name + "/volume", null);
        assertThat(watcher.topics).containsEntry(dh + "hall/power", "on");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aHubThatComesBackGetsItsTopicsBack() throws Exception {
        Site first = site("z").add("hall").start();
        watcher.expect(dh + "hall/volume", "10");
        first.stop();
        watcher.expect(dh + "hub.z/availability", "offline");
        site("a").add("hall").start();
        watcher.expect(dh + "hub.a/availability", "online");
        outcome("hall/volume", "33");
        watcher.expect(dh + "hall/volume", "33");

        first.start();
        watcher.expect(dh + "hall@a/volume", "33");
        watcher.expect(dh + "hall/volume", "10");
        assertThat(outcome("hall/volume", "11")).isEqualTo("done");
        assertThat(first.driver.writes).containsExactly("hall volume=11");
        // Two hubs that answered each other's claims for ever would have sent hundreds.
        assertThat(watcher.log)
                .filteredOn(message -> message.topic().equals(dh + "hall/_hub"))
                .hasSizeLessThan(12);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void twoHubsWithPrefixesOfTheirOwnKeepPlainTopics() throws Exception {
        Site north = site("").add("hall").start();
        Site south = site("").add("hall").set("mqtt.prefix", dh + "south").start();
        watcher.expect(dh + "hall/power", "on");
        watcher.expect(dh + "south/hall/power", "on");
        outcome("south/hall/power", "off");
        assertThat(south.driver.writes).containsExactly("hall power=off");
        assertThat(north.driver.writes).isEmpty();
        assertThat(watcher.topics.keySet())
                .filteredOn(topic -> topic.endsWith("_hall/power/config"))
                .hasSize(2);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void waitsForABrokerThatIsDown(@TempDir Path folder) throws Exception {
        try (Moquette late = new Moquette(folder);
                Log log = new Log()) {
            Site site = site("a").set("mqtt.url", late.url()).add("hall").start();
            log.expect("No connection to the MQTT broker " + late.url());
            assertThat(site.displays
                            .send("hall", Command.set("volume", 5))
                            .await()
                            .outcome())
                    .isEqualTo(Outcome.DONE);
            try (Watcher there = new Watcher(late.start().url(), "#")) {
                there.expect(dh + "hall/volume", "5");
            }
            site.stop();
        }
    }
}
