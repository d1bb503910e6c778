package org.displayhub.itests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testpty.Pty;

/** The program behind {@link SwapLoad}: devices for any driver, switched on, and their own account of what they did. */
public final class SwapBench {
    private static final int HITACHI_BRIGHTNESS = 0x2003;
    private static final int HITACHI_BLANK = 0x3020;

    private final Simulator simulator = new Simulator();
    private final Map<String, List<Played>> byDriver = new HashMap<>();
    private final List<Pty> adapters = new ArrayList<>();

    private record Played(SimulatedDevice device, String address, LongSupplier steps, BooleanSupplier muted) {}

    public static void main(String[] arguments) throws IOException {
        Bench.serve(new SwapBench()::answer);
    }

    /** A request is a word and a driver. The answer has an entry for each of that driver's devices. */
    private String answer(String[] words) throws IOException {
        String[] rest = words[1].split(" ", 2);
        List<Played> devices = byDriver.computeIfAbsent(rest[0], driver -> new ArrayList<>());
        return switch (words[0]) {
            case "add" -> {
                while (devices.size() < Integer.parseInt(rest[1])) {
                    devices.add(play(rest[0]));
                }
                yield each(devices, Played::address);
            }
            case "plug" -> {
                Pty adapter = new Pty(Path.of(rest[1]));
                adapters.add(adapter);
                devices.get(0).device().attach(adapter.input(), adapter.output());
                yield adapter.address();
            }
            case "held" -> each(adapters, Pty::isHeld);
            case "steps" -> each(devices, one -> one.steps().getAsLong());
            case "muted" -> each(devices, one -> one.muted().getAsBoolean());
            case "connections" -> each(devices, one -> one.device().totalConnections());
            case "open" -> each(devices, one -> one.device().openConnections());
            case "violations" -> each(devices, one -> one.device().violations());
            default -> throw new IllegalArgumentException(words[0]);
        };
    }

    private Played play(String driver) {
        return switch (driver) {
            case "pjlink" -> pjlink();
            case "lg" -> lg();
            default -> hitachi(driver.endsWith("9715"));
        };
    }

    private Played pjlink() {
        PjlinkDevice device = PjlinkDevice.start(simulator, Profile.CLASS2)
                .password(SwapLoad.PASSWORD)
                .power(org.displayhub.simulator.pjlink.Power.ON);
        return new Played(device, device.address(), () -> count(device.commands(), "%2SVOL [01]"), device::videoMuted);
    }

    private Played hitachi(boolean framed) {
        HitachiDevice device = HitachiDevice.start(simulator, org.displayhub.simulator.hitachi.Model.MP_TW4011)
                .power(org.displayhub.simulator.hitachi.Power.ON);
        return new Played(
                device,
                framed ? device.address9715() : device.address(),
                () -> device.steps(HITACHI_BRIGHTNESS),
                () -> device.value(HITACHI_BLANK) == 1);
    }

    private Played lg() {
        LgChain chain = LgChain.start(simulator, org.displayhub.simulator.lg.Model.SIGNAGE)
                .power(org.displayhub.simulator.lg.Power.ON);
        return new Played(
                chain,
                chain.address(),
                () -> count(chain.set(1).commands(), "kf (?!ff).."),
                () -> chain.set(1).value("kd") == 1);
    }

    private static long count(List<String> log, String pattern) {
        return log.stream().filter(line -> line.matches(pattern)).count();
    }

    private static <T> String each(List<T> items, Function<T, Object> fact) {
        return items.stream().map(fact).map(String::valueOf).collect(Collectors.joining("\t"));
    }
}
