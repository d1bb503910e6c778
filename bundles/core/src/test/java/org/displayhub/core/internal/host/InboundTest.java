package org.displayhub.core.internal.host;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.junit.jupiter.api.Test;

class InboundTest {
    private static final Request REQUEST =
            Request.query(new byte[] {1}, Framer.lines(20)).expecting(frame -> frame[0] == '%');

    @Test
    void theReplyIsTheSameWhereverTheStreamIsCut() {
        Random random = new Random(7);
        List<String> noise = List.of("\r", "\n", "\r\n", "junk\r", "%" + "long".repeat(30) + "\r");
        for (int run = 0; run < 2000; run++) {
            String before = random.ints(random.nextInt(6), 0, noise.size())
                    .mapToObj(noise::get)
                    .collect(Collectors.joining());
            ByteBuffer stream = ByteBuffer.wrap((before + "%" + run + "\r%next\r").getBytes(US_ASCII));
            Inbound inbound = new Inbound();
            Inbound.Found found = new Inbound.Nothing();
            while (found instanceof Inbound.Nothing) {
                byte[] piece = new byte[1 + random.nextInt(stream.remaining())];
                stream.get(piece);
                inbound.add(piece);
                found = inbound.search(REQUEST, REQUEST.framer().orElseThrow(), false);
            }

            assertThat(((Inbound.Reply) found).frame().array())
                    .asString(US_ASCII)
                    .isEqualTo("%" + run);
        }
    }

    @Test
    void aDoubtfulFrameCountsOnlyAfterQuiet() {
        Framer doubtful = input -> new Framer.FrameIfQuiet(input.limit(), Duration.ofMillis(100));
        Inbound inbound = new Inbound();
        inbound.add("%x".getBytes(US_ASCII));

        assertThat(inbound.search(REQUEST, doubtful, false)).isEqualTo(new Inbound.Perhaps(Duration.ofMillis(100)));
        assertThat(inbound.search(REQUEST, doubtful, true)).isInstanceOf(Inbound.Reply.class);
    }

    @Test
    void aFramerThatCutsNothingIsABugAndNoEndlessLoop() {
        Inbound inbound = new Inbound();
        inbound.add(new byte[1]);

        assertThatThrownBy(() -> inbound.search(REQUEST, input -> new Framer.Junk(0), false))
                .hasMessageContaining("cut 0");
    }
}
