package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** Names something that has topics. */
record Key(Kind kind, String name) {
    private static final Pattern PLAIN = Pattern.compile("[\\w-]{1,64}");

    enum Kind {
        DISPLAY,
        GROUP,
        SCENE,
        HUB;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Key display(String id) {
        return new Key(Kind.DISPLAY, id);
    }

    static Key group(String name) {
        return new Key(Kind.GROUP, name);
    }

    static Key scene(String id) {
        return new Key(Kind.SCENE, id);
    }

    static Key hub(String name) {
        return new Key(Kind.HUB, name);
    }

    /** The reverse of {@link #level}. What is not spelt as that would spell it names a display that cannot exist. */
    static Key parse(String level) {
        for (Kind kind : Kind.values()) {
            String start = kind.id() + ".";
            if (level.startsWith(start)) {
                try {
                    Key key = new Key(kind, URLDecoder.decode(level.substring(start.length()), UTF_8));
                    return key.level().equals(level) ? key : display(level);
                } catch (IllegalArgumentException badEscape) {
                    break;
                }
            }
        }
        return display(level);
    }

    /** Returns its level in a topic. No display's id has a dot, so none can be taken for a group. */
    String level() {
        return kind == Kind.DISPLAY
                ? name
                : kind.id() + "." + URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    /** Returns its id in discovery, which is unique across hubs and has only the characters allowed there. */
    String node(String hub) {
        String start = "displayhub_" + hub + "_" + kind.id();
        if (PLAIN.matcher(name).matches()) {
            return start + "_" + name;
        }
        return start + "-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }
}
