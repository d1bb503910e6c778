package org.displayhub.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any input of one parser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class Target {
    /** Returns inputs to start from, with a character for each byte. */
    protected abstract List<String> seeds();

    /** Asserts the properties, and returns whether the parser made anything of the input. */
    protected abstract boolean check(byte[] input);

    /** Not left to Jazzer, whose agent is slow to start and needs a native library. */
    @Test
    public void theSeedsAreUnderstood() {
        assertThat(seeds())
                .isNotEmpty()
                .allSatisfy(seed -> assertThat(check(bytes(seed))).isTrue());
    }

    @MethodSource("inputs")
    @FuzzTest(maxDuration = "1m")
    public void fuzz(byte[] input) {
        check(input);
    }

    public Stream<byte[]> inputs() {
        return seeds().stream().map(Target::bytes);
    }

    public static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    public static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    public static void assertPrintable(String text) {
        assertThat(text).isEqualTo(Texts.printable(text));
    }
}
