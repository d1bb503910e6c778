package org.displayhub.simulator.pjlink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.displayhub.simulator.Link;
import org.displayhub.simulator.Session;
import org.displayhub.simulator.Violation.Kind;

/** One PJLink connection: the greeting, authentication and the format of lines. */
final class PjlinkSession implements Session {
    private static final String PROBE = "PJLINK 2";
    private static final Pattern DIGEST = Pattern.compile("^(?:\\p{XDigit}{32}){1,3}");
    private static final Pattern COMMAND = Pattern.compile("%([1-9])(\\p{Alnum}{4}) (\\p{Print}{1,128})");

    private final Link link;
    private final Projector projector;
    private final Security security;
    private final Overrides overrides;
    private final boolean secured;
    private final String challenge;
    private final int greeting;
    private String random = "";
    private boolean authenticated;
    private boolean dead;

    PjlinkSession(Link link, Projector projector, Security security, Overrides overrides) {
        this.link = link;
        this.projector = projector;
        this.security = security;
        this.overrides = overrides;
        secured = security.auth != Auth.NONE;
        challenge = security.newChallenge();
        greeting = ++security.greetings;
    }

    @Override
    public void opened() {
        line(link::greet, keyword(secured ? "PJLINK 1 " : "PJLINK 0") + (secured ? challenge : ""));
    }

    @Override
    public int frameLength(byte[] pending) {
        return new String(pending, ISO_8859_1).indexOf('\r') + 1;
    }

    @Override
    public String describe(byte[] frame) {
        return new String(frame, 0, frame.length - 1, ISO_8859_1);
    }

    @Override
    public String command(String line) {
        return line.equals(PROBE) ? "" : DIGEST.matcher(line).replaceFirst("");
    }

    @Override
    public void handle(byte[] frame) {
        String line = describe(frame);
        if (dead) {
            return;
        }
        if (line.equals(PROBE) && secured && !authenticated && random.isEmpty()) {
            probed();
            return;
        }
        String command = DIGEST.matcher(line).replaceFirst("");
        String prefix = line.substring(0, line.length() - command.length());
        Matcher parts = COMMAND.matcher(command);
        if (!parts.matches()) {
            link.violation(Kind.MALFORMED, command);
        } else if (!secured && !prefix.isEmpty()) {
            link.violation(Kind.MALFORMED, "a digest that was not asked for, before " + command);
        } else if (!admits(prefix)) {
            link.pause(projector.time(Quirk.SLOW_REJECTION));
            reject();
        } else if (!(link.pipelined() && projector.has(Quirk.PIPELINING_DROPS_COMMAND))) {
            Optional<Overrides.Rule> override = overrides.take(command);
            if (override.isEmpty()) {
                execute(parts.group(1).charAt(0), parts.group(2).toUpperCase(Locale.ROOT), parts.group(3));
            } else if (override.get().reply.length > 0) {
                link.reply(override.get().reply);
            }
        }
    }

    private void probed() {
        if (security.negotiates()) {
            random = security.newRandom();
            reply(keyword("PJLINK 2 ") + random);
            return;
        }
        dead = true;
        projector.probeMisunderstood();
        switch (security.probeReaction) {
            case ERRA -> reject();
            case SILENCE -> {}
            case DISCONNECT -> link.hangUp();
            case ERR1, ERR2 -> reply(keyword("PJLINK " + security.probeReaction));
            case ECHO -> reply(keyword(PROBE));
        }
    }

    private boolean admits(String prefix) {
        if (link.pipelined() && projector.has(Quirk.PIPELINING_FAILS_AUTH)) {
            return false;
        }
        if (!secured) {
            return true;
        }
        if (greeting != security.greetings && projector.has(Quirk.NEW_CONNECTION_RENEWS_CHALLENGE)) {
            return false;
        }
        if (!prefix.isEmpty()) {
            authenticated = random.isEmpty()
                    ? security.acceptsDirect(challenge, prefix)
                    : security.acceptsNegotiated(random, prefix);
        }
        return authenticated;
    }

    private void reject() {
        reply(keyword("PJLINK ERRA"));
        link.hangUp();
    }

    private void execute(char classDigit, String body, String parameter) {
        boolean set = !parameter.startsWith("?");
        String status = "%1powr=" + projector.power.code;
        new Commands(projector).execute(classDigit, body, parameter).ifPresent(result -> {
            if (set && projector.has(Quirk.STATUS_BEFORE_REPLY)) {
                line(link::send, status);
            }
            reply(keyword("%" + classDigit + body + "=") + (result.matches("OK|ERR[1-4]") ? keyword(result) : result));
            if (set && projector.has(Quirk.STATUS_AFTER_SET)) {
                line(link::send, status);
            }
        });
    }

    private void reply(String text) {
        line(link::reply, projector.has(Quirk.EMPTY_LINES) ? "\r" + text : text);
    }

    private void line(Consumer<byte[]> out, String text) {
        out.accept((text + "\r").getBytes(projector.has(Quirk.LATIN1_TEXT) ? ISO_8859_1 : UTF_8));
        if (projector.has(Quirk.CRLF)) {
            // Apart, because a controller that goes on after the CR is not pipelining.
            link.send(new byte[] {'\n'});
        }
    }

    private String keyword(String text) {
        return projector.has(Quirk.LOWER_CASE) ? text.toLowerCase(Locale.ROOT) : text;
    }
}
