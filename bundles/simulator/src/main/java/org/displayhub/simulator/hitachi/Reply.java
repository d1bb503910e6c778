package org.displayhub.simulator.hitachi;

/** An answer, without the ID that 9715 appends. */
record Reply(int code, int word) {
    static final Reply ACK = new Reply(0x06, 0);
    static final Reply NAK = new Reply(0x15, 0);
    static final Reply NOT_NOW = new Reply(0x1C, 0);
    static final Reply BUSY = new Reply(0x1F, 1);
    static final Reply AUTH_FAILED = new Reply(0x1F, 4);

    static Reply data(int word) {
        return new Reply(0x1D, word);
    }

    static Reply done(boolean possible) {
        return possible ? ACK : NOT_NOW;
    }

    byte[] bytes() {
        return equals(ACK) || equals(NAK)
                ? new byte[] {(byte) code}
                : new byte[] {(byte) code, (byte) word, (byte) (word >> 8)};
    }
}
