package org.displayhub.driver.models.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A model with all that it inherits, for a driver to turn into its own form. */
public final class ModelFile {
    private static final int MAX_CHANNELS = 2_000;
    private static final int MAX_MISTAKES = 20;

    private final String id;
    private final Entry root;

    ModelFile(String id, Entry root) {
        this.id = id;
        this.root = root;
    }

    public String id() {
        return id;
    }

    public String label() {
        return root.find("label").map(Entry::text).orElse(id);
    }

    /** Finds a channel on which another depends. */
    public Optional<ChannelEntry> channel(String channelId) {
        return root.get("channels").find(channelId).map(ChannelEntry::new);
    }

    /** Refuses a model without this channel. */
    public void require(String channelId) {
        if (channel(channelId).isEmpty()) {
            throw root.get("channels").mistake("needs the channel '" + channelId + "'");
        }
    }

    /** Reads each channel, in order. It goes on after a mistake, so that the user hears of the others too. */
    public <C> List<C> channels(Function<ChannelEntry, C> reader) {
        List<C> channels = new ArrayList<>();
        Set<String> mistakes = new LinkedHashSet<>();
        for (Entry channel : inOrder(root.get("channels"))) {
            try {
                channels.add(reader.apply(new ChannelEntry(channel)));
            } catch (Mistake mistake) {
                mistakes.addAll(mistake.messages());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new Mistake(mistakes.stream().limit(MAX_MISTAKES).toList());
        }
        return channels;
    }

    private static List<Entry> inOrder(Entry channels) {
        List<Entry> ordered = new ArrayList<>(channels.children());
        if (ordered.isEmpty() || ordered.size() > MAX_CHANNELS) {
            throw channels.mistake("needs from 1 to " + MAX_CHANNELS + " channels");
        }
        for (Entry channel : channels.children()) {
            if (channel.content() instanceof Entry.Section) {
                channel.find("before").ifPresent(before -> {
                    Entry next = channels.find(before.text())
                            .filter(other -> !other.key().equals(channel.key()))
                            .orElseThrow(() -> before.isNot("another channel of this model"));
                    ordered.remove(channel);
                    ordered.add(ordered.indexOf(next), channel);
                });
            }
        }
        return ordered;
    }
}
