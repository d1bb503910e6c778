package org.displayhub.itests;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.testpty.Pty;

/** The program behind {@link Bench#hitachi}: a Maxell projector and its USB adapter. */
public final class HitachiBench {
    private static final int INPUT = 0x2000;
    private static final int BRIGHTNESS = 0x2003;

    private final HitachiDevice device =
            HitachiDevice.start(new Simulator(), Model.MP_TW4011).warmUp(Duration.ofMillis(500));
    private Pty adapter;

    public static void main(String[] arguments) throws IOException {
        Bench.serve(new HitachiBench()::answer);
    }

    private String answer(String[] words) throws IOException {
        return switch (words[0]) {
            case "hitachi" -> device.address();
            case "hitachi-9715" -> device.address9715();
            case "status" ->
                "power=%s input=%04X brightness=%d"
                        .formatted(device.power(), device.value(INPUT), device.value(BRIGHTNESS));
            case "port" -> adapter.isHeld() ? "held at " + adapter.baud() : "free";
            case "plug" -> {
                adapter = new Pty(Path.of(words[1]));
                yield attach();
            }
            case "unplug" -> {
                adapter.unplug();
                yield "unplugged";
            }
            case "replug" -> {
                adapter.replug();
                yield attach();
            }
            default -> throw new IllegalArgumentException(words[0]);
        };
    }

    private String attach() {
        device.attach(adapter.input(), adapter.output());
        return adapter.address();
    }
}
