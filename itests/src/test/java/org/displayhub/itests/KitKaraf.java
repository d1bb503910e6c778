package org.displayhub.itests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A Karaf that is not our distribution, unpacked with an empty home folder. Closing it kills it. */
final class KitKaraf implements AutoCloseable {
    private final Path folder;
    private final Path home;
    private final Api api = new Api(Ports.free(), "a-token-for-the-kit-tests");
    private Program karaf;

    KitKaraf(Path archive, Path scratch) throws Exception {
        folder = Files.createDirectories(scratch.resolve("karaf"));
        home = Files.createDirectories(scratch.resolve("home"));
        Program.run(
                Map.of(), Path.of("tar"), "-xzf", archive.toString(), "-C", folder.toString(), "--strip-components=1");
    }

    /** Puts a file into a deploy folder whole, so that Karaf never sees a part of it. */
    static Path drop(Path file, Path deploy) throws IOException {
        Path whole = Files.copy(file, deploy.resolveSibling(file.getFileName()));
        return Files.move(whole, deploy.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    Api api() {
        return api;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Adds lines to a PID's file, where they win over what it holds. */
    void configure(String pid, String... lines) throws IOException {
        Files.write(file("etc/" + pid + ".cfg"), List.of(lines), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    void launch(Map<String, String> more) throws IOException {
        close();
        Map<String, String> environment = new HashMap<>(more);
        environment.put("HOME", home.toString());
        environment.put("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home=" + home);
        environment.put("KARAF_EXEC", "exec");
        environment.put("DISPLAYHUB_TOKEN", api.token());
        karaf = new Program(environment, file("bin/karaf"), "server");
    }

    void stop() throws Exception {
        karaf.terminate();
    }

    /** Waits until the hub is healthy and has exactly these drivers. */
    void awaitDrivers(String... ids) {
        eventually().ignoreExceptions().untilAsserted(() -> {
            assertThat(api.healthy()).as(complaints()).isTrue();
            assertThat(api.get("/drivers").findValuesAsText("id"))
                    .as(complaints())
                    .containsAll(List.of(ids));
            assertThat(api.get("/drivers")).hasSize(ids.length);
        });
    }

    String log() throws IOException {
        return Files.readString(file("data/log/karaf.log"));
    }

    private String complaints() throws IOException {
        return log().lines()
                .filter(line -> line.contains("| WARN") || line.contains("| ERROR") || line.contains("Exception"))
                .collect(joining("\n"));
    }

    @Override
    public void close() throws IOException {
        if (karaf != null) {
            karaf.close();
        }
    }
}
