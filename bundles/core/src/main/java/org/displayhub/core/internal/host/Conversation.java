package org.displayhub.core.internal.host;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.jspecify.annotations.Nullable;

/** A job under way. Core gives it turns on the link; the driver's thread plays them. */
public final class Conversation {
    private final Session session;
    private final Job job;
    private final boolean poll;
    private Supplier<Step<?>> rest;
    private boolean cancelled;
    private boolean changeSent;
    private volatile boolean heard;
    private volatile boolean woke;
    private volatile @Nullable Value reported;

    Conversation(Session session, Job job, boolean poll) {
        this.session = session;
        this.job = job;
        this.poll = poll;
        this.rest = () -> job.askOf(session.device());
    }

    public Session session() {
        return session;
    }

    public Job job() {
        return job;
    }

    /** Plays a turn. Call it on core's loop, where the ending arrives too. */
    public void proceed(Consumer<Ending> then) {
        heard = false;
        session.host().play(this, then);
    }

    /** Cuts short the wait for a connection or for the reply to a query. A change still gets its reply. */
    public void hurry() {
        session.host().hurry(this);
    }

    /** Sees to it that nothing more is sent, so that {@link #changeSent} is final. */
    public synchronized void cancel() {
        cancelled = true;
    }

    public synchronized boolean changeSent() {
        return changeSent;
    }

    /** Returns whether the device replied in the last turn, the handshake aside. */
    public boolean heard() {
        return heard;
    }

    /** Returns whether a Wake-on-LAN packet went out. */
    public boolean woke() {
        return woke;
    }

    /** Returns what the driver last reported of the job's own channel. */
    public @Nullable Value reported() {
        return reported;
    }

    boolean isPoll() {
        return poll;
    }

    /** A closed session lets only a change that has begun run to its end. */
    synchronized boolean isStopped() {
        return cancelled || session.host().isAbandoned() || (session.isClosed() && !changeSent);
    }

    /** Says whether the request may go out, and notes that it does, in one step against {@link #cancel}. */
    synchronized boolean admit(Request request) {
        if (isStopped()) {
            return false;
        }
        changeSent |= request.isChange();
        return true;
    }

    Supplier<Step<?>> rest() {
        return rest;
    }

    void pauseAt(Supplier<Step<?>> next) {
        rest = next;
    }

    void noteWake() {
        woke = true;
    }

    void noteReply() {
        heard = true;
    }

    void noteReport(String channel, Value value) {
        if (channel.equals(job.channelId())) {
            reported = value;
        }
    }
}
