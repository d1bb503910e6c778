package org.displayhub.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A display that speaks {@code name?}, {@code name=value}, {@code name+} and {@code name!}, on the fake clock. */
final class ToyDevice {
    final Map<String, String> values = new HashMap<>(
            Map.of("input", "a", "volume", "10", "level", "0", "lamp-hours", "7", "hue", "3", "name", "Toy"));
    final List<Line> log = new ArrayList<>();
    /** Returns a reply in place of the usual one ("" for none), or null to go on as usual. */
    UnaryOperator<String> override = request -> null;
    /** Picks requests that are carried out but not answered. */
    Predicate<String> losesReplyTo = request -> false;

    long warmUp = 20_000;
    long coolDown = 40_000;
    long latency = 10;
    boolean reportsWarming = true;
    boolean silent;
    int resets;

    private final FakeThreads clock;
    private boolean on;
    private long settlesAt;

    record Line(long at, String text) {}

    ToyDevice(FakeThreads clock) {
        this.clock = clock;
    }

    void panelPower(boolean nowOn) {
        on = nowOn;
    }

    List<String> lines() {
        return log.stream().map(Line::text).toList();
    }

    List<String> changes() {
        return lines().stream().filter(line -> !line.endsWith("?")).toList();
    }

    List<Long> times(String text) {
        return log.stream()
                .filter(line -> line.text().equals(text))
                .map(Line::at)
                .toList();
    }

    String answer(String request) {
        log.add(new Line(clock.now(), request));
        String reply = silent ? "" : override.apply(request);
        if (reply != null) {
            return reply;
        }
        reply = act(request);
        return losesReplyTo.test(request) ? "" : reply;
    }

    private String act(String request) {
        boolean settling = clock.now() < settlesAt;
        String name = request.replaceAll("[?=+!].*", "");
        String rest = request.substring(name.length());
        if (request.equals("power?")) {
            return on ? (settling && reportsWarming ? "warming" : "on") : settling ? "cooling" : "off";
        } else if (name.equals("power")) {
            if (!settling && on != rest.equals("=on")) {
                on = !on;
                settlesAt = clock.now() + (on ? warmUp : coolDown);
                return "OK";
            }
            return settling ? "BUSY" : "OK";
        } else if ((!on || settling) && !Set.of("name", "lamp-hours").contains(name)) {
            return "BUSY";
        }
        switch (rest.charAt(0)) {
            case '?' -> {
                return values.getOrDefault(name, "WHAT");
            }
            case '=' -> values.put(name, rest.substring(1));
            case '+' -> values.put(name, Integer.toString(Integer.parseInt(values.get(name)) + 1));
            default -> resets++;
        }
        return "OK";
    }
}
