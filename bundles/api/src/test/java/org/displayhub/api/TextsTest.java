package org.displayhub.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    @ParameterizedTest
    @ValueSource(
            ints = {0, 7, '\t', '\n', '\r', 0x1B, 0x7F, 0x85, 0x9B, 0x2028, 0x2029, 0x202A, 0x202E, 0x2066, 0x2069})
    void replacesWhatSteersATerminalOrALog(int control) {
        assertThat(Texts.printable("a" + Character.toString(control) + "b")).isEqualTo("a\uFFFDb");
    }

    @Test
    void keepsAnyScript() {
        assertThat(Texts.printable("Hörsaal 講堂 🎥 $1 \\n")).isEqualTo("Hörsaal 講堂 🎥 $1 \\n");
    }

    @Test
    void quotesUpTo64Characters() {
        assertThat(Texts.quote("a\nb")).isEqualTo("'a\uFFFDb'");
        assertThat(Texts.quote("x".repeat(64))).isEqualTo("'" + "x".repeat(64) + "'");
        assertThat(Texts.quote("x".repeat(65))).isEqualTo("'" + "x".repeat(64) + "...'");
    }

    @Test
    void neverCutsACharacterInHalf() {
        assertThat(Texts.quote("x".repeat(63) + "🎥🎥").codePoints())
                .noneMatch(point -> Character.getType(point) == Character.SURROGATE);
    }
}
