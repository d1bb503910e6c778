package org.displayhub.wall.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.wall.Walls;
import org.displayhub.api.wall.Walls.Layout;

/** Turns a request into each display's goals, in the order in which to set them, or refuses all of it. */
record Planner(Displays displays) {
    private static final String MODE = "tile-mode";
    private static final String ID = "tile-id";
    private static final String NATURAL = "tile-natural";

    Map<String, List<Goal>> make(Layout layout, List<String> ids) {
        checkShape(layout, ids.size());
        checkDisplays(ids);
        Map<String, List<Goal>> plan = new LinkedHashMap<>();
        for (String id : ids) {
            // The mode comes first: a display refuses a tile that its present wall lacks.
            List<Goal> goals = new ArrayList<>();
            goals.add(goal(id, MODE, mode(layout.columns(), layout.rows()), true));
            goals.add(goal(id, ID, plan.size() + 1, true));
            if (layout.natural() || channel(id, NATURAL).isPresent()) {
                goals.add(goal(id, NATURAL, layout.natural(), true));
            }
            plan.put(id, goals);
        }
        return plan;
    }

    Map<String, List<Goal>> undo(List<String> ids) {
        checkDisplays(ids);
        Map<String, List<Goal>> plan = new LinkedHashMap<>();
        for (String id : ids) {
            // The mode comes last: outside a wall the others have no effect, and a display may refuse them.
            Goal off = goal(id, MODE, mode(1, 1), true);
            List<Goal> goals = new ArrayList<>();
            if (channel(id, NATURAL).isPresent()) {
                goals.add(goal(id, NATURAL, false, false));
            }
            goals.add(goal(id, ID, 1, false));
            goals.add(off);
            plan.put(id, goals);
        }
        return plan;
    }

    private static Map<String, Integer> mode(int columns, int rows) {
        return new TreeMap<>(Map.of("columns", columns, "rows", rows));
    }

    private static void checkShape(Layout layout, int given) {
        checkSide("columns", layout.columns());
        checkSide("rows", layout.rows());
        int tiles = layout.columns() * layout.rows();
        if (tiles == 1) {
            throw HubException.invalid("columns", "a wall has more than one column or more than one row");
        } else if (given != tiles) {
            throw HubException.invalid(
                    "displays",
                    "a %sx%s wall takes %s, not %s".formatted(layout.columns(), layout.rows(), tiles, given));
        }
    }

    private static void checkSide(String field, int length) {
        if (length < 1 || length > Walls.MAX_SIDE) {
            throw HubException.invalid(field, "must be from 1 to " + Walls.MAX_SIDE + ", not " + length);
        }
    }

    private void checkDisplays(List<String> ids) {
        if (ids.isEmpty()) {
            throw HubException.invalid("displays", "must name at least one");
        }
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (displays.find(id).isEmpty()) {
                throw new HubException(HubException.Reason.NOT_FOUND, "there is no display " + Texts.quote(id));
            } else if (!seen.add(id)) {
                throw HubException.invalid("displays", id + " is named twice");
            }
        }
    }

    private Goal goal(String id, String name, Object value, boolean essential) {
        Channel channel = channel(id, name).orElseThrow(() -> lacks(id, name));
        try {
            return new Goal(name, channel.type().accept(Value.of(value)), essential);
        } catch (IllegalArgumentException e) {
            throw HubException.invalid("displays", id + " cannot take that " + name + ": " + e.getMessage());
        }
    }

    private Optional<Channel> channel(String id, String name) {
        return displays.channels(id).stream()
                .filter(channel -> channel.id().equals(name) && channel.can(Action.GET) && channel.can(Action.SET))
                .findFirst();
    }

    private HubException lacks(String id, String name) {
        if (displays.channels(id).isEmpty()) {
            String why =
                    displays.find(id).map(display -> display.status().message()).orElse("");
            return new HubException(
                    HubException.Reason.CONFLICT,
                    "the channels of " + id + " are not known yet" + (why.isEmpty() ? "" : ": " + why));
        }
        return HubException.invalid("displays", id + " has no channel " + name + " to set and read");
    }
}
