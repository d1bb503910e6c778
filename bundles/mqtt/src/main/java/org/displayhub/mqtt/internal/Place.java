package org.displayhub.mqtt.internal;

/**
 * Where a thing's topics are.
 *
 * @param aside whether it gave way to another hub's thing of that name
 * @param since when it came here, in milliseconds of the epoch
 */
record Place(String prefix, String hub, boolean aside, long since) {
    /** The leaf that says which hub a thing belongs to. No channel's id has an underscore. */
    static final String CLAIM = "_hub";

    String level(Key key) {
        return aside ? key.level() + "@" + hub : key.level();
    }

    String topic(Key key, String leaf) {
        return prefix + "/" + level(key) + "/" + leaf;
    }

    String claim() {
        return hub + " " + since;
    }

    /** Returns the topic of a hub's last will. */
    static String will(String prefix, String hub) {
        return prefix + "/" + Key.hub(hub).level() + "/" + Thing.AVAILABILITY;
    }
}
