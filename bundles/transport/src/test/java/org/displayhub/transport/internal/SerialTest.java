package org.displayhub.transport.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.transport.internal.Tap.eventually;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.displayhub.api.spi.Transport;
import org.displayhub.testpty.Pty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialTest {
    private final NettyTransport transport = new NettyTransport();

    @TempDir
    Path folder;

    private Pty pty;

    @BeforeEach
    void plugIn() throws IOException {
        pty = new Pty(folder.resolve("adapter"));
    }

    @AfterEach
    void leavesNoPortAndNoThread() throws IOException {
        transport.close();
        eventually().until(() -> !pty.isHeld());
        pty.close();
        eventually()
                .until(() -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().startsWith("displayhub-serial")));
    }

    @Test
    void carriesEveryByteBothWaysAtTheLinesSettings() throws Exception {
        Tap tap = open(pty.address());
        assertThat(pty.baud()).isEqualTo(19200);
        assertThat(pty.stopBits()).isOne();
        assertThat(tap.connection().ends()).isEmpty();
        assertCarries(tap);
        tap.connection().close().join();

        assertCarries(open(pty.address() + "?baud=14400&stopBits=2"));
        assertThat(pty.baud()).isEqualTo(14400);
        assertThat(pty.stopBits()).isEqualTo(2);
    }

    @Test
    void readsNoMoreUntilAsked() throws Exception {
        Tap tap = open(pty.address());
        pty.output().write(1);
        eventually().until(() -> tap.unread() == 1);
        pty.output().write(2);
        eventually().during(Duration.ofMillis(300)).until(() -> tap.unread() == 1);
        assertThat(tap.take(2)).containsExactly(1, 2);
    }

    @Test
    void closingSendsWhatWasWrittenAndFreesThePort() throws Exception {
        for (byte round = 0; round < 5; round++) {
            Tap tap = open(pty.address());
            tap.connection().write(new byte[] {round});
            assertThat(pty.input().read()).isEqualTo(round);
            tap.connection().write(new byte[] {42});
            tap.connection().close().join();
            assertThat(pty.isHeld()).isFalse();
            assertThat(pty.input().read()).isEqualTo(42);
            assertThat(tap.endings).containsExactly("closed by the hub");
        }
    }

    @Test
    void waitsForAHolderThatIsClosing() throws Exception {
        var unused = open(pty.address()).connection().close();
        assertCarries(open(pty.address()));
    }

    @Test
    void stoppingTheTransportFreesThePort() {
        Tap tap = open(pty.address());
        transport.close();
        assertThat(tap.ending()).isEqualTo("closed by the hub");
        assertThat(pty.isHeld()).isFalse();
    }

    @Test
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // That is how this test stalls the opening.
    void aPortThatOpensTooLateIsFreed() throws Exception {
        Tap late;
        synchronized (Uart.class) {
            late = new Tap(transport, pty.address() + "?baud=300", Duration.ofMillis(50));
            assertThat(late.failure()).endsWith("did not open in time");
        }
        eventually().until(() -> pty.baud() == 300 && !pty.isHeld());
        assertThat(late.endings).isEmpty();
    }

    @Test
    void followsAnAdapterThatComesBackAsAnotherDevice() throws Exception {
        Tap first = open(pty.address());
        pty.unplug();
        assertThat(first.ending()).contains(pty.path().toString(), "unplugged");
        assertThat(new Tap(transport, pty.address()).failure()).contains("does not exist", "plug the adapter in");

        // This one takes the device number that has become free.
        try (Pty usurper = new Pty(folder.resolve("other"))) {
            pty.replug();
            assertCarries(open(pty.address()));
            assertThat(usurper.isHeld()).isFalse();
        }
    }

    @Test
    void aMissingPathNeverBecomesAnotherPort() throws Exception {
        // jSerialComm on its own tries "/dev/" before the path, and then before its base name.
        String underDev = pty.path().toRealPath().toString().substring("/dev".length());
        Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("null"));
        for (Object name :
                List.of(underDev, underDev.substring(1), folder.resolve("null"), folder.resolve("dangling"))) {
            assertThat(new Tap(transport, "serial://" + name).failure())
                    .startsWith("serial port " + name + " does not exist");
        }
        assertThat(pty.isHeld()).isFalse();
    }

    @Test
    void opensNothingButATerminal() throws Exception {
        Path file = Files.writeString(folder.resolve("notes"), "kept");
        for (Path path : List.of(file, folder, Path.of("/dev/null"))) {
            assertThat(new Tap(transport, "serial://" + path).failure()).contains(path + " is not a serial port");
        }
        assertThat(file).hasContent("kept");
    }

    @Test
    void saysWhoHasABusyPort() throws Exception {
        try (Closeable other = pty.occupy()) {
            assertThat(new Tap(transport, pty.address()).failure()).contains("is busy", "other program");
        }
        Tap holder = open(pty.address());
        assertThat(new Tap(transport, "serial://" + pty.path().toRealPath()).failure())
                .contains("is busy", "open as " + pty.address());
        assertCarries(holder);
    }

    @Test
    void aLineThatTakesNothingEndsWithoutBlockingTheCaller() {
        Tap tap = open(pty.address());
        for (int kib = 0; kib < 1024; kib++) {
            tap.connection().write(new byte[1024]);
        }
        assertThat(tap.ending()).endsWith("takes no more data");
    }

    @Test
    void listsAnOpenPortUnderBothItsNames() throws Exception {
        open(pty.address());
        assertThat(transport.ports().join())
                .extracting(Transport.Port::names)
                .contains(List.of(pty.path().toString(), pty.path().toRealPath().toString()));
    }

    @Test
    void listsAStableNameFirst() throws Exception {
        String device = pty.path().toRealPath().toString();
        Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("gone"));
        assertThat(new Serial().describe(Map.of(device, "FT232R"), List.of(folder.resolve("absent"), folder)))
                .containsExactly(new Transport.Port(List.of(pty.path().toString(), device), "FT232R"));
    }

    private Tap open(String address) {
        Tap tap = new Tap(transport, address);
        tap.connection();
        return tap;
    }

    private void assertCarries(Tap tap) throws IOException {
        byte[] bytes = Tap.awkwardBytes();
        tap.connection().write(bytes);
        assertThat(pty.input().readNBytes(bytes.length)).isEqualTo(bytes);
        pty.output().write(bytes);
        assertThat(tap.take(bytes.length)).isEqualTo(bytes);
    }
}
