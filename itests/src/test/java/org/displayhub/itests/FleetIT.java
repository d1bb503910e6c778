package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A fleet's way from a spreadsheet into a hub, and through a backup into another folder. */
@DisabledOnOs(OS.WINDOWS)
class FleetIT {
    @Test
    void importsBacksUpAndRestores(@TempDir Path scratch) throws Exception {
        try (Hub hub = new Hub(scratch);
                Projector projector = new Projector("--password", "beamer")) {
            Api api = hub.start();
            // Only one has a driver, so that the others open no connections.
            String sheet = IntStream.range(1, 10_000)
                    .mapToObj(i -> "d" + i + "\tRoom " + i + "\tlater\t127.0.0.1:1\t\r\n")
                    .collect(joining(
                            "",
                            "\uFEFFID\tName\tDriver\tIP address\tPassword\r\n",
                            "hall\tHörsaal\tPJLink\t" + projector.address() + "\tbeamer\r\n"));
            assertThat(upload(api, sheet.getBytes(UTF_16LE))).contains("\"imported\":10000");

            Path csv = scratch.resolve("fleet.csv");
            hub.console("display:export " + csv);
            String exported = Files.readString(csv);
            assertThat(exported).hasLineCount(10_001).doesNotContain("beamer");
            Files.writeString(csv, exported.replace("Hörsaal", "Aula"));
            assertThat(hub.console("display:import " + csv)).contains("0 added, 1 changed, 9999 unchanged");

            String backup = scratch.resolve("backup.zip").toString();
            assertThat(hub.console("display:backup-hub " + backup)).contains("Saved");
            Path restoreHub = hub.file("bin/restore-hub");
            try (Program tooSoon = new Program(hub.environment(), restoreHub, "--replace", backup)) {
                assertThat(tooSoon.awaitExit()).isOne();
                assertThat(tooSoon.output()).contains("A hub is running");
            }
            assertThat(hub.log()).doesNotContain("beamer", "| ERROR");
            hub.process().kill();

            hub.environment().put("DISPLAYHUB_USERDATA", scratch.resolve("new").toString());
            Program.run(hub.environment(), restoreHub, backup);
            assertThat(hub.start("server").token()).isEqualTo(api.token());
            assertThat(api.get("/displays/hall").path("label").asText()).isEqualTo("Aula");
            assertThat(api.get("/displays/d9999").path("label").asText()).isEqualTo("Room 9999");
            // The password has outlived both the second import and the restore.
            assertThat(api.set("hall", "power", "off")).isEqualTo("done");
        }
    }

    private static String upload(Api api, byte[] file) throws Exception {
        URI uri = URI.create("http://127.0.0.1:" + api.port() + "/api/v1/displays/import?anyDriver=true");
        HttpRequest request = HttpRequest.newBuilder(uri)
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Patience.LIMIT)
                .header("Authorization", "Bearer " + api.token())
                .header("Content-Type", "text/csv")
                .POST(BodyPublishers.ofByteArray(file))
                .build();
        return HttpClient.newHttpClient().send(request, BodyHandlers.ofString()).body();
    }
}
