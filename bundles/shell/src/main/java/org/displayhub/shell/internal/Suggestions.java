package org.displayhub.shell.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.displayhub.api.Channel;
import org.displayhub.api.Displays;
import org.displayhub.api.Texts;
import org.displayhub.api.ValueType;

/** What Tab offers. */
final class Suggestions {
    private static final int MANY = 40;
    private static final Pattern SPECIAL = Pattern.compile("[ -~&&[^\\w.:/+-]]");

    private Suggestions() {}

    static Stream<Candidate> ids(Displays displays) {
        return displays.list().stream()
                .flatMap(display -> of(display.id(), display.config().label()));
    }

    static Stream<Candidate> groups(Displays displays) {
        return of(Stream.concat(
                Stream.of(Displays.ALL),
                displays.list().stream().flatMap(display -> display.config().groups().stream())));
    }

    static Stream<Candidate> drivers(Displays displays) {
        return displays.drivers().stream().flatMap(driver -> of(driver.id(), driver.label()));
    }

    /** Where they are many, the editor lists them in columns under their categories, for which labels leave no room. */
    static Stream<Candidate> channels(List<Channel> channels) {
        if (channels.size() <= MANY) {
            return channels.stream().flatMap(channel -> of(channel.id(), channel.label()));
        }
        return channels.stream()
                .map(channel -> new Candidate(
                        channel.id(), channel.id(), Texts.printable(channel.category()), null, null, null, true));
    }

    static Stream<Candidate> values(ValueType type) {
        if (type instanceof ValueType.Choice choice) {
            return choice.options().stream().flatMap(option -> names(choice, option));
        }
        return type instanceof ValueType.Switch ? of(Stream.of("on", "off")) : Stream.empty();
    }

    /** Offers the label too, as one word, since people know an input as HDMI 1 and not as 31. */
    private static Stream<Candidate> names(ValueType.Choice choice, ValueType.Option option) {
        String word = option.label().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        boolean useful =
                !word.equals(option.id().replace("-", "")) && choice.find(word).equals(Optional.of(option));
        return Stream.concat(of(option.id(), option.label()), useful ? of(word, option.label()) : Stream.empty());
    }

    static Stream<Candidate> of(Stream<String> words) {
        return words.distinct().flatMap(word -> of(word, word));
    }

    /** Offers a word, escaped for the shell, unless it holds a control character. */
    static Stream<Candidate> of(String word, String description) {
        if (!word.equals(Texts.printable(word))) {
            return Stream.empty();
        }
        String typed = SPECIAL.matcher(word).replaceAll("\\\\$0");
        String hint = description.equalsIgnoreCase(word) ? null : Texts.printable(description);
        return Stream.of(new Candidate(typed, typed, null, hint, null, null, true));
    }
}
