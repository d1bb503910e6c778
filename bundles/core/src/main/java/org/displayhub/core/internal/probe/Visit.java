package org.displayhub.core.internal.probe;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.DriverHost;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Job;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.link.Guest;
import org.displayhub.core.internal.link.Links;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Moment;
import org.jspecify.annotations.Nullable;

/**
 * An errand under way, on whichever version of its driver serves. Used on core's loop.
 *
 * @param <R> the errand's result
 */
final class Visit<R> {
    private final Errand<R> errand;
    private final Services services;
    private final Links links;
    private final BiConsumer<Visit<R>, R> then;
    private final Loop.Timer limit;
    private @Nullable Attempt attempt;
    private boolean over;

    Visit(Errand<R> errand, Services services, Links links, BiConsumer<Visit<R>, R> then) {
        this.errand = errand;
        this.services = services;
        this.links = links;
        this.then = then;
        this.limit = services.core()
                .after(
                        errand.limit().toMillis(),
                        () -> fail(Status.unreachable(
                                "not finished within " + errand.limit().toSeconds() + " s")));
    }

    String driver() {
        return errand.driver();
    }

    /** Starts from the beginning. */
    void attach(DriverHost host) {
        detach();
        try {
            Session.Setup setup = errand.setup(host.spec());
            if (isWelcome(setup)) {
                attempt = new Attempt(host, setup);
            }
        } catch (HubException e) {
            fail(Status.misconfigured(String.valueOf(e.getMessage())));
        }
    }

    /** Lets go of the driver and the link. */
    void detach() {
        if (attempt != null) {
            attempt.close();
            attempt = null;
        }
    }

    void fail(Status why) {
        end(errand.failed(why));
    }

    private boolean isWelcome(Session.Setup setup) {
        Optional<String> stranger = links.strangerTo(errand.driver(), setup.address());
        stranger.ifPresent(id -> end(errand.inUse("display %s uses %s with another driver or other line settings"
                .formatted(id, Texts.printable(setup.address().endpoint())))));
        return stranger.isEmpty();
    }

    private void end(R result) {
        if (!over) {
            over = true;
            limit.cancel();
            detach();
            then.accept(this, result);
        }
    }

    /** All that refers to one version of the driver. */
    private final class Attempt implements Guest {
        private final Session.Setup setup;
        private final Scratch scratch;
        private final Session session;
        private final Guest.Stay stay;
        private final Conversation conversation;
        private long dueAt = Long.MAX_VALUE;
        private boolean playing;

        Attempt(DriverHost host, Session.Setup setup) {
            this.setup = setup;
            this.scratch = new Scratch(setup.config(), services.threads());
            this.session = host.visit(setup, scratch, errand::open, (opened, trouble) -> {
                if (!opened.isClosed()) {
                    trouble.ifPresentOrElse(Visit.this::fail, this::opened);
                }
            });
            this.conversation = session.begin(new Job.Identify());
            this.stay = links.admit(setup.address(), this);
        }

        private void opened() {
            dueAt = Loop.LONG_AGO;
            stay.wake();
        }

        /** A display may have been added since the last turn. */
        @Override
        public @Nullable Turn nextTurn(Moment moment) {
            playing = dueAt != Long.MAX_VALUE && moment.reached(dueAt) && isWelcome(setup);
            return playing ? new Turn(conversation, this::ended) : null;
        }

        /** A turn that a display's command broke off is played again, from its last pause. */
        private void ended(Ending ending) {
            playing = false;
            if (session.isClosed() || ending instanceof Ending.Aborted) {
                return;
            }
            if (ending instanceof Ending.Paused pause) {
                dueAt = services.core().now() + pause.millis();
            } else if (ending instanceof Ending.Crashed) {
                fail(Status.unreachable(ending.why()));
            } else {
                end(errand.ended(ending, scratch));
            }
        }

        void close() {
            session.close();
            if (playing) {
                conversation.hurry();
            }
            stay.leave();
        }
    }
}
