package org.displayhub.driver.hitachi.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/** The type codes that are a mapping's own, without those of an input or index that it depends on. */
final class TypeCodes {
    private TypeCodes() {}

    static List<Integer> of(Mapping mapping) {
        if (mapping instanceof Mapping.InputLevel) {
            return List.of();
        } else if (mapping instanceof Mapping.Triggers triggers) {
            return triggers.types().values().stream().sorted().toList();
        } else if (mapping instanceof Mapping.Hours hours) {
            return IntStream.concat(IntStream.of(hours.low()), hours.high().stream())
                    .boxed()
                    .toList();
        }
        try {
            return List.of((Integer) mapping.getClass().getMethod("type").invoke(mapping));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no type in " + mapping, e);
        }
    }
}
