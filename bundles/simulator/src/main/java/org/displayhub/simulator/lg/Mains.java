package org.displayhub.simulator.lg;

import java.time.Duration;
import java.util.List;
import org.displayhub.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** A set's power state, and the time it takes to change. */
final class Mains {
    private static final int NETWORK_READY = 5;

    Standby standby;
    Duration startUp = Duration.ZERO;
    Duration coolDown = Duration.ZERO;
    Duration delaySecond = Duration.ofSeconds(1);

    private final Simulator simulator;
    private final Panel panel;
    private final Runnable changed;
    private Power power = Power.STANDBY;
    private boolean woken;
    private Runnable started = () -> {};
    private Simulator.@Nullable Timer timer;

    Mains(Simulator simulator, Panel panel, Standby standby, Runnable changed) {
        this.simulator = simulator;
        this.panel = panel;
        this.standby = standby;
        this.changed = changed;
    }

    Power power() {
        return power;
    }

    Answer command(Request request) {
        if (request.isRead()) {
            return Answer.of(List.of(power == Power.ON ? 1 : 0));
        } else if (request.is("ka 01") && power == Power.ON && panel.has(Quirk.REFUSES_ON_WHEN_ON)) {
            return new Answer(false, "01");
        } else if (request.is("ka 02") && panel.has(Quirk.LATER_MODEL)) {
            pass(Power.STARTING, startUp, Power.ON);
        } else if (request.fits(Table.SWITCH)) {
            press(request.first() == 1);
        } else {
            return Answer.NG;
        }
        return Answer.echo(request);
    }

    void press(boolean on) {
        if (on && power == Power.STANDBY) {
            pass(Power.STARTING, startUp.plus(delaySecond.multipliedBy(panel.value("fh"))), Power.ON);
        } else if (!on && power == Power.ON) {
            pass(Power.STOPPING, coolDown, Power.STANDBY);
        }
    }

    void jump(Power state) {
        if (timer != null) {
            timer.cancel();
        }
        power = state;
        woken = false;
        changed.run();
        if (state != Power.STARTING) {
            Runnable waiting = started;
            started = () -> {};
            if (state == Power.ON) {
                waiting.run();
            }
        }
    }

    void whenStarted(Runnable action) {
        started = action;
    }

    void wake() {
        boolean allowed =
                panel.bytes("fw").isEmpty() || panel.value("fw") == (panel.has(Quirk.WAKE_SETTING_INVERTED) ? 0 : 1);
        if (allowed && panel.has(Quirk.WAKES_NETWORK_ONLY)) {
            woken = true;
            changed.run();
        } else if (allowed) {
            press(true);
        }
    }

    boolean hasNetwork() {
        return power != Power.STANDBY
                || standby != Standby.OFF_NETWORK
                || woken
                || panel.value("sn 0c") == NETWORK_READY;
    }

    private void pass(Power through, Duration time, Power goal) {
        jump(time.isZero() ? goal : through);
        if (!time.isZero()) {
            timer = simulator.after(time, () -> jump(goal));
        }
    }
}
