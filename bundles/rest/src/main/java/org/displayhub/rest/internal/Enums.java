package org.displayhub.rest.internal;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.HubException;

/** Reads a word that names one of a few constants. */
final class Enums {
    private Enums() {}

    static <T> T parse(String field, String word, T[] constants, Function<T, String> id) {
        return Stream.of(constants)
                .filter(constant -> id.apply(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> HubException.invalid(
                        field, Stream.of(constants).map(id).collect(Collectors.joining(", ", "must be one of ", ""))));
    }
}
