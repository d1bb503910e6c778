package org.displayhub.shell.internal;

import static org.displayhub.shell.internal.ShellCommand.failure;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.CommandException;
import org.displayhub.api.Texts;

/** A command's annotations, read to apply the options after its first argument, where Karaf stops looking for them. */
final class Syntax {
    private final ShellCommand command;
    private final Map<String, Field> options = new TreeMap<>();
    private final Field argument;

    Syntax(ShellCommand command) {
        this.command = command;
        List<Field> fields = Stream.<Class<?>>iterate(command.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .toList();
        for (Field field : fields) {
            Option option = field.getAnnotation(Option.class);
            if (option != null) {
                options.put(option.name(), field);
                Stream.of(option.aliases()).forEach(alias -> options.put(alias, field));
            }
        }
        argument = fields.stream()
                .filter(field -> field.isAnnotationPresent(Argument.class))
                .findFirst()
                .orElseThrow();
    }

    String usage() {
        return ShellCommand.SCOPE + ":"
                + command.getClass().getAnnotation(Command.class).name() + " [options] "
                + argument.getAnnotation(Argument.class).name();
    }

    Stream<Option> options() {
        return options.values().stream().distinct().map(field -> field.getAnnotation(Option.class));
    }

    /** Returns the option that this word names, if it is one that takes a value. */
    Optional<String> valuedOption(String word) {
        return Optional.ofNullable(options.get(word))
                .filter(field -> field.getType() != boolean.class)
                .map(field -> field.getAnnotation(Option.class).name());
    }

    /** Returns the words that Karaf took for arguments. */
    List<String> words() throws CommandException {
        List<String> words = new ArrayList<>();
        for (Object word : listIn(argument)) {
            if (!(word instanceof CharSequence || word instanceof Number || word instanceof Boolean)) {
                throw failure("the shell reads [...] as a list and {...} as code; put such text in single quotes");
            }
            words.add(word.toString());
        }
        return words;
    }

    /** Applies the options among these words to the command, and returns the other words. */
    List<String> takeOptions(List<String> words) throws CommandException {
        List<String> others = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(others::add);
            } else if (word.startsWith("--")) {
                apply(word.split("=", 2), rest);
            } else {
                others.add(word);
            }
        }
        return others;
    }

    private void apply(String[] nameAndValue, Iterator<String> rest) throws CommandException {
        String name = nameAndValue[0];
        boolean joined = nameAndValue.length > 1;
        Field field = options.get(name);
        if (field == null) {
            throw failure("there is no option " + Texts.quote(name) + "; see --help");
        } else if (field.getType() == boolean.class) {
            if (joined) {
                throw failure(name + " takes no value");
            }
            set(field, true);
        } else if (joined || rest.hasNext()) {
            String value = joined ? nameAndValue[1] : rest.next();
            set(
                    field,
                    field.getType() == List.class
                            ? Stream.concat(listIn(field).stream(), Stream.of(value))
                                    .toList()
                            : value);
        } else {
            throw failure(name + " needs a value");
        }
    }

    private List<?> listIn(Field field) {
        try {
            return field.get(command) instanceof List<?> list ? list : List.of();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private void set(Field field, Object value) {
        try {
            field.set(command, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
