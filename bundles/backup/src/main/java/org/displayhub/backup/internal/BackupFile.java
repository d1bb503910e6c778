package org.displayhub.backup.internal;

import java.util.List;
import org.displayhub.api.Value;

/** What a restore needs of a file. */
record BackupFile(Origin origin, List<Line> settings) {
    static final String FORMAT = "displayhub-settings";
    static final int VERSION = 1;

    /** One setting. Its scalars are text: the channel's type says what they mean, and YAML does not guess. */
    record Line(int number, String channel, Value value) {}
}
