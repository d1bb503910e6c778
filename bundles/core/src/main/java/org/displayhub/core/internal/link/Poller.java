package org.displayhub.core.internal.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Power;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Moment;
import org.displayhub.core.internal.loop.Threads;
import org.displayhub.core.internal.state.Health;
import org.displayhub.core.internal.state.Knowledge;
import org.displayhub.core.internal.state.PowerTracker;
import org.jspecify.annotations.Nullable;

/** Decides what to read from a display when no command wants the link. */
final class Poller {
    private static final long IDENTIFY_EVERY_MS = 3_600_000;
    private static final long RARELY_MS = Channels.RARELY.toMillis();
    /** Keeps a burst of notifications from becoming a burst of requests. */
    private static final long MIN_RECHECK_MS = 250;

    private static final int RECHECK_TRIES = 4;
    /** Spreads a fleet that started together. One random gap would crowd it into half of each period. */
    private static final int RANDOM_GAPS = 4;

    private final Knowledge knowledge;
    private final Threads threads;
    private final Loop loop;
    private List<Slot> slots = List.of();
    private long startAt = Loop.LONG_AGO;
    private long round;
    private long roundAt = Loop.LONG_AGO;
    private long nextRoundAt = Loop.LONG_AGO;
    private long identifyAt = Loop.LONG_AGO;
    private int identifyFailures;
    private int randomGaps;
    private @Nullable Conversation paused;
    private long resumeAt;
    private @Nullable Power seenPower;
    private boolean seenOnline;

    private static final class Slot {
        private Channel channel;
        private long round = -1;
        private long triedAt = Loop.LONG_AGO;
        /** How often a recheck may yet be tried, since "not now" is common just after the change that prompted it. */
        private int rechecks;

        private int rechecksIfBusy;
        private int failures;

        Slot(Channel channel) {
            this.channel = channel;
        }
    }

    Poller(Knowledge knowledge, Services services) {
        this.knowledge = knowledge;
        this.threads = services.threads();
        this.loop = services.core();
    }

    /** Starts afresh for a new session. The first round comes at that time, or when a command waits. */
    void restart(long at) {
        startAt = at;
        paused = null;
        nextRoundAt = Loop.LONG_AGO;
        identifyAt = Loop.LONG_AGO;
        channelsChanged();
    }

    void channelsChanged() {
        slots = knowledge.state().channels().stream()
                .filter(channel -> knowledge.tuning().pollInterval(channel) > 0 || isHeartbeat(channel))
                .sorted(Comparator.comparing(channel -> !isHeartbeat(channel)))
                .map(channel -> {
                    Slot slot = slot(channel.id()).orElseGet(() -> new Slot(channel));
                    slot.channel = channel;
                    return slot;
                })
                .collect(Collectors.toCollection(ArrayList::new));
    }

    void recheck(String id) {
        if (slot(id).isEmpty()) {
            knowledge
                    .state()
                    .channel(id)
                    .filter(channel -> channel.can(Action.GET)
                            && !knowledge.tuning().polls().containsKey(id))
                    .ifPresent(channel -> slots.add(new Slot(channel)));
        }
        slot(id).ifPresent(slot -> slot.rechecks = RECHECK_TRIES);
    }

    /** Notes a value that came in passing, which saves its own poll. */
    void reported(String id, long now) {
        slot(id).ifPresent(slot -> tried(slot, now));
    }

    /** Learns from any conversation, a command's too. */
    void observe(Conversation conversation, Ending ending, long now) {
        if (conversation.job() instanceof Job.Read read
                && !(ending instanceof Ending.Paused || ending instanceof Ending.Aborted)) {
            boolean useless = ending.is(Failure.Kind.UNSUPPORTED)
                    || ending.is(Failure.Kind.SILENT)
                    || ending instanceof Ending.Crashed;
            slot(read.channelId()).ifPresent(slot -> {
                tried(slot, now);
                slot.rechecks = Math.max(slot.rechecks, ending.is(Failure.Kind.UNAVAILABLE) ? slot.rechecksIfBusy : 0);
                slot.rechecksIfBusy = 0;
                boolean blameless =
                        isHeartbeat(slot.channel) || knowledge.power().justChanged(now);
                slot.failures = !useless || blameless ? 0 : Math.min(slot.failures + 1, 20);
                if (!(ending instanceof Ending.Finished)
                        && !isHeartbeat(slot.channel)
                        && !ending.is(Failure.Kind.UNSUPPORTED)) {
                    // A slow value should not be missing for ten minutes because of one bad moment.
                    slot.triedAt = Math.min(now, now + retryInterval(slot) - interval(slot));
                }
            });
        }
        noticeChanges();
    }

    @Nullable
    Turn next(Session session, Moment moment, boolean commandsWait) {
        if (!commandsWait && !moment.reached(startAt)) {
            return null;
        }
        Health health = knowledge.health();
        Channel heartbeat = knowledge.heartbeat();
        if (paused != null && paused.job() instanceof Job.Identify && health.inDoubt()) {
            // The probe goes first; identification starts again once the display answers.
            paused = null;
        }
        if (paused != null) {
            return moment.reached(resumeAt) ? turn(paused) : null;
        }
        Job job;
        if (health.inDoubt()) {
            Job probe = heartbeat == null ? null : new Job.Read(heartbeat);
            job = moment.reached(health.retryAt(commandsWait && !health.isDenied())) ? probe : null;
        } else {
            job = due(moment);
        }
        return job == null ? null : turn(session.beginPoll(job));
    }

