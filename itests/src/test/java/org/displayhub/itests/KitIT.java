package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.testkit.LineDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What integrators get: the KARs, a driver from the archetype, and the examples. */
class KitIT {
    private static final Path STOCK = Build.CHECKOUT.resolve("itests/target/stock/apache-karaf.tar.gz");
    private static final Path CAMPUS = Build.CHECKOUT.resolve("examples/assembly/target/campus.tar.gz");
    private static final Path GENERATED = Build.CHECKOUT.resolve("archetype/target/it/generate/lumen-driver");

    @TempDir
    Path scratch;

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "The pseudo-terminal needs Linux")
    void theKarsMakeAHubOfAStockKarafWithoutADownload() throws Exception {
        List<String> downloads = new CopyOnWriteArrayList<>();
        HttpServer remote = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        remote.createContext("/", exchange -> {
            downloads.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        remote.start();
        try (KitKaraf karaf = stockOnLoopback(remote.getAddress().getPort());
                Projector projector = new Projector("--warm-up", "200ms");
                Bench maxell = Bench.hitachi()) {
            Api api = karaf.api();
            Path deploy = karaf.file("deploy");
            karaf.launch(Map.of());

            KitKaraf.drop(kar("driver-pjlink"), deploy);
            eventually()
                    .ignoreExceptions()
                    .until(() -> karaf.log().contains("Adding features: displayhub-driver-pjlink"));
            KitKaraf.drop(kar("hub"), deploy);
            karaf.awaitDrivers("pjlink");
            api.call("PUT", "/displays/hall", Map.of("driver", "pjlink", "address", projector.address()));
            assertThat(api.set("hall", "power", "on")).isEqualTo("done");

            KitKaraf.drop(kar("driver-hitachi"), deploy);
            KitKaraf.drop(kar("driver-hitachi-9715"), deploy);
            Path lg = KitKaraf.drop(kar("driver-lg"), deploy);
            karaf.awaitDrivers("pjlink", "hitachi", "hitachi-9715", "lg");
            String port = maxell.plugIn(scratch.resolve("adapter"));
            api.call("PUT", "/displays/wired", Map.of("driver", "hitachi", "address", port));
            assertThat(api.set("wired", "power", "on")).isEqualTo("done");
            assertThat(maxell.ask("port")).isEqualTo("held at 19200");

            Files.delete(lg);
            karaf.awaitDrivers("pjlink", "hitachi", "hitachi-9715");
            assertThat(api.set("hall", "input", "32")).isEqualTo("done");
            assertThat(projector.status()).contains("power=on input=32");
            assertThat(karaf.log())
                    .as("an error, other than a race of Karaf's own JMX at boot")
                    .doesNotContainPattern("\\| ERROR(?!.*org\\.apache\\.aries\\.jmx)|Unable to install")
                    .as("the coming and going of drivers refreshes nothing of the hub")
                    .doesNotContainPattern("org\\.displayhub\\.(api|core|transport|store)/\\S+ \\(");

            karaf.stop();
            karaf.launch(Map.of());
            karaf.awaitDrivers("pjlink", "hitachi", "hitachi-9715");
            eventually()
                    .untilAsserted(() -> assertThat(api.get("/displays").findValuesAsText("status"))
                            .containsExactly("ONLINE", "ONLINE"));
            assertThat(downloads).isEmpty();
        } finally {
            remote.stop(0);
        }
    }

    @Test
    void everyDriverHasItsKar() throws Exception {
        String features = Files.readString(Build.CHECKOUT.resolve("features/src/main/feature/feature.xml"));
        assertThat(Pattern.compile("name=\"displayhub-(driver-[^\"]+)")
                        .matcher(features)
                        .results())
                .isNotEmpty()
                .allSatisfy(driver -> assertThat(kar(driver.group(1))).exists());
    }

    @Test
    void aGeneratedDriverIsLoadedIntoTheRunningDistribution() throws Exception {
        assertThat(Files.readAllLines(GENERATED.resolve("src/main/java/com/example/lumen/LumenDriver.java")))
                .hasSizeLessThan(100);
        List<String> heard = new CopyOnWriteArrayList<>();
        try (Hub hub = new Hub(scratch);
                LineDevice device = new LineDevice("\r", line -> {
                    heard.add(line);
                    return switch (line) {
                        case "PWR?" -> "PWR:on";
                        case "INP?" -> "INP:vga";
                        case "VOL?", "VOL=35" -> heard.contains("VOL=35") ? "VOL:35" : "VOL:0";
                        default -> "";
                    };
                })) {
            Api api = hub.start("server");
            JsonNode before = api.get("/drivers");
            api.call("PUT", "/displays/hall", Map.of("driver", "lumen", "address", "127.0.0.1:" + device.port()));
            assertThat(api.get("/displays/hall").path("statusDetail").asText()).isEqualTo("HANDLER_MISSING_ERROR");

            Path kar = KitKaraf.drop(
                    GENERATED.resolve("target/lumen-driver-1.0.0-SNAPSHOT-karaf.kar"), hub.file("deploy"));
            eventually()
                    .until(() ->
                            api.get("/displays/hall").path("status").asText().equals("ONLINE"));
            assertThat(api.set("hall", "volume", 35)).isEqualTo("done");
            assertThat(heard).containsOnlyOnce("VOL=35");

            Files.delete(kar);
            eventually().until(() -> !api.get("/drivers").findValuesAsText("id").contains("lumen"));
            assertThat(api.get("/drivers")).hasSameSizeAs(before);
        }
    }

    @Test
    void theSlimAssemblyBootsWithItsDisplaysAndItsRule() throws Exception {
        try (KitKaraf campus = new KitKaraf(CAMPUS, scratch);
                Projector hall = new Projector("--warm-up", "200ms");
                Projector annex = new Projector("--warm-up", "1s", "--cooling", "200ms")) {
            Api api = campus.api();
            campus.launch(Map.of(
                    "DISPLAYHUB_HTTP_PORT", Integer.toString(api.port()),
                    "HALL_ADDRESS", hall.address(),
                    "ANNEX_ADDRESS", annex.address()));
            campus.awaitDrivers("pjlink");
            eventually().until(() -> api.get("/displays").findValuesAsText("id").equals(List.of("annex", "hall")));
            try (Stream<Path> ours = Files.list(campus.file("system/org/displayhub"))) {
                assertThat(ours)
                        .allSatisfy(artifact -> assertThat(artifact.resolve(Build.VERSION))
                                .isDirectory()
                                .asString()
                                .doesNotContain("hitachi", "driver-lg", "simulator"));
            }

            assertThat(api.set("hall", "power", "on")).isEqualTo("done");
            eventually().untilAsserted(() -> assertThat(annex.status()).contains("power=on input=32"));
            assertThat(api.set("hall", "power", "off")).isEqualTo("done");
            eventually().untilAsserted(() -> assertThat(annex.status()).contains("power=standby"));
            assertThat(campus.log()).doesNotContain("| ERROR", "did not follow");
        }
    }

    /** Without a version of its own, bnd would give a package that of its bundle, which says nothing of its API. */
    @Test
    void everyExportedPackageHasItsOwnVersion() throws Exception {
        try (Stream<Path> files = Files.walk(Build.CHECKOUT.resolve("bundles"))) {
            assertThat(files.filter(file -> file.endsWith("package-info.java")))
                    .map(Files::readString)
                    .filteredOn(source -> source.contains("@Export"))
                    .isNotEmpty()
                    .allSatisfy(source -> assertThat(source).containsPattern("@Version\\(\"\\d+\\.\\d+\\.\\d+\"\\)"));
        }
    }

    /** Changes only where Karaf listens and downloads, so that the test keeps to itself. */
    private KitKaraf stockOnLoopback(int repositoryPort) throws Exception {
        KitKaraf karaf = new KitKaraf(STOCK, scratch);
        karaf.configure(
                "org.ops4j.pax.url.mvn",
                "org.ops4j.pax.url.mvn.repositories = http://127.0.0.1:" + repositoryPort + "@id=remote@snapshots");
        karaf.configure("org.apache.karaf.shell", "sshHost = 127.0.0.1", "sshPort = " + Ports.free());
        karaf.configure(
                "org.apache.karaf.management", "rmiRegistryPort = " + Ports.free(), "rmiServerPort = " + Ports.free());
        karaf.configure(
                "org.ops4j.pax.web",
                "org.ops4j.pax.web.listening.addresses = 127.0.0.1",
                "org.osgi.service.http.port = " + karaf.api().port());
        return karaf;
    }

    private static Path kar(String name) {
        return Build.CHECKOUT.resolve("features/kars/target/displayhub-" + name + "-" + Build.VERSION + ".kar");
    }
}
