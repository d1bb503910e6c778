package org.displayhub.driver.lg.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.displayhub.api.driver.Framer;
import org.displayhub.driver.lg.internal.model.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplyFinderTest {
    private static final Addressee ONE = new Addressee(1, false, true);

    /** Nothing here answers set 1 in the cases below. */
    private static final List<String> NOISE = List.of(
            "\r\n",
            "x",
            "\0\377",
            "OK",
            "NG00x",
            "fx 01 ff\r\n",
            "a 02 OK01x",
            "x 02 OK173b00x",
            "x 11 OK00x",
            "y 02 OK405xOKx",
            "q 01 OK63x",
            "v 01 OK0705x",
            "a 02 OK0",
            "x 0",
            "z".repeat(300));

    @ParameterizedTest
    @CsvSource({
        "ka ff, 0, a 01 OK01x, 01",
        "ka 01, 1, a 01 NG01x, 01",
        "ka 01, 1, a 001 OK01x, 01",
        "ka 01, 1, a 01 OK1x, 01",
        "kf 1e, 1, f 01 OK1Ex, 1E",
        "fx ff, 0, x 01 OK173b00x, 173b00",
        "sv 02 ff, 1, v 01 OK0201x, 0201",
        "sv 02 ff, 1, v 01 NGffx, ff",
        "xt 00 01 00 00, 4, t OK00010000x, 00010000",
        "xt 00 01 00 00, 4, t 01 OK00010000x, 00010000",
        "xv 02 0a, 2, v OK020ax, 020a",
        "fy ff, 0, y 01 OK405KCNGX1234x, 405KCNGX1234",
        "fy ff, 0, y 01 OKxOKxxNG1xx, xOKxxNG1x"
    })
    void theReplyIsFoundInNoiseWhereverTheStreamIsCut(String request, int echo, String reply, String data) {
        ReplyFinder finder = new ReplyFinder(order(request, echo), ONE);
        Random random = new Random(request.hashCode());
        for (int round = 0; round < 300; round++) {
            StringBuilder stream = new StringBuilder();
            random.ints(random.nextInt(6), 0, NOISE.size()).forEach(i -> stream.append(NOISE.get(i)));
            stream.append(reply)
                    .append(List.of("", "\r\n", "a 02 OK01x", "x 02 OK00x").get(random.nextInt(4)));
            assertThat(find(finder, stream.toString(), random))
                    .as("%s", stream)
                    .isEqualTo(new Reply(reply, reply.indexOf("OK") > 0, data));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ka ff, 0, a 02 OK01x",
        "ka ff, 0, a 00 OK01x",
        "ka ff, 0, b 01 OK01x",
        "ka ff, 0, a OK01x",
        "ka ff, 0, a 01 OK01",
        "ka ff, 0, a 01 OK0f 02 OK01x",
        "ka 01, 1, a 01 OK00x",
        "sv 02 ff, 1, v 01 OK0705x",
        "xt 01 00 00 00, 4, t 02 OK01000000x"
    })
    void anotherRequestsReplyIsNotTaken(String request, int echo, String stream) {
        assertThat(find(new ReplyFinder(order(request, echo), ONE), stream, new Random(1)))
                .isNull();
    }

    @Test
    void randomInputGivesTheSameResultHoweverItIsCut() {
        List<String> pieces = List.of("a", "x", " ", "01", "02", "OK", "NG", "\r", "a 01 OK", "x 01 OK", "y 01 OK");
        Random random = new Random(9761);
        for (int round = 0; round < 3000; round++) {
            StringBuilder stream = new StringBuilder();
            random.ints(12, 0, pieces.size()).forEach(i -> stream.append(pieces.get(i)));
            ReplyFinder finder =
                    new ReplyFinder(order(List.of("ka ff", "fx ff", "fy ff").get(round % 3), 0), ONE);
            assertThat(find(finder, stream.toString(), random))
                    .as("%s", stream)
                    .isEqualTo(find(finder, stream.toString(), random));
        }
    }

    private static Order order(String request, int echo) {
        String[] words = request.split(" ", -1);
        return Order.read(
                words[0],
                Stream.of(words).skip(1).map(word -> Integer.parseInt(word, 16)).toList(),
                echo);
    }

    /** Feeds the stream in random pieces, as core would. The line is quiet only after the last. */
    private static Reply find(ReplyFinder finder, String stream, Random random) {
        byte[] bytes = stream.getBytes(ISO_8859_1);
        int start = 0;
        int arrived = 0;
        while (arrived < bytes.length) {
            arrived = Math.min(bytes.length, arrived + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
            while (start < arrived) {
                Framer.Cut cut = finder.cut(
                        ByteBuffer.wrap(bytes, start, arrived - start).slice());
                int length = 0;
                if (cut instanceof Framer.Junk junk) {
                    start += junk.length();
                    continue;
                } else if (cut instanceof Framer.Frame frame) {
                    length = frame.length();
                } else if (cut instanceof Framer.FrameIfQuiet maybe && arrived == bytes.length) {
                    length = maybe.length();
                }
                if (length == 0) {
                    break;
                }
                byte[] frame = stream.substring(start, start + length).getBytes(ISO_8859_1);
                if (finder.answers(frame)) {
                    return finder.read(frame);
                }
                start += length;
            }
        }
        return null;
    }
}
