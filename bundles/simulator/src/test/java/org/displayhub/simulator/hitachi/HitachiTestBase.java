package org.displayhub.simulator.hitachi;

import static org.awaitility.Awaitility.await;
import static org.displayhub.simulator.Client.bytes;
import static org.displayhub.simulator.hitachi.Action.SET;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.Violation.Kind;
import org.junit.jupiter.api.AfterEach;

abstract class HitachiTestBase {
    static final String POWER_ON = "BE EF 03 06 00 BA D2 01 00 00 60 01 00";
    static final String POWER_OFF = "BE EF 03 06 00 2A D3 01 00 00 60 00 00";
    static final String POWER_GET = "BE EF 03 06 00 19 D3 02 00 00 60 00 00";
    static final String HDMI_1 = "BE EF 03 06 00 0E D2 01 00 00 20 03 00";
    static final String BRIGHTER = "BE EF 03 06 00 EF D2 04 00 03 20 00 00";
    static final String GET_9715 = "02 0D " + POWER_GET + " ED 5A";
    static final String NOT_NOW = "1C 00 00";

    final Simulator simulator = new Simulator();
    HitachiDevice device;
    Client client;

    @AfterEach
    void stop() throws IOException {
        simulator.close();
        if (client != null) {
            client.close();
        }
    }

    /** Starts a lit projector, with a client on TCP 23. */
    HitachiDevice start(Model model) throws IOException {
        device = HitachiDevice.start(simulator, model).gap(Duration.ZERO).power(Power.ON);
        connect(device.address());
        await().pollDelay(Duration.ZERO).until(() -> device.openConnections() == 1);
        return device;
    }

    void connect(String address) throws IOException {
        if (client != null) {
            client.close();
        }
        client = new Client(address);
    }

    String ask(String hex) throws IOException {
        client.send(bytes(hex));
        return reply();
    }

    String reply() throws IOException {
        String first = client.hex(1);
        return first.equals("06") || first.equals("15") ? first : first + " " + client.hex(2);
    }

    String ask(Action action, int type) throws IOException {
        return ask(device.model().row(action, type, 0).frame());
    }

    String set(int type, int value) throws IOException {
        return ask(device.model().row(SET, type, value).frame());
    }

    List<Kind> violations(SimulatedDevice witness) {
        return witness.violations().stream().map(Violation::kind).toList();
    }
}
