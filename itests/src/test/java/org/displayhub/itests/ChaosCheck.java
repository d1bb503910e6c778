package org.displayhub.itests;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.itests.ChaosLog.Change;
import org.displayhub.itests.ChaosLog.Command;
import org.displayhub.itests.ChaosLog.Fault;
import org.displayhub.itests.ChaosLog.Line;
import org.displayhub.itests.ChaosLog.Order;
import org.displayhub.itests.ChaosLog.Outcome;
import org.displayhub.itests.ChaosLog.Request;
import org.displayhub.itests.ChaosLog.Story;

/** Holds what the hub said against what the devices logged. Each check returns the broken promises, in words. */
final class ChaosCheck {
    static final long SHORTEST_DELAY_MS = 30;

    /** The hub cuts a query to 250 ms for a swap or a neighbour on the line. The rest is for the request's way. */
    private static final long HURRIED_MS = 200;

    /** Every order is valid and every password right, so no fault excuses these. */
    private static final Set<String> NEVER_TRUE = Set.of("invalid", "unsupported", "denied");

    private static final Set<String> MAY_HAVE_RUN = Set.of("done", "unconfirmed", "superseded");
    private static final Pattern ACKNOWLEDGED = Pattern.compile("(\\d+) of \\d+ steps were acknowledged");

    private static final Pattern PART_WAY = Pattern.compile("stopped at|still reads|part of it was carried out");

    private ChaosCheck() {}

    static List<String> commands(Story story) {
        List<String> problems = new ArrayList<>();
        story.strays().forEach(stray -> problems.add("an outcome of no command: " + stray));
        story.commands().forEach(command -> outcome(command, problems));
        for (String channel :
                story.changes().stream().map(Change::channel).distinct().toList()) {
            List<Change> changes = story.changes().stream()
                    .filter(change -> change.channel().equals(channel))
                    .toList();
            List<Command> commands = story.commands().stream()
                    .filter(command -> command.order().channel().equals(channel))
                    .toList();
            List<Command> writes =
                    commands.stream().filter(one -> !one.order().isGet()).toList();
            commands.stream().filter(one -> one.order().isGet()).forEach(get -> read(get, changes, problems));
            if (writes.stream().allMatch(one -> one.order().isSet())) {
                sets(writes, changes, problems);
            } else {
                steps(writes, changes, problems);
            }
        }
        return named(story.display(), problems);
    }

    private static void outcome(Command command, List<String> problems) {
        int events = command.events().size();
        if (events > 1
                || (!command.cutOff() && (events == 0 || command.answers().isEmpty()))) {
            problems.add("not exactly one outcome: " + command);
        } else if (command.answers().stream().anyMatch(answer -> !agree(answer, command.outcome()))) {
            problems.add("two different outcomes: " + command);
        } else if (NEVER_TRUE.contains(command.outcome().word())) {
            problems.add("an outcome that cannot be true: " + command);
        }
    }

    private static boolean agree(Outcome one, Outcome other) {
        return one.word().equals(other.word()) && one.value().equals(other.value());
    }

    private static void read(Command get, List<Change> changes, List<String> problems) {
        if (isDone(get) && !held(changes, get.outcome().value(), get)) {
            problems.add("read a value that the device did not have: " + get);
        }
    }

    private static void sets(List<Command> sets, List<Change> changes, List<String> problems) {
        for (int i = 0; i < sets.size(); i++) {
            Command set = sets.get(i);
            long end = set.outcome().at();
            Change last = standing(changes, end);
            boolean overtaken =
                    last.own() || (i + 1 < sets.size() && sets.get(i + 1).at() <= end);
            String wanted = set.order().value();
            if (isDone(set)
                    && !(overtaken ? held(changes, wanted, set) : last.value().equals(wanted))) {
                problems.add("done, but it did not happen: " + set);
            }
        }
        for (int i = 1; i < changes.size(); i++) {
            Change before = changes.get(i - 1);
            Change change = changes.get(i);
            if (!change.own() && !isAskedFor(before, change, sets)) {
                problems.add("a change that no outcome admits: " + change);
            }
        }
    }

    /** A set that was sent at its deadline may arrive after its outcome, but not after a later set was done. */
    private static boolean isAskedFor(Change before, Change change, List<Command> sets) {
        for (int i = sets.size() - 1; i >= 0; i--) {
            Command set = sets.get(i);
            Outcome outcome = set.outcome();
            boolean running = change.at() <= outcome.at();
            boolean walked = outcome.word().equals("refused")
                    && PART_WAY.matcher(outcome.message()).find();
            if (set.at() <= change.at()
                    && (running || outcome.word().equals("unconfirmed"))
                    && (MAY_HAVE_RUN.contains(outcome.word()) || walked)
                    && leadsTo(before.value(), change.value(), set.order().value())) {
                return true;
            } else if (isDone(set) && !running) {
                return false;
            }
        }
        return false;
    }

    /** Hitachi reaches a level by steps. */
    private static boolean leadsTo(String from, String to, String wanted) {
        return to.equals(wanted)
                || (Stream.of(from, to, wanted).allMatch(value -> value.matches("-?\\d+"))
                        && Integer.parseInt(to) - Integer.parseInt(from)
                                == Integer.signum(Integer.parseInt(wanted) - Integer.parseInt(from)));
    }