    private Turn turn(Conversation conversation) {
        paused = null;
        return new Turn(conversation, ending -> {
            if (conversation.session().isClosed()) {
                return;
            } else if (ending instanceof Ending.Paused pause) {
                paused = conversation;
                resumeAt = loop.now() + pause.millis();
            } else if (conversation.job() instanceof Job.Identify && !(ending instanceof Ending.Aborted)) {
                identifyFailures = ending instanceof Ending.Finished ? 0 : Math.min(identifyFailures + 1, 20);
                identifyAt = loop.now()
                        + (identifyFailures == 0
                                ? IDENTIFY_EVERY_MS
                                : Math.min(IDENTIFY_EVERY_MS, knowledge.tuning().pollMs() << identifyFailures));
            }
        });
    }

    private @Nullable Job due(Moment moment) {
        long now = moment.now();
        if (moment.reached(nextRoundAt)) {
            long period = knowledge.tuning().pollMs();
            round++;
            roundAt = now;
            boolean afresh = nextRoundAt + period <= now;
            randomGaps = afresh ? RANDOM_GAPS : Math.max(0, randomGaps - 1);
            nextRoundAt = (afresh ? now : nextRoundAt) + (randomGaps > 0 ? threads.jitter(period) : period);
            moment.reached(nextRoundAt);
        }
        if (!slots.isEmpty() && isHeartbeat(slots.get(0).channel) && isDue(slots.get(0), moment)) {
            return read(slots.get(0));
        } else if (roundAt >= identifyAt
                && (!knowledge.isIdentified() || !knowledge.power().inTransition(now))) {
            return new Job.Identify();
        }
        for (Slot slot : slots) {
            if (isDue(slot, moment)) {
                return read(slot);
            }
        }
        return null;
    }

    /** A recheck that comes from now on stands, since the reply may be older than its cause. */
    private static Job read(Slot slot) {
        slot.rechecksIfBusy = Math.max(0, slot.rechecks - 1);
        slot.rechecks = 0;
        return new Job.Read(slot.channel);
    }

    private boolean isDue(Slot slot, Moment moment) {
        PowerTracker power = knowledge.power();
        Tuning tuning = knowledge.tuning();
        long now = moment.now();
        boolean heartbeat = isHeartbeat(slot.channel);
        if (!heartbeat && slot.channel.needsPower() && (power.isDown() || power.isIn(Power.WARMING, now))) {
            return false;
        } else if (slot.rechecks > 0
                && moment.reached(slot.triedAt + (MIN_RECHECK_MS << (RECHECK_TRIES - slot.rechecks)))) {
            return true;
        } else if (power.inTransition(now)) {
            return heartbeat && moment.reached(slot.triedAt + tuning.briskMs());
        }
        return slot.round != round
                && (heartbeat
                        || (interval(slot) > 0 && roundAt + tuning.pollMs() / 2 >= slot.triedAt + interval(slot)));
    }

    private long interval(Slot slot) {
        Tuning tuning = knowledge.tuning();
        long asked = tuning.pollInterval(slot.channel);
        boolean resting = knowledge.power().isDown() && !tuning.polls().containsKey(slot.channel.id());
        return asked == 0 ? 0 : Math.max(asked, resting ? RARELY_MS : slot.failures == 0 ? 0 : retryInterval(slot));
    }

    private long retryInterval(Slot slot) {
        return knowledge.power().isDown()
                ? RARELY_MS
                : Math.min(RARELY_MS, knowledge.tuning().pollMs() << slot.failures);
    }

    /** After an outage or a power-on anything may be different; faults are what explains any other change of power. */
    private void noticeChanges() {
        Power power = knowledge.power().reported();
        boolean online = knowledge.health().isOnline();
        boolean cameOn = power == Power.ON && seenPower != Power.ON && seenPower != null;
        if ((online && !seenOnline) || cameOn) {
            identifyAt = Loop.LONG_AGO;
            slots.stream().filter(slot -> !isHeartbeat(slot.channel)).forEach(slot -> {
                slot.round = -1;
                slot.triedAt = Loop.LONG_AGO;
                slot.failures = 0;
            });
        } else if (power == Power.OFF && seenPower != Power.OFF && seenPower != null) {
            slot(Channels.FAULTS.id()).ifPresent(slot -> slot.rechecks = RECHECK_TRIES);
        }
        seenPower = power;
        seenOnline = online;
    }

    private void tried(Slot slot, long now) {
        slot.round = round;
        slot.triedAt = now;
    }

    private boolean isHeartbeat(Channel channel) {
        Channel heartbeat = knowledge.heartbeat();
        return heartbeat != null && heartbeat.id().equals(channel.id());
    }

    private Optional<Slot> slot(String id) {
        for (Slot slot : slots) {
            if (slot.channel.id().equals(id)) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }
}
