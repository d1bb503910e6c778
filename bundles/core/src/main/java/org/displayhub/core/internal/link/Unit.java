package org.displayhub.core.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Traffic;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.core.internal.command.CommandQueue;
import org.displayhub.core.internal.command.Ledger;
import org.displayhub.core.internal.config.ConfigCheck;
import org.displayhub.core.internal.config.Definition;
import org.displayhub.core.internal.config.Tuning;
import org.displayhub.core.internal.host.Conversation;
import org.displayhub.core.internal.host.DriverHost;
import org.displayhub.core.internal.host.Drivers;
import org.displayhub.core.internal.host.Ending;
import org.displayhub.core.internal.host.Services;
import org.displayhub.core.internal.host.Session;
import org.displayhub.core.internal.host.Turn;
import org.displayhub.core.internal.loop.Feed;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Moment;
import org.displayhub.core.internal.state.DisplayState;
import org.displayhub.core.internal.state.Knowledge;
import org.jspecify.annotations.Nullable;

/** One display at work: joins its queue and its polls to whichever driver serves, on its link. */
public final class Unit implements Session.Owner {
    private final Services services;
    private final Drivers drivers;
    private final Links links;
    private final Ledger ledger;
    private final DisplayState state;
    private final Knowledge knowledge;
    private final CommandQueue queue;
    private final Poller poller;
    private final Feed<Traffic> trace;
    private Map<String, String> memory = new ConcurrentHashMap<>();
    private @Nullable Definition applied;
    private @Nullable Session session;
    private @Nullable Link link;
    private boolean open;
    // Kept while the driver is away, since commands are taken then too.
    private volatile String endpoint = "";
    private volatile boolean broadcasts;
    private CompletableFuture<Void> settled = CompletableFuture.completedFuture(null);
    /** Why commands end at once; null while they are taken. */
    private @Nullable Refusal refusal;

    private record Refusal(Outcome outcome, String why, boolean forGood) {}

    public Unit(Definition definition, Services services, Drivers drivers, Links links, Ledger ledger) {
        this.services = services;
        this.drivers = drivers;
        this.links = links;
        this.ledger = ledger;
        this.state = new DisplayState(definition, services);
        this.knowledge = new Knowledge(state, services);
        this.queue = new CommandQueue(knowledge, ledger, services.core(), this::wake);
        this.poller = new Poller(knowledge, services);
        this.trace = new Feed<>(services.threads());
    }

    /** Safe on any thread. */
    public DisplayState state() {
        return state;
    }

    /** Leaves out each broadcast address that one of the others hears. Safe on any thread. */
    public static List<Unit> withoutRepeats(List<Unit> units) {
        Set<String> heard = units.stream()
                .filter(unit -> !unit.broadcasts)
                .map(unit -> unit.endpoint)
                .collect(Collectors.toSet());
        return units.stream()
                .filter(unit -> !unit.broadcasts || !heard.contains(unit.endpoint))
                .toList();
    }

    /** Completes once the driver has declared the channels, or it is known that it will not. */
    public CompletableFuture<Void> settled() {
        return settled;
    }

    /** Acts on the state's definition. */
    public void apply() {
        Definition old = applied;
        Definition next = state.definition();
        applied = next;
        if (old == null || !old.problem().equals(next.problem()) || !sameSession(old.config(), next.config())) {
            if (old != null && !sameDevice(old.config(), next.config())) {
                knowledge.forget();
                endpoint = "";
                broadcasts = false;
            }
            memory = new ConcurrentHashMap<>();
            detach();
            knowledge.health().reset(Status.UNKNOWN);
            attach();
        }
    }

    public void driverChanged(String driver) {
        if (applied != null && applied.config().driver().equals(driver)) {
            detach();
            attach();
        }
    }

    public void submit(Ledger.Entry entry) {
        if (refusal != null) {
            ledger.end(entry, refusal.outcome(), null, refusal.why());
            return;
        }
        queue.add(entry);
        if (link != null) {
            link.commandFor(this);
        }
    }

    /** Ends the display's work. A change in flight still gets its reply, unless {@code abruptly}. */
    public void stop(String why, boolean abruptly) {
        refusal = new Refusal(Outcome.EXPIRED, why, true);
        detach();
        queue.endAll(Outcome.EXPIRED, why, abruptly);
        trace.close();
    }

    private void attach() {
        Definition definition = requireNonNull(applied);
        DisplayConfig config = definition.config();
        DriverHost host = drivers.host(config.driver()).orElse(null);
        if (refusal != null && refusal.forGood()) {
            return;
        }
        refusal = null;
        if (!definition.problem().isEmpty()) {
            cannotOpen(Status.misconfigured(definition.problem()));
        } else if (host == null) {
            cannotOpen(Status.driverMissing(drivers.whyMissing(config.driver())));
        } else {
            try {
                open(host, config);
            } catch (HubException e) {
                cannotOpen(Status.misconfigured(String.valueOf(e.getMessage())));
            }
        }
    }