    /** A channel has one step or key command at a time, so each move belongs to the last one sent. */
    private static void steps(List<Command> commands, List<Change> changes, List<String> problems) {
        int next = 1;
        for (int i = 0; i < commands.size(); i++) {
            Command command = commands.get(i);
            Order order = command.order();
            long until = i + 1 < commands.size() ? commands.get(i + 1).at() : Long.MAX_VALUE;
            int direction = order.action().equals("decrement") ? -1 : 1;
            int ran = 0;
            int inTime = 0;
            for (; next < changes.size() && changes.get(next).at() < until; next++) {
                Change change = changes.get(next);
                int move = Integer.parseInt(change.value())
                        - Integer.parseInt(changes.get(next - 1).value());
                if (move != direction || change.at() < command.at()) {
                    problems.add("a move that nobody asked for: " + change);
                }
                ran++;
                inTime += change.at() <= command.outcome().at() ? 1 : 0;
            }
            int asked = order.action().equals("execute") ? 1 : Integer.parseInt(order.value());
            int claimed = isDone(command) ? asked : acknowledged(command.outcome());
            int doubtful = command.outcome().word().equals("unconfirmed") ? 1 : 0;
            if (inTime < claimed) {
                problems.add("only " + inTime + " happened: " + command);
            } else if (ran > Math.min(asked, claimed + doubtful)) {
                problems.add("ran too often, " + ran + " times: " + command);
            }
        }
    }

    private static int acknowledged(Outcome outcome) {
        Matcher progress = ACKNOWLEDGED.matcher(outcome.message());
        return progress.find() ? Integer.parseInt(progress.group(1)) : 0;
    }

    private static boolean isDone(Command command) {
        return command.outcome().word().equals("done");
    }

    /** Returns whether the device had the value at some time between a command's sending and its outcome. */
    private static boolean held(List<Change> changes, String value, Command command) {
        return standing(changes, command.at() - 1).value().equals(value)
                || changes.stream()
                        .anyMatch(change -> change.at() >= command.at()
                                && change.at() <= command.outcome().at()
                                && change.value().equals(value));
    }

    private static Change standing(List<Change> changes, long at) {
        return changes.stream().filter(change -> change.at() <= at).reduce(changes.get(0), (older, newer) -> newer);
    }

    /**
     * A hub that has given up on a reply cannot know when it comes, so the request after that one is not judged. Nor is
     * the next, if the late reply crossed a repeat of its query and so passed for the answer.
     */
    static List<String> pacing(Line line) {
        List<String> problems = new ArrayList<>(line.malformed());
        for (int i = 1; i < line.requests().size(); i++) {
            Request before = line.requests().get(i - 1);
            Request request = line.requests().get(i);
            boolean hurried = line.shared() || request.connection() != before.connection();
            if (request.at() - before.earliest() >= (hurried ? HURRIED_MS : line.timeout() / 2)
                    || (i > 1 && crossed(line.requests().get(i - 2), before))) {
                continue;
            }
            if (request.overlaps()) {
                problems.add("two requests at once: " + request);
            } else if (request.lastReply() >= 0 && request.at() - request.lastReply() < line.gap()) {
                problems.add("a broken gap: " + request);
            }
        }
        return named(line.name(), problems);
    }

    private static boolean crossed(Request late, Request repeat) {
        return late.fault() == Fault.LATE
                && late.text().equals(repeat.text())
                && late.connection() == repeat.connection()
                && repeat.lastReply() >= repeat.earliest() - HURRIED_MS;
    }

    /** Counts the faults whose mark the next request shows. One may miss, as on a set that is silent anyway. */
    static Map<Fault, Integer> struck(List<Line> lines) {
        Map<Fault, Integer> counts = new EnumMap<>(Fault.class);
        for (Line line : lines) {
            for (int i = 1; i < line.requests().size(); i++) {
                Request victim = line.requests().get(i - 1);
                Request next = line.requests().get(i);
                long took = next.lastReply() - victim.at();
                boolean reconnected = next.connection() != victim.connection();
                boolean waitedOut = next.at() - victim.at() >= line.timeout() / 2;
                boolean struck = switch (victim.fault()) {
                    case NONE -> false;
                    case RESET -> took >= 0 && reconnected;
                    case DELAY -> took >= SHORTEST_DELAY_MS;
                    case JUNK, BUSY, STRAY -> took >= 0;
                    case LATE -> waitedOut && (took < 0 || took >= line.timeout());
                    case LOST_REPLY, LOST_REQUEST -> waitedOut && took < 0;
                    case REBOOT -> reconnected;
                };
                if (struck) {
                    counts.merge(victim.fault(), 1, Integer::sum);
                }
            }
        }
        return counts;
    }

    /** Compares a device's values with its display over REST, and with the retained topics. */
    static List<String> state(Map<String, String> truth, JsonNode display, Map<String, String> topics) {
        List<String> problems = new ArrayList<>();
        String id = display.path("id").asText();
        String availability = topics.get("displayhub/" + id + "/availability");
        if (!display.path("status").asText().equals("ONLINE") || !"online".equals(availability)) {
            problems.add("is " + display.path("status").asText() + " over REST and " + availability + " over MQTT");
        }
        truth.forEach((channel, value) -> {
            JsonNode shown = display.path("state").path(channel);
            String published = topics.get("displayhub/" + id + "/" + channel);
            if (!shown.path("value").asText().equals(value)
                    || shown.path("stale").asBoolean()) {
                problems.add(channel + " is " + value + ", but REST has " + shown);
            } else if (!value.equals(published)) {
                problems.add(channel + " is " + value + ", but MQTT has " + published);
            }
        });
        return named(id, problems);
    }

    private static List<String> named(String name, List<String> problems) {
        return problems.stream().map(problem -> name + ": " + problem).toList();
    }
}
