package org.displayhub.mqtt.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.support.HubSettings;

/**
 * The {@code mqtt.*} settings.
 *
 * @param hub this hub's name on the broker; empty for the one that it made up
 * @param channels those to offer besides the common ones: {@code id} or {@code display/id}, where the id may be a star
 */
record Settings(Endpoint endpoint, Tls tls, String prefix, String hub, Discovery discovery, Set<String> channels) {
    private static final Pattern COMMON = Pattern.compile(
            "power|input|video-mute|audio-mute|freeze|volume|brightness|contrast|faults|(filter|lamp(-\\d+)?)-hours");
    private static final Pattern PREFIX = Pattern.compile("(?=.{1,128}$)[\\w.-]+(/[\\w.-]+)*");
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9-]{0,32}");
    private static final Pattern CHANNEL = Pattern.compile("([\\w-]+/)?([a-z0-9-]+|\\*)");

    /**
     * Returns the settings, or nothing if no broker is given.
     *
     * @throws HubException naming the key at fault
     */
    static Optional<Settings> read(Map<String, String> environment, Map<String, ?> file) {
        HubSettings source = new HubSettings(environment, file);
        return source.get("mqtt.url").map(url -> read(url, source));
    }

    private static Settings read(String url, HubSettings source) {
        Endpoint endpoint = Endpoint.parse(url, source.get("mqtt.username"), source.get("mqtt.password"));
        Tls tls = new Tls(
                source.get("mqtt.ca").orElse(""),
                source.get("mqtt.keystore").orElse(""),
                source.get("mqtt.keystore.password").orElse(""));
        if (tls.isSet() && !endpoint.secure()) {
            throw HubException.invalid("mqtt.url", "must begin with ssl:// for mqtt.ca or mqtt.keystore to be used");
        }
        Discovery.Form form =
                switch (source.get("mqtt.discovery").orElse("component").toLowerCase(Locale.ROOT)) {
                    case "component" -> Discovery.Form.COMPONENT;
                    case "device" -> Discovery.Form.DEVICE;
                    case "off" -> Discovery.Form.OFF;
                    default -> throw HubException.invalid("mqtt.discovery", "must be component, device or off");
                };
        return new Settings(
                endpoint,
                tls,
                prefix(source, "mqtt.prefix", "displayhub"),
                check("mqtt.hub", source.get("mqtt.hub").orElse(""), NAME, "up to 32 letters, digits and -"),
                new Discovery(form, prefix(source, "mqtt.discovery.prefix", "homeassistant")),
                source.get("mqtt.channels").stream()
                        .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                        .filter(entry -> !entry.isEmpty())
                        .map(entry -> check("mqtt.channels", entry, CHANNEL, "a channel's id, display/id or *"))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Returns whether a display's channel is common or was asked for. */
    boolean wants(String display, String channel) {
        return COMMON.matcher(channel).matches()
                || (!channels.isEmpty()
                        && Stream.of(channel, "*", display + "/" + channel, display + "/*")
                                .anyMatch(channels::contains));
    }

    private static String prefix(HubSettings source, String key, String fallback) {
        String prefix = source.get(key).orElse(fallback).replaceFirst("/$", "");
        return check(key, prefix, PREFIX, "up to 128 letters, digits, -, _ and dots, with / between levels");
    }

    private static String check(String key, String value, Pattern form, String wanted) {
        if (!form.matcher(value).matches()) {
            throw HubException.invalid(key, Texts.quote(value) + " is not " + wanted);
        }
        return value;
    }
}
