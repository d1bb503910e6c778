package org.displayhub.backup.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.backup.internal.Fixture.VERSION_1;
import static org.displayhub.backup.internal.Fixture.file;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FileParserTest {
    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("", "line 1: this is not a display's backup"),
                arguments("id,driver\nhall,lg\n", "line 1: this is not a display's backup"),
                arguments("\ndisplayhub-settings: 2\nnew: 1", "line 2: the file is of version '2'"),
                arguments("displayhub-settings: 1\nsettings:\n", "line 2: the file needs 'settings:'"),
                arguments(file("a: 1") + "b: 2", "line 4: there is no section 'b'"),
                arguments(file("a: 1", "a: 2", "b:"), "line 4: 'a' is on line 3 too; line 5: the value is missing"),
                arguments(file("a: x", "  b 2"), "line 3: the value runs on"),
                arguments(file("a: \"x", "b: 2"), "from line 3"),
                arguments(file("a: 1", " b: 2"), "line 4: not valid YAML"),
                arguments(file("a: 1", "b:\u00a02", "c: 3"), "line 4 holds a no-break space"),
                arguments(file("[a]: 1"), "line 3: a name must stand"),
                arguments(file("a: \u001b"), "line 3: holds the control character U+001B"),
                arguments(file("a: &x 1", "b: *x"), "line 3: anchors"),
                arguments(file("a: &x [*x]"), "line 3: "),
                arguments(file("a: !!java.io.File x"), "line 3: "),
                arguments(file("a: " + "[".repeat(10) + "]".repeat(10)), "line 3: a value may nest at most 8"),
                arguments(file("a: " + "[".repeat(100_000)), "line 3: "),
                arguments(file("a: " + "x".repeat(4097)), "line 3: the value is longer"),
                arguments(file(IntStream.range(0, 5001).mapToObj(i -> i + ": 1").toArray(String[]::new)), "1 to 5000"),
                arguments("#".repeat(1024 * 1024 + 1), "larger than"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLine(String file, String message) {
        assertThatThrownBy(() -> FileParser.parse(file.getBytes(UTF_8)))
                .isInstanceOf(HubException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsWhatEditorsSave() {
        BackupFile plain = FileParser.parse(VERSION_1.getBytes(UTF_8));
        String windows = "\ufeff" + VERSION_1.replace("\n", "\r\n");

        assertThat(plain.origin()).isEqualTo(new Origin("fake", "large", ""));
        assertThat(plain.settings()).contains(new BackupFile.Line(22, "caption", Value.of("Café #5: \"no\"")));
        assertThat(Stream.of(UTF_8, UTF_16LE, UTF_16BE).map(windows::getBytes).map(FileParser::parse))
                .containsOnly(plain);
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertThatThrownBy(() -> FileParser.parse(VERSION_1.getBytes(ISO_8859_1)))
                .hasMessage("line 22: this is not UTF-8; save the file as UTF-8");
    }

    @Test
    void aDamagedFileIsReadOrRefusedByLine() {
        Random random = new Random(1);
        byte[] marks = "\"'\\[]{}:,-?&*!|>%@#\n\t Ux0".getBytes(UTF_8);
        for (int i = 0; i < 2000; i++) {
            byte[] file = VERSION_1.getBytes(UTF_8);
            random.ints(3, 100, file.length).forEach(at -> file[at] = marks[random.nextInt(marks.length)]);
            try {
                assertThat(FileParser.parse(file).settings()).isNotEmpty();
            } catch (HubException e) {
                assertThat(e).hasMessageStartingWith("line ");
            }
        }
    }
}
