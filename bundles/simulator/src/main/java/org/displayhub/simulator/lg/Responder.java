package org.displayhub.simulator.lg;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.displayhub.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** Decides whether a set hears a request, carries it out, and sees to what befalls the reply. */
final class Responder {
    /** The ways back to the controller. */
    interface Replies {
        void now(String reply);

        /** Sends it ahead of the chain's next reply. */
        void late(String reply);

        /** Sends it at a time when no request is being handled. */
        void push(String reply);
    }

    record Planned(Mishap mishap, int count, String beginning) {}

    final Deque<String> log = new ArrayDeque<>(0);
    final Deque<String> carriedOut = new ArrayDeque<>(0);
    final List<Planned> mishaps = new ArrayList<>(0);
    final Map<String, String> overrides = new LinkedHashMap<>();
    final Set<String> unavailable = new HashSet<>();
    final Map<String, Duration> delays = new LinkedHashMap<>();
    boolean dead;

    private final Simulator simulator;
    private final Panel panel;
    private final IntSupplier logLimit;

    Responder(Simulator simulator, Panel panel, IntSupplier logLimit) {
        this.logLimit = logLimit;
        this.simulator = simulator;
        this.panel = panel;
    }

    boolean knows(Request request) {
        return command(request) != null;
    }

    /** Serves a request that was meant for this set; {@code id} goes into the reply. */
    void serve(Request request, int id, Replies replies) {
        record(log, request);
        if (dead || !hears(request)) {
            return;
        }
        String override = find(overrides, request);
        Mishap mishap = override == null ? takeMishap(request) : null;
        if (override != null) {
            replies.now(override);
        } else if (mishap == null) {
            deliver(request, carryOut(request).written(request, id, panel.quirks), replies);
        } else {
            suffer(mishap, request, id, replies);
        }
    }

    private boolean hears(Request request) {
        boolean power = request.code().equals("ka");
        if ((panel.has(Quirk.THREE_DIGIT_ID) && request.idDigits() != 3)
                || !request.isWrittenAs(panel.has(Quirk.UNPADDED_DATA) ? "%x" : "%02x")
                || (request.idDigits() == 1 && !request.is("ka 01"))
                || (panel.has(Quirk.POWER_BY_KEYS_ONLY) && power && !request.isRead())
                || (panel.has(Quirk.IGNORES_UNKNOWN) && !knows(request))) {
            return false;
        }
        return switch (panel.mains.power()) {
            case ON -> true;
            case STARTING -> panel.has(Quirk.REFUSES_WHILE_STARTING);
            case STOPPING -> false;
            case STANDBY ->
                Keys.wakes(panel, request)
                        || switch (panel.mains.standby) {
                            case REFUSING -> true;
                            case POWER_ONLY -> power;
                            case SILENT, OFF_NETWORK -> request.is("ka 01");
                        };
        };
    }

    private Answer carryOut(Request request) {
        Table.Command command = command(request);
        Power power = panel.mains.power();
        boolean awake = power == Power.ON
                || (power == Power.STANDBY && (request.code().equals("ka") || Keys.wakes(panel, request)));
        if (command == null
                || !awake
                || panel.locks(request.code())
                || unavailable.stream().anyMatch(request.command()::startsWith)) {
            return Answer.NG;
        }
        Answer answer = command.run(panel, request);
        if (answer.ok()) {
            record(carriedOut, request);
        }
        return answer;
    }

    private void deliver(Request request, String reply, Replies replies) {
        Duration delay = find(delays, request);
        if (panel.has(Quirk.HOLDS_POWER_REPLY) && request.is("ka 01") && panel.mains.power() == Power.STARTING) {
            panel.mains.whenStarted(() -> replies.push(reply));
        } else if (delay != null && !delay.isZero()) {
            simulator.after(delay, () -> replies.push(reply));
        } else {
            replies.now(reply);
        }
    }

    private void suffer(Mishap mishap, Request request, int id, Replies replies) {
        Answer answer = switch (mishap) {
            case REFUSE, LOSE_REQUEST -> Answer.NG;
            case ACK_ONLY -> Answer.echo(request);
            default -> carryOut(request);
        };
        String reply = answer.written(request, id, panel.quirks);
        char letter = request.code().charAt(1);
        switch (mishap) {
            case REFUSE, ACK_ONLY -> replies.now(reply);
            case LOSE_REQUEST, LOSE_REPLY -> {}
            case LATE_REPLY -> replies.late(reply);
            case STRAY_REPLY ->
                replies.now(
                        "%c %02x OK63x%c %02x OK63x%s".formatted(letter, id + 1, letter == 'g' ? 'h' : 'g', id, reply));
            case DOUBLE_REPLY -> replies.now(reply + reply);
            case CUT_REPLY -> replies.now(reply.substring(0, reply.length() - 2));
        }
    }

    private Table.@Nullable Command command(Request request) {
        return panel.table.command(request.code(), panel.has(Quirk.LATER_MODEL));
    }

    private @Nullable Mishap takeMishap(Request request) {
        for (int i = 0; i < mishaps.size(); i++) {
            Planned next = mishaps.get(i);
            if (request.command().startsWith(next.beginning())) {
                if (next.count() == 1) {
                    mishaps.remove(i);
                } else {
                    mishaps.set(i, new Planned(next.mishap(), next.count() - 1, next.beginning()));
                }
                return next.mishap();
            }
        }
        return null;
    }

    /** Returns the value of the longest beginning that fits. */
    private static <T> @Nullable T find(Map<String, T> byBeginning, Request request) {
        return byBeginning.entrySet().stream()
                .filter(entry -> request.command().startsWith(entry.getKey()))
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    private void record(Deque<String> entries, Request request) {
        entries.add(request.command());
        while (entries.size() > logLimit.getAsInt()) {
            entries.remove();
        }
    }
}
