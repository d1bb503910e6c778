package com.example.campus.rule;

import java.util.logging.Logger;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Subscription;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Switches a group on and off with its leader. Each {@code etc/com.example.campus.follow-<name>.cfg} is one rule. */
@Component(configurationPid = "com.example.campus.follow", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Follow {
    private static final Logger LOG = Logger.getLogger(Follow.class.getName());

    /** The keys of the file. */
    public @interface Config {
        /** The id of the display to follow. */
        String leader();

        /** The group that follows it. */
        String group();

        /** What the group shows once it is on. */
        String input();
    }

    private final Displays displays;
    private final Config config;
    private final Subscription events;
    private @Nullable Power followed;

    @Activate
    public Follow(@Reference Displays displays, Config config) {
        this.displays = displays;
        this.config = config;
        events = displays.subscribe(this::handle);
    }

    @Deactivate
    void stop() {
        events.close();
    }

    /** Events come in order on one thread, so this needs no lock. */
    private void handle(HubEvent event) {
        if (event instanceof HubEvent.StateChanged change
                && change.display().equals(config.leader())
                && change.channel().equals("power")
                && !change.reading().stale()) {
            Power.of(change.reading().value()).map(Power::destination).ifPresent(this::follow);
        }
    }

    private void follow(Power power) {
        if (power == followed) {
            return;
        }
        followed = power;
        send(Command.set("power", power.value()));
        if (power == Power.ON) {
            // No need to wait: the hub holds this back until each display has warmed up.
            send(Command.set("input", config.input()));
        }
    }

    private void send(Command command) {
        try {
            displays.sendToGroup(config.group(), command)
                    .forEach(sent -> sent.result().thenAccept(Follow::report));
        } catch (HubException noSuchGroup) {
            LOG.warning(noSuchGroup.getMessage());
        }
    }

    private static void report(CommandResult result) {
        if (result.outcome() != Outcome.DONE && result.outcome() != Outcome.SUPERSEDED) {
            LOG.warning(
                    "%s did not follow with %s: %s".formatted(result.display(), result.channel(), result.message()));
        }
    }
}
