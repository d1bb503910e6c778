package org.displayhub.simulator.lg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
abstract class LgTestBase {
    final Simulator simulator = new Simulator();
    LgChain chain;
    LgSet set;
    Client client;

    /** Starts a chain whose sets are on, and connects. */
    void start(Model model, int count) throws IOException {
        chain = LgChain.start(simulator, model, count).power(Power.ON);
        set = chain.set(1);
        client = new Client(chain);
    }

    /** Plays exchanges like {@code ka 01 ff > a 01 OK01x}, apart by semicolons or lines. No reply means silence. */
    void play(String script) throws IOException {
        for (String exchange : script.strip().split("[;\n]", -1)) {
            String[] sides = exchange.split(">", -1);
            ask(sides[0].strip(), sides[1].strip());
        }
    }

    /** Silence is proved by the next reply, or by the end of the stream in {@link #stop}. */
    void ask(String request, String reply) throws IOException {
        int before = chain.log().size();
        client.send(request + "\r");
        assertThat(client.text(reply.length())).as(request).isEqualTo(reply);
        if (reply.isEmpty()) {
            await().pollInterval(Duration.ofMillis(2)).until(() -> chain.log().size() > before);
        }
    }

    @AfterEach
    void stop() throws IOException {
        try (simulator;
                Client last = client) {
            if (last != null) {
                assertThat(last.finish()).isEqualTo("<EOF>");
            }
        }
    }
}
