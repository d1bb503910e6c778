package org.displayhub.driver.hitachi.internal.model;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** How a channel's actions become frames. Types and codes are 16-bit words; the channel says which actions it has. */
public sealed interface Mapping {
    /** Set 0 or 1; reads 0 off, 1 on, 2 cooling. */
    record Power(int type) implements Mapping {}

    /** A switch, with the codes of true and false. */
    record Toggle(int type, int on, int off) implements Mapping {}

    /**
     * A choice. Where the channel executes, as for a memory slot, that sends the set frame once.
     *
     * @param codes by option id; no two are equal
     * @param optional the options that some units lack, which drop out where the projector refuses them
     */
    record Selection(int type, Map<String, Integer> codes, Set<String> optional) implements Mapping {
        public Selection {
            codes = Map.copyOf(codes);
            optional = Set.copyOf(optional);
        }

        /** Returns the id of the option with this code. */
        public Optional<String> option(int code) {
            return codes.entrySet().stream()
                    .filter(option -> option.getValue() == code)
                    .map(Map.Entry::getKey)
                    .findAny();
        }
    }

    /** A number that can be read and stepped; a set steps to its target. */
    record Level(int type, Encoding encoding) implements Mapping {}

    /**
     * The level that belongs to the current input.
     *
     * @param inputType the type that reads the input
     * @param types the level's type, by the code of the input
     */
    record InputLevel(int inputType, Map<Integer, Integer> types, Encoding encoding) implements Mapping {
        public InputLevel {
            types = Map.copyOf(types);
        }
    }

    /** Steps that cannot be read back, as of a lens motor. */
    record Move(int type) implements Mapping {}

    /** An execute that takes no value. */
    record Trigger(int type) implements Mapping {}

    /** An execute that takes no value, and changes another channel. */
    record Reset(int type, String channel) implements Mapping {}

    /** An execute that takes a choice, where each option has a type of its own. */
    record Triggers(Map<String, Integer> types) implements Mapping {
        public Triggers {
            types = Map.copyOf(types);
        }
    }

    /** An execute that takes a choice: set {@code indexType} to the option's code, then execute {@code type}. */
    record Indexed(int indexType, Map<String, Integer> codes, int type) implements Mapping {
        public Indexed {
            codes = Map.copyOf(codes);
        }
    }

    /** A number that can only be read. */
    record Readout(int type, Encoding encoding) implements Mapping {}

    /** An hour counter in one or two words. */
    record Hours(int low, OptionalInt high) implements Mapping {}

    /** The error status: 0 is healthy, and any other word is one code, which need not be listed. */
    record Faults(int type, Map<Integer, Fault> codes) implements Mapping {
        public Faults {
            codes = Map.copyOf(codes);
        }
    }

    /** What an error code means; the severity is {@code warning} or {@code error}. */
    record Fault(String part, String severity) {}
}