    private void open(DriverHost host, DisplayConfig config) {
        DriverSpec spec = host.spec();
        Address address = ConfigCheck.against(config, spec);
        knowledge.tune(Tuning.of(config, spec.timing()));
        if (!knowledge.health().isOnline()) {
            knowledge.health().reset(Status.UNKNOWN);
        }
        DisplayConfig withModel = config.model().isEmpty() && !spec.models().isEmpty()
                ? config.withModel(spec.models().get(0))
                : config;
        Session.Setup setup =
                new Session.Setup(withModel, address, knowledge.tuning().timing(), knowledge.declared(), memory);
        CompletableFuture<Void> opening = new CompletableFuture<>();
        settled = opening;
        endpoint = address.endpoint();
        link = links.join(address, this);
        session = host.open(setup, this, (opened, trouble) -> {
            if (!opened.isClosed()) {
                trouble.ifPresentOrElse(this::cannotOpen, this::opened);
            }
            opening.complete(null);
        });
    }

    private void opened() {
        open = true;
        poller.restart(links.bookFirstPoll());
        queue.replan();
        wake();
    }

    private void cannotOpen(Status status) {
        detach();
        knowledge.health().reset(status);
        if (status.detail() == Status.Detail.CONFIGURATION_ERROR) {
            refusal =
                    new Refusal(Outcome.INVALID, "the display's configuration will not do: " + status.message(), false);
            queue.endAll(refusal.outcome(), refusal.why(), false);
        }
    }

    private void detach() {
        open = false;
        if (session != null) {
            session.close();
        }
        if (link != null) {
            link.leave(this);
        }
        session = null;
        link = null;
        queue.detach();
        poller.restart(Loop.LONG_AGO);
    }

    @Nullable
    Turn nextCommand(Moment moment) {
        return open && session != null ? queue.next(session, moment) : null;
    }

    @Nullable
    Turn nextPoll(Moment moment) {
        return open && session != null ? poller.next(session, moment, !queue.isEmpty()) : null;
    }

    boolean speaks(String driver, Address address) {
        return session != null
                && session.host().spec().id().equals(driver)
                && session.address().equals(address);
    }

    boolean inDoubt() {
        return knowledge.health().inDoubt();
    }

    /** Returns whether it is well and has commands waiting. */
    boolean isBusy() {
        return !queue.isEmpty() && !inDoubt();
    }

    void ended(Turn turn, Ending ending) {
        Conversation conversation = turn.conversation();
        boolean current = !conversation.session().isClosed();
        boolean wasIdentified = knowledge.isIdentified();
        Status before = state.status();
        if (current) {
            knowledge.observe(conversation, ending);
            poller.observe(conversation, ending, services.core().now());
        }
        turn.then().accept(ending);
        if (refusal != null) {
            queue.endAll(refusal.outcome(), refusal.why(), false);
        } else if (!current) {
            wake();
        } else if (ending.is(Failure.Kind.DENIED)) {
            queue.endAll(Outcome.DENIED, ending.why(), false);
        } else if (wasIdentified != knowledge.isIdentified()
                || before.state() != state.status().state()) {
            queue.replan();
        }
    }

    private void wake() {
        if (link != null) {
            link.wake();
        }
    }

    @Override
    public Display snapshot() {
        return state.snapshot();
    }

    @Override
    public Feed<Traffic> trace() {
        return trace;
    }

    @Override
    public void declared(List<Channel> channels) {
        if (!channels.equals(knowledge.declared())) {
            knowledge.declare(channels);
            poller.channelsChanged();
            queue.replan();
            wake();
        }
    }

    @Override
    public void reported(String channel, Value value) {
        knowledge.record(channel, value);
        poller.reported(channel, services.core().now());
    }

    @Override
    public void learned(String property, String value) {
        state.learn(property, value);
    }

    @Override
    public void recheck(String channel) {
        knowledge.health().nudge();
        poller.recheck(channel);
        wake();
    }

    @Override
    public void standsForNeighbours() {
        broadcasts = true;
    }

    private static boolean sameSession(DisplayConfig one, DisplayConfig other) {
        return sameDevice(one, other)
                && Objects.equals(one.password(), other.password())
                && one.options().equals(other.options());
    }

    /** A driver's own options count, since one may pick the device, as a set ID does. */
    private static boolean sameDevice(DisplayConfig one, DisplayConfig other) {
        return one.driver().equals(other.driver())
                && one.address().equals(other.address())
                && one.model().equals(other.model())
                && Stream.concat(one.options().keySet().stream(), other.options().keySet().stream())
                        .allMatch(name -> Tuning.owns(name)
                                || Objects.equals(
                                        one.options().get(name), other.options().get(name)));
    }
}
