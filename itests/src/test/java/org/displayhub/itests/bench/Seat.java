package org.displayhub.itests.bench;

import java.net.InetSocketAddress;
import java.util.List;

/** One display of a simulated fleet, on an address of its own. The hub's side and the devices' both derive it. */
record Seat(int index, String driver, Life life) {
    static final String CSV_HEADER = "id,driver,address,model,groups,options\n";
    private static final List<String> DRIVERS = List.of("pjlink", "hitachi", "hitachi-9715", "lg");

    enum Life {
        LIVE,
        REFUSING,
        SILENT
    }

    /** The drivers take turns, and every fifth display is dead. */
    static Seat mixed(int index) {
        Life dead = index / 20 % 2 == 0 ? Life.REFUSING : Life.SILENT;
        return new Seat(index, DRIVERS.get(index % 4), index % 5 == 4 ? dead : Life.LIVE);
    }

    static Seat pjlink(int index) {
        return new Seat(index, "pjlink", Life.LIVE);
    }

    String id() {
        return "display-" + index;
    }

    InetSocketAddress address() {
        return new InetSocketAddress("127.1." + index / 250 + "." + (index % 250 + 1), 14352);
    }

    String csv(String options) {
        String model = switch (driver) {
            case "hitachi" -> "maxell-mp-tw4011";
            case "hitachi-9715" -> "christie-lwu701i";
            default -> "";
        };
        String address = address().getHostString() + ":" + address().getPort();
        return String.join(",", id(), driver, address, model, "floor-" + index / 100, options) + "\n";
    }
}
