package org.displayhub.shell.internal;

import static org.displayhub.shell.internal.ShellCommand.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.karaf.shell.support.CommandException;

/** A command's words without its options, taken from left to right. */
final class Words {
    private final List<String> words;
    private final String usage;
    private int taken;

    Words(List<String> words, String usage) {
        this.words = words;
        this.usage = usage;
    }

    boolean hasMore() {
        return taken < words.size();
    }

    String next(String what) throws CommandException {
        if (!hasMore()) {
            throw failure("the " + what + " is missing. Usage: " + usage);
        }
        return words.get(taken++);
    }

    /** Takes the last word. A surplus one is not quoted back: it may be half a password. */
    String last(String what) throws CommandException {
        String word = next(what);
        if (hasMore()) {
            throw failure("too many words after the " + what + "; put text with spaces in quotes. Usage: " + usage);
        }
        return word;
    }

    /** Takes all the remaining words, at least one, as one text. */
    String rest(String what) throws CommandException {
        StringBuilder text = new StringBuilder(next(what));
        while (hasMore()) {
            text.append(' ').append(next(what));
        }
        return text.toString();
    }

    /** Takes the remaining words, as the parts that a word separates. */
    List<Words> split(String separator) {
        List<Words> parts = new ArrayList<>();
        int start = taken;
        for (; taken < words.size(); taken++) {
            if (words.get(taken).equals(separator)) {
                parts.add(new Words(words.subList(start, taken), usage));
                start = taken + 1;
            }
        }
        parts.add(new Words(words.subList(start, taken), usage));
        return parts;
    }

    /** Takes the remaining words as a filter, which passes a text that holds each of them in any case. */
    Predicate<String> filter() {
        List<String> wanted = words.subList(taken, words.size());
        taken = words.size();
        return text ->
                wanted.stream().allMatch(word -> text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)));
    }
}
