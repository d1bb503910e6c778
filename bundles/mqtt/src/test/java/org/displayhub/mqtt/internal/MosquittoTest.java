package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.mqtt.internal.Watcher.eventually;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Command;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MosquittoTest {
    private static final String PASSWORD = "s3cret@/#+";

    @TempDir
    Path folder;

    @Test
    void outlivesABrokerThatForgets() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder, "").start();
                Site site = new Site(broker.url()).add("hall").start()) {
            try (Watcher watcher = new Watcher(broker.url(), "#")) {
                watcher.expect("displayhub/hall/volume", "10");
            }
            broker.stop();
            site.displays.send("hall", Command.set("volume", 5)).await();
            try (Watcher watcher = new Watcher(broker.start().url(), "#")) {
                watcher.expect("displayhub/hall/volume", "5");
                watcher.expect("displayhub/hall/lamp-hours", "1234");
                assertThat(watcher.topics.keySet())
                        .anyMatch(topic -> topic.matches("homeassistant/switch/.*_hall/power/config"));
                assertThat(watcher.command("displayhub/hall/power", "off")
                                .path("outcome")
                                .asText())
                        .isEqualTo("done");
            }
        }
        expectNoThreads();
    }

    @Test
    void costsNoThreadWithoutAUsableUrl() {
        try (TestHub hub = new TestHub();
                Log log = new Log()) {
            MqttComponent component = new MqttComponent(hub.displays(), hub.documents());
            component.configure(Map.of());
            expectNoThreads();
            component.configure(Map.of("mqtt.url", "tcp://127.0.0.1:" + Moquette.freePort()));
            log.expect("No connection");
            component.configure(Map.of("mqtt.url", "tcp://hub:s3cret@"));
            expectNoThreads();
            assertThat(log.text()).contains("MQTT is off: mqtt.url").doesNotContain("s3cret");
        }
    }

    private static void expectNoThreads() {
        eventually()
                .untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                        .extracting(Thread::getName)
                        .noneMatch(name -> name.matches("displayhub-mqtt|MQTT .*displayhub.*")));
    }

    @Test
    void catchesUpWithABrokerThatRemembers() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder, "persistence true").start();
                Site site = new Site(broker.url()).add("hall").add("lab").start()) {
            site.driver.unplugged.add("foyer");
            site.add("foyer");
            try (Watcher watcher = new Watcher(broker.url(), "#")) {
                watcher.expect("displayhub/lab/volume", "10");
                watcher.expect("displayhub/hall/volume", "10");
                watcher.publish("displayhub/foyer/power/set", "on", false);
                watcher.command("displayhub/hall/volume", "11");
                // It runs once, as MQTT 3.1.1 does not mark it now; but not again at the next connection.
                watcher.publish("displayhub/hall/audio-mute/set", "on", true);
                watcher.expect("displayhub/hall/audio-mute", "true");
            }
            broker.stop();
            site.displays.remove("lab");
            site.displays.send("hall", Command.set("volume", 5)).await();
            try (Watcher watcher = new Watcher(broker.start().url(), "#")) {
                watcher.expect("displayhub/hall/volume", "5");
                watcher.expectNone("lab/");
                // A command of the last connection is answered on this one.
                site.displays.remove("foyer");
                assertThat(watcher.json("displayhub/foyer/power/result")
                                .path("outcome")
                                .asText())
                        .isEqualTo("expired");
                assertThat(site.driver.writes).containsOnlyOnce("hall audio-mute=true");
            }
        }
    }

    @Test
    void speaksTlsAndKeepsItsSecrets() throws Exception {
        int port = Moquette.freePort();
        String listener = """
                listener %d 127.0.0.1
                certfile ~/broker.pem
                keyfile ~/broker.key
                cafile ~/hub.pem
                require_certificate true
                password_file ~/passwords
                """.formatted(port).replace("~", folder.toString());
        try (Mosquitto broker = new Mosquitto(folder, listener);
                Log log = new Log();
                Site site = new Site("ssl://hub:" + PASSWORD + "@127.0.0.1:" + port).add("hall")) {
            for (String name : List.of("broker", "hub")) {
                run("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ~.key -out ~.pem"
                                .replace("~", name)
                        + " -subj /CN=" + name + " -addext subjectAltName=IP:127.0.0.1");
            }
            run("openssl pkcs12 -export -in hub.pem -inkey hub.key -out hub.p12 -passout pass:s3cret-key");
            run("mosquitto_passwd -c -b passwords hub " + PASSWORD);
            broker.start();

            site.set("mqtt.keystore", folder + "/hub.p12")
                    .set("mqtt.keystore.password", "s3cret-wrong")
                    .start();
            log.expect("mqtt.keystore: cannot read a key");
            site.set("mqtt.keystore.password", "s3cret-key")
                    .set("mqtt.ca", folder + "/hub.pem")
                    .start();
            log.expect("PKIX path");
            site.set("mqtt.ca", folder + "/broker.pem")
                    .set("mqtt.password", "s3cret-wrong")
                    .start();
            log.expect("Not authorized");
            String url = site.settings.get("mqtt.url");
            site.set("mqtt.password", "")
                    .set("mqtt.url", url.replace("127.0.0.1", "localhost"))
                    .start();
            log.expect("matching localhost");

            try (Watcher watcher = new Watcher(broker.url(), "#")) {
                site.set("mqtt.url", url).start();
                watcher.expect("displayhub/hall/power", "on");
                assertThat(watcher.command("displayhub/hall/power", "off")
                                .path("outcome")
                                .asText())
                        .isEqualTo("done");
                assertThat(watcher.log.toString()
                                + log.text()
                                + site.hub.documents().load("mqtt-topics"))
                        .doesNotContain("s3cret");
            }
        }
    }

    private void run(String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
