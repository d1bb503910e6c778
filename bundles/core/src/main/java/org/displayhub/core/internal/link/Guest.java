package org.displayhub.core.internal.link;

import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.loop.Moment;
import org.jspecify.annotations.Nullable;

/** Uses a link without being a display. A command for a display hurries its turn, which may then end as aborted. */
public interface Guest {

    @Nullable
    Turn nextTurn(Moment moment);

    /** A guest's place on a link. */
    interface Stay {

        /** Says that the guest may now want a turn. */
        void wake();

        /** Gives the place up, and has the connection closed unless a display can go on with it. */
        void leave();
    }
}
