package org.displayhub.transport.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a hub says that lacks the library, its native part or a permission. Each needs a JVM of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HandicappedJvmTest {
    private final List<String> command = new ArrayList<>();
    private List<String> classPath =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

    @TempDir
    Path folder;

    private Pty pty;

    @BeforeEach
    void plugIn() throws Exception {
        pty = new Pty(folder.resolve("adapter"));
    }

    @AfterEach
    void unplug() throws Exception {
        pty.close();
    }

    @Test
    void withoutTheLibrary() throws Exception {
        classPath =
                classPath.stream().filter(jar -> !jar.contains("jSerialComm")).toList();
        assertSerialSays(folder, "need jSerialComm; put its jar back into lib/boot");
    }

    @Test
    void withNowhereToUnpackTheNativeLibrary() throws Exception {
        assertSerialSays(Files.createFile(folder.resolve("no-folder")), "native library, which did not load");
    }

    @Test
    void withoutPermission() throws Exception {
        Files.setPosixFilePermissions(pty.path(), PosixFilePermissions.fromString("---rw----"));
        if (Files.isWritable(pty.path())) {
            Path setpriv = Path.of("/usr/bin/setpriv");
            assumeTrue(Files.exists(setpriv) || "true".equals(System.getenv("CI")), "root needs setpriv to be refused");
            command.addAll(List.of(setpriv.toString(), "--inh-caps=-all", "--bounding-set=-dac_override"));
        }
        assertSerialSays(
                folder, "is forbidden to the user .*; (add that user to the group|give that user read and write)");
    }

    private void assertSerialSays(Path home, String pattern) throws Exception {
        try (ServerSocket device = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-Djava.io.tmpdir=" + home,
                            "-Duser.home=" + home,
                            "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                            "-cp",
                            String.join(File.pathSeparator, classPath),
                            Opener.class.getName(),
                            pty.address(),
                            pty.address(),
                            "tcp://127.0.0.1:" + device.getLocalPort())
                    .forEach(command::add);
            Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
            String said = new String(jvm.getInputStream().readAllBytes(), UTF_8);
            assertThat(jvm.waitFor()).as(said).isZero();
            assertThat(said).containsPattern("(.*" + pattern + ".*\n){2}open\n");
        }
    }

    /** Opens each address, and prints what came of it. */
    static final class Opener {
        public static void main(String[] addresses) {
            try (NettyTransport transport = new NettyTransport()) {
                for (String address : addresses) {
                    System.out.println(new Tap(transport, address)
                            .opening
                            .handle((opened, failure) -> failure == null ? "open" : failure.getMessage())
                            .join());
                }
            }
        }
    }
}
