package org.displayhub.simulator.hitachi;

import java.time.Duration;
import org.displayhub.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** The power state and its course in time. */
final class Lamp {
    Duration warmUp = Duration.ZERO;
    Duration cooling = Duration.ZERO;
    Runnable observer = () -> {};

    private final Simulator simulator;
    private Power power = Power.STANDBY;
    private Simulator.@Nullable Timer transition;

    Lamp(Simulator simulator) {
        this.simulator = simulator;
    }

    Power power() {
        return power;
    }

    void hold(Power state) {
        if (transition != null) {
            transition.cancel();
        }
        if (power != state) {
            power = state;
            observer.run();
        }
    }

    /** Returns false against a transition. */
    boolean request(boolean on) {
        if (on && power == Power.STANDBY) {
            pass(Power.WARMING, warmUp, Power.ON);
        } else if (!on && power == Power.ON) {
            pass(Power.COOLING, cooling, Power.STANDBY);
        }
        return on == (power == Power.WARMING || power == Power.ON);
    }

    private void pass(Power through, Duration time, Power goal) {
        hold(through);
        if (time.isZero()) {
            hold(goal);
        } else {
            transition = simulator.after(time, () -> hold(goal));
        }
    }
}
