package org.displayhub.simulator.hitachi;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** The network's password and what each port makes of it. */
final class Security {
    /** What a connection keeps from its start to its end. */
    record Terms(Auth auth, String challenge, String digest, Duration delay) {
        static final Terms OPEN = new Terms(Auth.OFF, "", "", Duration.ZERO);
    }

    private record Settings(Auth on23, Auth on9715, String password) {}

    Duration challengeDelay = Duration.ofMillis(500);
    /** Empty for a random one on each connection. */
    String fixedChallenge = "";

    private final Projector projector;
    private Settings entered = new Settings(Auth.OFF, Auth.ON, "");
    private Settings active = entered;

    Security(Projector projector) {
        this.projector = projector;
    }

    void auth(Port port, Auth auth) {
        enter(
                port == Port.TCP_23
                        ? new Settings(auth, entered.on9715(), entered.password())
                        : new Settings(entered.on23(), auth, entered.password()));
    }

    void password(String password) {
        enter(new Settings(entered.on23(), entered.on9715(), password));
    }

    void restart() {
        active = entered;
    }

    Terms terms(Port port) {
        Auth auth = port == Port.TCP_23 ? active.on23() : active.on9715();
        if (auth == Auth.OFF || (active.password().isEmpty() && projector.has(Quirk.BLANK_PASSWORD_SKIPS_CHALLENGE))) {
            return Terms.OPEN;
        }
        String challenge = fixedChallenge.isEmpty()
                ? HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt())
                : fixedChallenge;
        return new Terms(
                auth,
                challenge,
                md5(challenge + active.password()),
                auth == Auth.LATE ? challengeDelay : Duration.ZERO);
    }

    private void enter(Settings settings) {
        entered = settings;
        if (!projector.has(Quirk.SETTINGS_NEED_RESTART)) {
            restart();
        }
    }

    private static String md5(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
