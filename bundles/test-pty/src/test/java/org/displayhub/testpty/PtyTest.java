package org.displayhub.testpty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.Closeable;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PtyTest {
    @TempDir
    Path folder;

    @Test
    void carriesRawBytesForOneHolderAfterAnother() throws Exception {
        byte[] awkward = {0, 3, '\r', '\n', 0x11, 0x13, (byte) 0xFF};
        try (Pty pty = new Pty(folder.resolve("tty"))) {
            InputStream input = pty.input();
            for (int holder = 0; holder < 2; holder++) {
                assertThat(pty.isHeld()).isFalse();
                pty.output().write('x');
                try (RandomAccessFile port = new RandomAccessFile(pty.path().toFile(), "rw")) {
                    assertThat(pty.isHeld()).isTrue();
                    port.write(awkward);
                    assertThat(input.readNBytes(awkward.length)).isEqualTo(awkward);
                    pty.output().write(awkward);
                    byte[] heard = new byte[awkward.length];
                    port.readFully(heard);
                    assertThat(heard).isEqualTo(awkward);
                }
            }
        }
    }

    @Test
    void showsTheLineSettings() throws Exception {
        try (Pty pty = new Pty(folder.resolve("tty"))) {
            Process stty = new ProcessBuilder("stty", "-F", pty.path().toString(), "4800", "cstopb").start();
            assertThat(stty.waitFor()).isZero();
            assertThat(pty.baud()).isEqualTo(4800);
            assertThat(pty.stopBits()).isEqualTo(2);
        }
    }

    @Test
    void unpluggingEndsTheStreamsAndRepluggingBringsThePathBack() throws Exception {
        try (Pty pty = new Pty(folder.resolve("tty"))) {
            InputStream input = pty.input();
            OutputStream output = pty.output();
            pty.unplug();
            assertThat(pty.path()).doesNotExist();
            assertThat(pty.isHeld()).isFalse();
            assertThat(input.read()).isEqualTo(-1);
            assertThatIOException().isThrownBy(() -> output.write(1));

            pty.replug();
            try (Closeable other = pty.occupy()) {
                assertThat(pty.isHeld()).isTrue();
                assertThatIOException().isThrownBy(pty::occupy);
            }
        }
    }
}
