package org.displayhub.itests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.displayhub.itests.bench.Benchmark.median;
import static org.displayhub.itests.bench.Benchmark.say;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.displayhub.itests.Build;
import org.displayhub.itests.Program;

/** One command to many PJLink displays, timed until the last has received it: by the hub, and by two bare clients. */
record GroupRun(Path scratch) {
    private static final int SIZE = 2000;
    private static final int WARM_UPS = 5;
    private static final int ROUNDS = 9;
    /** Every client closes a connection after this long unused, so that a pause makes the next command cold. */
    static final int IDLE_MS = 1000;

    /** Sets every display's input, waits for the answers, and returns the clock at its start. */
    private interface Client {
        long send(String input) throws Exception;
    }

    private record Times(double cold, double warm) {}

    void run() throws Exception {
        List<Seat> seats = IntStream.range(0, SIZE).mapToObj(Seat::pjlink).toList();
        Path list = Files.write(
                scratch.resolve("addresses"),
                seats.stream()
                        .map(seat -> seat.address().getHostString() + ":"
                                + seat.address().getPort())
                        .toList());
        String script = Build.CHECKOUT.resolve("itests/src/test/js/group.mjs").toString();
        try (Program devices = Jvm.launch(Devices.class, "pjlink", 0, SIZE, 50)) {
            Times netty = time(devices, Jvm.launch(BareClient.class, list));
            Times npm = time(devices, new Program(Map.of(), Path.of("node"), script, list.toString(), "" + IDLE_MS));
            Times hub = timeHub(devices, seats);
            say("A group of %,d, cold / warm:", SIZE);
            say("  the hub %.0f / %.0f ms", hub.cold(), hub.warm());
            compare("bare Netty", netty, hub);
            compare("npm pjlink", npm, hub);
        }
    }

    private static void compare(String name, Times other, Times hub) {
        say(
                "  %s %.0f / %.0f ms: the hub takes %.2f / %.2f times that",
                name, other.cold(), other.warm(), hub.cold() / other.cold(), hub.warm() / other.warm());
    }

    private Times timeHub(Program devices, List<Seat> seats) throws Exception {
        try (Subject hub = new Subject(scratch)) {
            hub.add(seats.stream().map(seat -> seat.csv("pollMs=3600000; idleMs=" + IDLE_MS)));
            eventually()
                    .until(() -> hub.api().get("/displays").findValues("input").size() == SIZE);
            return time(devices, input -> {
                long start = System.nanoTime();
                assertThat(hub.api()
                                .call("POST", "/groups/all/commands", Map.of("channel", "input", "value", input))
                                .findValuesAsText("outcome"))
                        .hasSize(SIZE)
                        .containsOnly("done");
                return start;
            });
        }
    }

    private static Times time(Program devices, Program client) throws Exception {
        try (client) {
            return time(devices, input -> {
                int from = client.output().length();
                client.type(input);
                return Jvm.number(client.awaitOutput(from, " ns."), "began (\\d+) ns");
            });
        }
    }

    private static Times time(Program devices, Client client) throws Exception {
        List<Double> cold = new ArrayList<>();
        List<Double> warm = new ArrayList<>();
        for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
            Thread.sleep(IDLE_MS + 1500);
            cold.add(once(devices, client, "31"));
            Thread.sleep(IDLE_MS / 3);
            warm.add(once(devices, client, "32"));
        }
        return new Times(median(cold.subList(WARM_UPS, cold.size())), median(warm.subList(WARM_UPS, warm.size())));
    }

    private static double once(Program devices, Client client, String input) throws Exception {
        int from = devices.output().length();
        long start = client.send(input);
        return (Jvm.number(devices.awaitOutput(from, " ns."), "received (\\d+) ns") - start) / 1e6;
    }
}
