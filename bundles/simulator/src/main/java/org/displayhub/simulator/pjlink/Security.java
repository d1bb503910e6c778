package org.displayhub.simulator.pjlink;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** A device's password settings, and the digests that they call for. */
final class Security {
    private static final HexFormat HEX = HexFormat.of();

    Auth auth = Auth.NONE;
    String password = "";
    ProbeReaction probeReaction = ProbeReaction.ERRA;
    String fixedChallenge = "";
    String fixedRandom = "";
    /** Counts the greetings, so that a connection can tell that a newer one has come. */
    int greetings;

    String newChallenge() {
        return fixedChallenge.isEmpty() ? randomHex(4) : fixedChallenge;
    }

    String newRandom() {
        return fixedRandom.isEmpty() ? randomHex(16) : fixedRandom;
    }

    boolean negotiates() {
        return auth == Auth.SHA256 || auth == Auth.SHA256_OR_MD5;
    }

    /** Checks a prefix against the greeting's challenge. */
    boolean acceptsDirect(String challenge, String prefix) {
        return switch (auth) {
            case MD5, SHA256_OR_MD5 -> prefix.equals(digest("MD5", challenge));
            case SHA256_DIRECT -> prefix.equals(digest("SHA-256", challenge));
            case SHA256, NONE -> false;
        };
    }

    /** Checks a prefix, the controller's random number and then the digest, against ours. */
    boolean acceptsNegotiated(String random, String prefix) {
        if (prefix.length() != 96) {
            return false;
        }
        byte[] mixed = HEX.parseHex(random);
        byte[] theirs = HEX.parseHex(prefix, 0, 32);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] ^= theirs[i];
        }
        return prefix.substring(32).equals(digest("SHA-256", HEX.formatHex(mixed)));
    }

    private String digest(String algorithm, String salt) {
        try {
            byte[] text = (salt + password).getBytes(StandardCharsets.UTF_8);
            return HEX.formatHex(MessageDigest.getInstance(algorithm).digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String randomHex(int length) {
        byte[] bytes = new byte[length];
        ThreadLocalRandom.current().nextBytes(bytes);
        return HEX.formatHex(bytes);
    }
}
