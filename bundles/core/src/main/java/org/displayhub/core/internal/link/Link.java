package org.displayhub.core.internal.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.displayhub.api.Address;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.DriverHost;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Moment;
import org.jspecify.annotations.Nullable;

/** One address, on which one conversation at a time has its turn: commands before polls, and displays in rotation. */
final class Link {
    /** After this long of nothing but commands a due poll goes first, so that a flood cannot blind the hub. */
    private static final long MAX_COMMAND_RUN_MS = 3000;

    private final String endpoint;
    private final Loop loop;
    private final Consumer<Link> emptied;
    private final List<Unit> members = new ArrayList<>(1);
    private final List<Guest> guests = new ArrayList<>(0);
    private Loop.Timer timer = Loop.Timer.NONE;
    private @Nullable DriverHost holder;
    private @Nullable Conversation current;
    private @Nullable Unit speaker;
    private boolean currentIsPoll;
    private boolean releasing;
    private boolean mustRelease;
    private long freeAt = Loop.LONG_AGO;
    private long commandsSince = Long.MAX_VALUE;

    Link(String endpoint, Loop loop, Consumer<Link> emptied) {
        this.endpoint = endpoint;
        this.loop = loop;
        this.emptied = emptied;
    }

    String endpoint() {
        return endpoint;
    }

    void join(Unit unit) {
        members.add(unit);
    }

    /** Closes the connection too, which may hold the unit's handshake or belong to a driver that is leaving. */
    void leave(Unit unit) {
        members.remove(unit);
        mustRelease = true;
        if (current != null && unit.equals(speaker)) {
            current.hurry();
        }
        loop.execute(this::wake);
    }

    /** Takes a guest. Guests have the link one after another, whenever no display wants it. */
    Guest.Stay admit(Address address, Guest guest) {
        guests.add(guest);
        return new Guest.Stay() {
            @Override
            public void wake() {
                Link.this.wake();
            }

            @Override
            public void leave() {
                mustRelease |= guests.indexOf(guest) == 0 && !keepsConnection(address);
                guests.remove(guest);
                loop.execute(Link.this::wake);
            }
        };
    }

    /** A guest's connection may be a display's too, and closing a serial port toggles its control lines. */
    private boolean keepsConnection(Address address) {
        DriverHost host = holder;
        return host != null
                && members.stream().anyMatch(unit -> unit.speaks(host.spec().id(), address));
    }

    /** Names a display that traffic of this driver, with these line settings, could upset. */
    Optional<String> strangerTo(String driver, Address address) {
        return members.stream()
                .filter(unit -> !unit.speaks(driver, address))
                .map(unit -> unit.state().id())
                .findFirst();
    }

    /** A command came. It need not sit out the timeout of a neighbour's poll, or of any query to a silent one. */
    void commandFor(Unit unit) {
        if (current != null && speaker == null) {
            current.hurry();
        } else if (current != null
                && speaker != null
                && !speaker.equals(unit)
                && !unit.inDoubt()
                && (currentIsPoll || speaker.inDoubt())) {
            current.hurry();
        }
        wake();
    }

    /** Starts the next turn if the link is free, or else sees to it that it is asked again. */
    void wake() {
        if (current != null || releasing) {
            return;
        }
        timer.cancel();
        Moment moment = new Moment(loop.now());
        if (mustRelease && holder != null) {
            release(holder, this::wake);
        } else if (members.isEmpty() && guests.isEmpty() && moment.reached(freeAt)) {
            // Not before: the next driver may come at once, and must keep the gap and sit out a late reply.
            emptied.accept(this);
        } else if (!moment.reached(freeAt) || !startTurn(moment)) {
            moment.untilNext().ifPresent(millis -> timer = loop.after(millis, this::wake));
        }
    }

    private boolean startTurn(Moment moment) {
        mustRelease = false;
        boolean pollsStarve = commandsSince <= moment.now() - MAX_COMMAND_RUN_MS;
        boolean started = (pollsStarve && offer(true, moment)) || offer(false, moment) || offer(true, moment);
        commandsSince = started && !currentIsPoll ? Math.min(commandsSince, moment.now()) : Long.MAX_VALUE;
        return started || offerToGuest(moment);
    }

    private boolean offerToGuest(Moment moment) {
        Turn turn = guests.isEmpty() ? null : guests.get(0).nextTurn(moment);
        if (turn != null) {
            current = turn.conversation();
            play(null, turn);
        }
        return turn != null;
    }

    private boolean offer(boolean poll, Moment moment) {
        for (Unit unit : members) {
            Turn turn = poll ? unit.nextPoll(moment) : unit.nextCommand(moment);
            if (turn != null) {
                members.remove(unit);
                members.add(unit);
                currentIsPoll = poll;
                speaker = unit;
                current = turn.conversation();
                play(unit, turn);
                return true;
            }
        }
        return false;
    }

    /** Plays a display's turn or, with no unit, a guest's. */
    private void play(@Nullable Unit unit, Turn turn) {
        Session session = turn.conversation().session();
        Consumer<Ending> ended = ending -> {
            current = null;
            speaker = null;
            if (unit == null) {
                turn.then().accept(ending);
            } else {
                unit.ended(turn, ending);
            }
            wake();
        };
        if (session.isClosed()) {
            ended.accept(new Ending.Aborted());
        } else if (holder != null && !holder.equals(session.host())) {
            release(holder, () -> loop.after(Math.max(0, freeAt - loop.now()), () -> play(unit, turn)));
        } else {
            holder = session.host();
            turn.conversation().proceed(ended);
            if (unit != null
                    && unit.inDoubt()
                    && members.stream().anyMatch(other -> !other.equals(unit) && other.isBusy())) {
                turn.conversation().hurry();
            }
        }
    }

    private void release(DriverHost host, Runnable then) {
        holder = null;
        releasing = true;
        host.release(endpoint, quietUntil -> {
            releasing = false;
            freeAt = quietUntil;
            then.run();
        });
    }
}
