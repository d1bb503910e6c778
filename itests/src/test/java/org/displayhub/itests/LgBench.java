package org.displayhub.itests;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Model;
import org.displayhub.testpty.Pty;

/** The program behind {@link Bench#lg}: a chain of nine signage sets, in standby and on DVI-D, and its USB adapter. */
public final class LgBench {
    private final LgChain chain = LgChain.start(new Simulator(), Model.SIGNAGE, 9)
            .each(set -> set.startUp(Duration.ofMillis(500)).value("xb", 0x70));
    private Pty adapter;

    public static void main(String[] arguments) throws IOException {
        Bench.serve(new LgBench()::answer);
    }

    private String answer(String[] words) throws IOException {
        return switch (words[0]) {
            case "address" -> chain.address();
            case "plug" -> {
                adapter = new Pty(Path.of(words[1]));
                chain.attach(adapter.input(), adapter.output());
                yield adapter.address();
            }
            case "port" -> adapter.isHeld() ? "held at " + adapter.baud() : "free";
            case "kill", "mend" -> status(set(words).dead(words[0].equals("kill")));
            case "status" -> status(set(words));
            case "tile" -> values(set(words), "dd", "di", "dj");
            case "violations" -> chain.violations().toString();
            default -> throw new IllegalArgumentException(words[0]);
        };
    }

    private LgSet set(String[] words) {
        return chain.set(Integer.parseInt(words[1]));
    }

    private static String status(LgSet set) {
        return "power=" + set.power() + " " + values(set, "xb", "kf");
    }

    private static String values(LgSet set, String... codes) {
        return Stream.of(codes).map(code -> code + "=" + set.data(code)).collect(Collectors.joining(" "));
    }
}
