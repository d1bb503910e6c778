package org.displayhub.api.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of {@link Framer#lines}; a failure names its seed. */
class FramerTest {
    private static final int MAX = 16;
    private static final int SEEDS = 300;
    private static final List<String> ENDS = List.of("\r", "\n", "\r\n", "\n\r", "\r\r\n");

    /** Feeds chunks to the framer as core does, and returns the frames. */
    private static List<String> frames(List<String> chunks) {
        Framer framer = Framer.lines(MAX);
        List<String> frames = new ArrayList<>();
        String unread = "";
        for (String chunk : chunks) {
            unread += chunk;
            while (!unread.isEmpty()) {
                Framer.Cut cut =
                        framer.cut(ByteBuffer.wrap(unread.getBytes(ISO_8859_1)).asReadOnlyBuffer());
                if (cut.equals(Framer.MORE)) {
                    break;
                }
                int length = cut instanceof Framer.Frame frame ? frame.length() : ((Framer.Junk) cut).length();
                assertThat(length).isBetween(1, unread.length());
                if (cut instanceof Framer.Frame) {
                    frames.add(unread.substring(0, length));
                }
                unread = unread.substring(length);
            }
        }
        return frames;
    }

    /** Returns lines of any bytes but CR and LF, some of them empty. */
    private static List<String> lines(Random random, int longest) {
        return Stream.generate(() -> random.ints(0, 256)
                        .filter(code -> code != '\r' && code != '\n')
                        .limit(random.nextInt(longest + 1))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(1 + random.nextInt(12))
                .toList();
    }

    private static String joined(List<String> lines, Random random) {
        return lines.stream()
                .map(line -> line + ENDS.get(random.nextInt(ENDS.size())))
                .collect(Collectors.joining());
    }

    private static List<String> split(String stream, Random random, int largest) {
        List<String> chunks = new ArrayList<>();
        int at = 0;
        while (at < stream.length()) {
            int end = Math.min(stream.length(), at + 1 + random.nextInt(largest));
            chunks.add(stream.substring(at, end));
            at = end;
        }
        return chunks;
    }

    @Test
    void joinedLinesComeApart() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<String> lines = lines(random, MAX);

            assertThat(frames(List.of(joined(lines, random))))
                    .as("seed %d", seed)
                    .isEqualTo(lines.stream().filter(line -> !line.isEmpty()).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, MAX, 200})
    void overLongLinesVanishWholeWhereverTheStreamIsSplit(int largestChunk) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<String> lines = lines(random, 3 * MAX);

            assertThat(frames(split(joined(lines, random), random, largestChunk)))
                    .as("seed %d", seed)
                    .isEqualTo(lines.stream()
                            .filter(line -> !line.isEmpty() && line.length() <= MAX)
                            .toList());
        }
    }

    @Test
    void theLimitIsInclusiveAndLeavesOutTheTerminator() {
        assertThat(frames(List.of("a".repeat(MAX) + "\r\n" + "b".repeat(MAX + 1) + "\r\nc\r")))
                .containsExactly("a".repeat(MAX), "c");
    }

    @Test
    void aLineWithoutItsEndIsNoFrame() {
        assertThat(frames(List.of("%1POWR=0\r%1PO", "WR=1"))).containsExactly("%1POWR=0");
    }
}
