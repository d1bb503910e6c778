package org.displayhub.simulator.lg;

import java.util.List;
import java.util.function.IntPredicate;

/** The commands of a signage display that are neither a one-byte setting, the clock nor a list. */
final class SignageCommands {
    private static final IntPredicate UNTILED = Table.oneOf(0x00, 0x01, 0x10, 0x11);
    private static final int MANUAL_FAIL_OVER = 2;

    private SignageCommands() {}

    static Answer reset(Panel panel, Request request) {
        if (request.is("fk 00")) {
            panel.resetPicture();
        } else if (request.is("fk 02")) {
            panel.resetAll();
        } else {
            return Answer.NG;
        }
        return Answer.echo(request);
    }

    static Answer tileMode(Panel panel, Request request) {
        return panel.store(request, request.fits(UNTILED.or(grid -> grid >> 4 > 0 && (grid & 15) > 0)));
    }

    static Answer checkTileMode(Panel panel, Request request) {
        int grid = panel.value("dd");
        List<Integer> size =
                panel.has(Quirk.ROWS_FIRST) ? List.of(grid & 15, grid >> 4) : List.of(grid >> 4, grid & 15);
        return request.isRead() ? Answer.of(UNTILED.test(grid) ? 0 : 1, size) : Answer.NG;
    }

    static Answer failOverOrder(Panel panel, Request request) {
        if (request.isRead()) {
            return Answer.of(panel.bytes("mj"));
        }
        return panel.store(
                request,
                panel.value("mi") == MANUAL_FAIL_OVER
                        && request.data().size() == 4
                        && request.data().stream().allMatch(Table.CONNECTOR::test));
    }

    static Answer daylightSaving(Panel panel, Request request) {
        if (request.first() == 0 && request.selects(4)) {
            panel.put("sd 01", List.of());
            panel.put("sd 02", List.of());
        } else if (request.selects(4)) {
            return selected(panel, request);
        } else if (request.fits(
                Table.range(1, 2), Table.range(1, 12), Table.range(1, 6), Table.range(0, 6), Table.range(0, 23))) {
            panel.put(request.selector(), request.rest());
        } else {
            return Answer.NG;
        }
        return Answer.echo(request);
    }

    static Answer status(Panel panel, Request request) {
        boolean known = panel.has(Quirk.LATER_MODEL) || (request.first() != 0x03 && request.first() != 0x10);
        return known && request.selects(1) ? selected(panel, request) : Answer.NG;
    }

    static Answer powerMode(Panel panel, Request request) {
        if (!request.fits(Table.oneOf(0x0c), Table.range(0, 5))) {
            return request.selects(1) ? selected(panel, request) : Answer.NG;
        }
        panel.put(request.selector(), request.rest());
        return Answer.echo(request);
    }

    private static Answer selected(Panel panel, Request request) {
        List<Integer> bytes = panel.bytes(request.selector());
        return bytes.isEmpty() ? Answer.NG : Answer.of(request.first(), bytes);
    }
}
