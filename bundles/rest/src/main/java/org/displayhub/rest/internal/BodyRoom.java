package org.displayhub.rest.internal;

/** Bounds the memory of all bodies that await their answers. Small ones need no room, so commands always pass. */
final class BodyRoom {
    static final int BYTES = 16 * 1024 * 1024;
    static final int SMALL = 8 * 1024;

    private int taken;

    /** The room of one request. */
    final class Share {
        private int held;
        private boolean freed;

        /** Takes room for a body that has grown to this size, or throws a 503. */
        void growTo(int size) {
            synchronized (BodyRoom.this) {
                int more = size <= SMALL || freed ? 0 : size - held;
                if (taken + more > BYTES) {
                    throw new Problem(503, "The hub holds at most " + BYTES + " bytes of bodies, and has no more room.")
                            .withHeader("Retry-After", "10");
                }
                taken += more;
                held += more;
            }
        }

        void free() {
            synchronized (BodyRoom.this) {
                taken -= held;
                held = 0;
                freed = true;
            }
        }
    }

    Share share() {
        return new Share();
    }
}
