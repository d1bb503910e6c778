package org.displayhub.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TokenTest {
    @TempDir
    Path folder;

    @Test
    void theEnvironmentWinsOverSettingsOverTheFile() throws Exception {
        Files.writeString(folder.resolve("token"), " file\r\n");
        Map<String, String> settings = Map.of("token", "setting");
        assertTakesOnly(
                Token.find(Map.of("DISPLAYHUB_TOKEN", "variable"), settings, folder), "variable", "setting", "file");
        assertTakesOnly(Token.find(Map.of("DISPLAYHUB_TOKEN", ""), settings, folder), "setting", "file", "");
        assertTakesOnly(Token.find(Map.of(), Map.of("token", " "), folder), "file", "");
    }

    @Test
    void isMadeOnceAndKept() throws Exception {
        Token first = fromFile(folder);
        String secret = Files.readString(folder.resolve("token")).strip();
        assertThat(secret).matches("[0-9a-f]{64}");
        assertTakesOnly(first, secret, secret.substring(1), secret + "0");
        assertTakesOnly(fromFile(folder), secret, "");
        assertThat(folder.toFile().list()).containsExactly("token");
    }

    @Test
    void anEmptiedFileGetsANewToken() throws Exception {
        fromFile(folder);
        String old = Files.readString(folder.resolve("token")).strip();
        Files.writeString(folder.resolve("token"), "\n");
        Token renewed = fromFile(folder);
        assertTakesOnly(renewed, Files.readString(folder.resolve("token")).strip(), old, "");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileIsOwnerOnly() throws Exception {
        Path file = folder.resolve("token");
        fromFile(folder);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        fromFile(folder);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void withoutAFileNobodyGetsIn() {
        Token token = fromFile(folder.resolve("absent"));
        assertThat(token.problem().orElseThrow()).contains("absent", "set DISPLAYHUB_TOKEN");
        assertThat(token.matches(new byte[0])).isFalse();
    }

    private static Token fromFile(Path userData) {
        return Token.find(Map.of(), Map.of(), userData);
    }

    private static void assertTakesOnly(Token token, String right, String... wrong) {
        assertThat(token.matches(right.getBytes(UTF_8))).isTrue();
        for (String other : wrong) {
            assertThat(token.matches(other.getBytes(UTF_8))).isFalse();
        }
    }
}
