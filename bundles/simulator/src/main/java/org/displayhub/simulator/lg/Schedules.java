package org.displayhub.simulator.lg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The on timers, the off timers and the brightness schedule. They are kept, but never fire. */
final class Schedules {
    private static final int TIMERS = 7;
    private static final int BRIGHTNESS_STEPS = 6;
    private static final int DELETE = 0xe0;
    private static final int SHOW = 0xf0;
    private static final IntPredicate REPEAT = Table.range(1, 12);
    private static final IntPredicate HOUR = Table.range(0, 23);
    private static final IntPredicate MINUTE = Table.range(0, 59);

    /** Entries of three bytes. An on timer gains its input as a fourth. */
    final List<List<Integer>> on = new ArrayList<>();

    final List<List<Integer>> off = new ArrayList<>();
    final List<List<Integer>> brightness = new ArrayList<>();

    private final Panel panel;
    /** The on time last set, which an input is paired with. */
    private List<Integer> lastOn = List.of();

    Schedules(Panel panel) {
        this.panel = panel;
    }

    void clear() {
        on.clear();
        off.clear();
        brightness.clear();
        lastOn = List.of();
    }

    Answer onTimer(Request request) {
        if (!request.fits(REPEAT, HOUR, MINUTE) || on.size() == TIMERS) {
            return readOrDelete(on, TIMERS, request);
        }
        lastOn = request.data();
        return panel.has(Quirk.ON_TIMER_NEEDS_INPUT) ? Answer.echo(request) : add(on, TIMERS, lastOn, request);
    }

    Answer onTimerInput(Request request) {
        int index = request.first() - SHOW - 1;
        if (request.selects(1)
                && index >= 0
                && index < on.size()
                && on.get(index).size() > 3) {
            return Answer.of(request.first(), List.of(on.get(index).get(3)));
        } else if (lastOn.isEmpty() || !request.fits(Table.CONNECTOR)) {
            return Answer.NG;
        }
        List<Integer> paired =
                Stream.concat(lastOn.stream(), Stream.of(request.first())).toList();
        int waiting = panel.has(Quirk.LISTS_APPEND) ? on.lastIndexOf(lastOn) : on.indexOf(lastOn);
        if (waiting < 0) {
            return add(on, TIMERS, paired, request);
        }
        on.set(waiting, paired);
        return Answer.echo(request);
    }

    Answer offTimer(Request request) {
        return request.fits(REPEAT, HOUR, MINUTE)
                ? add(off, TIMERS, request.data(), request)
                : readOrDelete(off, TIMERS, request);
    }

    Answer brightness(Request request) {
        if (request.isRead()) {
            return brightness.isEmpty() && panel.has(Quirk.REFUSES_EMPTY_SCHEDULE)
                    ? Answer.NG
                    : Answer.of(brightness.stream().flatMap(List::stream).toList());
        }
        return request.fits(HOUR, MINUTE, Table.PERCENT)
                ? add(brightness, BRIGHTNESS_STEPS, request.data(), request)
                : readOrDelete(brightness, BRIGHTNESS_STEPS, request);
    }

    private Answer add(List<List<Integer>> list, int capacity, List<Integer> entry, Request request) {
        if (list.size() == capacity) {
            return Answer.NG;
        }
        list.add(panel.has(Quirk.LISTS_APPEND) ? list.size() : 0, entry);
        return Answer.echo(request);
    }

    private Answer readOrDelete(List<List<Integer>> list, int capacity, Request request) {
        int verb = request.first() & 0xf0;
        int number = request.first() & 0x0f;
        if (!request.selects(2) || number > capacity) {
            return Answer.NG;
        } else if (verb == SHOW && number > 0 && (number <= list.size() || panel.has(Quirk.EMPTY_ENTRY_READS_FF))) {
            List<Integer> entry =
                    number <= list.size() ? list.get(number - 1).subList(0, 3) : List.of(0xff, 0xff, 0xff);
            return panel.has(Quirk.INDEXED_ENTRIES) ? Answer.of(request.first(), entry) : Answer.of(entry);
        } else if (verb != DELETE || number > list.size()) {
            return Answer.NG;
        } else if (number == 0) {
            list.clear();
        } else {
            list.remove(number - 1);
        }
        return Answer.echo(request);
    }
}
