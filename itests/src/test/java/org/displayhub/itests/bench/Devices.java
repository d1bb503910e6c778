package org.displayhub.itests.bench;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.displayhub.simulator.SimulatedDevice;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;

/**
 * A process of simulated devices, all switched on: {@code mixed|pjlink <first> <count> <reply delay in ms>}. Each time
 * that they have been sent one PJLink input apiece, it prints the clock, which all processes share.
 */
public final class Devices {
    private Devices() {}

    public static void main(String[] arguments) throws Exception {
        int first = Integer.parseInt(arguments[1]);
        int count = Integer.parseInt(arguments[2]);
        Duration delay = Duration.ofMillis(Long.parseLong(arguments[3]));
        AtomicLong inputs = new AtomicLong();
        try (Simulator simulator = new Simulator()) {
            for (int index = first; index < first + count; index++) {
                Seat seat = arguments[0].equals("mixed") ? Seat.mixed(index) : Seat.pjlink(index);
                if (seat.life() != Seat.Life.REFUSING) {
                    SimulatedDevice device = start(simulator, seat);
                    device.logLimit(1);
                    device.faults().delay(delay).silent(seat.life() == Seat.Life.SILENT);
                    device.onRequest(request -> {
                        if (request.command().startsWith("INPT 3", 2) && inputs.incrementAndGet() % count == 0) {
                            System.out.println("received " + System.nanoTime() + " ns.");
                        }
                    });
                }
            }
            System.out.println("ready");
            System.in.readAllBytes();
        }
    }

    private static SimulatedDevice start(Simulator simulator, Seat seat) {
        SimulatedDevice device = switch (seat.driver()) {
            case "pjlink" ->
                new PjlinkDevice(simulator, Profile.CLASS2).power(org.displayhub.simulator.pjlink.Power.ON);
            case "lg" ->
                new LgChain(simulator, org.displayhub.simulator.lg.Model.SIGNAGE, 1)
                        .power(org.displayhub.simulator.lg.Power.ON);
            case "hitachi" -> new HitachiDevice(simulator, Model.MP_TW4011).power(Power.ON);
            default ->
                new HitachiDevice(simulator, Model.LWU701I).power(Power.ON).listen9715(seat.address());
        };
        if (!seat.driver().equals("hitachi-9715")) {
            device.listen(seat.address());
        }
        return device;
    }
}
