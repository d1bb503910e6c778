package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The proofs of a password that go in front of a connection's first command. */
final class Digests {
    static final int NONCE_BYTES = 16;

    private static final HexFormat HEX = HexFormat.of();

    private Digests() {}

    static String md5(String challenge, String password) {
        return hash("MD5", challenge + password);
    }

    static String sha256Direct(String challenge, String password) {
        return hash("SHA-256", challenge + password);
    }

    /** Returns our random bytes, then the hash of both sides' bytes and the password. */
    static String sha256(byte[] theirs, byte[] ours, String password) {
        byte[] mixed = new byte[NONCE_BYTES];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = (byte) (theirs[i] ^ ours[i]);
        }
        return HEX.formatHex(ours) + hash("SHA-256", HEX.formatHex(mixed) + password);
    }

    private static String hash(String algorithm, String text) {
        try {
            return HEX.formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no " + algorithm, e);
        }
    }
}
