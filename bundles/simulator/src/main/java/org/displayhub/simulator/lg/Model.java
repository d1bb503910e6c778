package org.displayhub.simulator.lg;

import java.util.Set;

/** Which command table a set has. */
public enum Model {
    /** The 26 commands of a TV of about 2011. */
    TV,
    /** The 59 commands of a signage display of about 2014. */
    SIGNAGE;

    /** Returns the table's command codes, such as {@code ka}. */
    public Set<String> codes() {
        return Table.of(this).codes();
    }
}
