package org.displayhub.simulator.pjlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.Simulator;
import org.junit.jupiter.api.AutoClose;

abstract class PjlinkTestBase {
    @AutoClose
    final Simulator simulator = new Simulator();

    final PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS2);

    /** Plays a transcript on a new connection: "C> " is sent, "P> " is expected, and nothing else may come. */
    static void play(PjlinkDevice projector, String transcript) throws IOException {
        try (Client client = new Client(projector)) {
            for (String line : transcript.lines().toList()) {
                if (line.startsWith("C> ")) {
                    client.send(line.substring(3) + "\r");
                } else {
                    assertThat("P> " + client.line()).isEqualTo(line);
                }
            }
            assertThat(client.finish()).isEqualTo("<EOF>");
        }
    }

    /** Takes lines of "command -> reply", for a device without a password. */
    static void expect(PjlinkDevice projector, String... exchanges) throws IOException {
        StringBuilder transcript = new StringBuilder("P> PJLINK 0\n");
        for (String exchange : exchanges) {
            transcript.append("C> ").append(exchange.replace(" -> ", "\nP> ")).append('\n');
        }
        play(projector, transcript.toString());
    }

    void expect(String... exchanges) throws IOException {
        expect(device, exchanges);
    }

    String ask(String command) throws IOException {
        try (Client client = Client.greeted(device)) {
            return client.ask(command);
        }
    }
}
