package org.displayhub.mqtt.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What other hubs on the same prefix have claimed. Of two running hubs with a thing of one name, the one that had it
 * first keeps the plain topics, and the other steps aside for good. A hub that is down keeps nobody out, since it may
 * have been replaced.
 */
final class Neighbours {
    private static final int MAX_ENTRIES = 200_000;
    private static final Pattern CLAIM = Pattern.compile("([A-Za-z0-9-]{1,32}) (\\d{1,18})");
    private static final Comparator<Claim> SENIORITY =
            Comparator.comparingLong(Claim::since).thenComparing(Claim::hub);

    private final String prefix;
    private final String hub;
    private final Ledger ledger;
    private final Map<String, Claim> claims = new ConcurrentHashMap<>();
    private final Set<String> running = ConcurrentHashMap.newKeySet();

    private record Claim(String hub, long since) {}

    Neighbours(String prefix, String hub, Ledger ledger) {
        this.prefix = prefix;
        this.hub = hub;
        this.ledger = ledger;
    }

    /** Takes a message on a claim's topic, and returns whether it is anything but this hub's own claim. */
    boolean claimed(String level, String payload) {
        Matcher claim = CLAIM.matcher(payload);
        boolean valid = claim.matches();
        boolean own = valid && claim.group(1).equals(hub);
        if (valid && !own && claims.size() < MAX_ENTRIES) {
            claims.put(level, new Claim(claim.group(1).intern(), Long.parseLong(claim.group(2))));
        } else {
            claims.remove(level);
        }
        return !own;
    }

    /** Takes another hub's availability. If it has just come up, returns the levels that it claims. */
    List<String> reported(String other, boolean online) {
        if (!online) {
            running.remove(other);
        } else if (running.size() < MAX_ENTRIES && running.add(other)) {
            return claims.entrySet().stream()
                    .filter(claim -> claim.getValue().hub().equals(other))
                    .map(Map.Entry::getKey)
                    .toList();
        }
        return List.of();
    }

    boolean isClaimed(String level) {
        return claims.containsKey(level);
    }

    /** Returns whether the topics at an earlier place of a thing are now another hub's. */
    boolean tookOver(Key key, Place place) {
        Claim claim = claims.get(place.level(key));
        return claim != null && place.prefix().equals(prefix) && !claim.hub().equals(place.hub());
    }

    /** Returns where a thing of this hub belongs. */
    Place place(Key key) {
        Optional<Place> held = ledger.find(key)
                .map(Footprint::place)
                .filter(place -> place.prefix().equals(prefix));
        long since = held.map(Place::since).orElseGet(System::currentTimeMillis);
        Claim rival = claims.get(key.level());
        boolean outranked = rival != null
                && running.contains(rival.hub())
                && (held.isEmpty() || SENIORITY.compare(rival, new Claim(hub, since)) < 0);
        return new Place(prefix, hub, outranked || held.filter(Place::aside).isPresent(), since);
    }

    /** Returns the thing that a level names, whichever hub it is on. */
    static Key key(String level) {
        int at = level.indexOf('@');
        return Key.parse(at < 0 ? level : level.substring(0, at));
    }
}
