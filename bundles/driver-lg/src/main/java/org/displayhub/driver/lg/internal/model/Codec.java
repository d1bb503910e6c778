package org.displayhub.driver.lg.internal.model;

import java.util.List;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** Turns a value into bytes and back. Either way it throws {@link IllegalArgumentException} with the reason. */
interface Codec {
    ValueType type();

    /** Takes a value that {@link #type} has accepted. */
    List<Integer> encode(Value value);

    Value decode(Data data);

    /** Returns the number of bytes; where that varies, the least. */
    default int width() {
        return 1;
    }

    /** Returns whether some value is all {@code ff}, which most commands take for a read. */
    default boolean reachesFf() {
        return false;
    }
}
