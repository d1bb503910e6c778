package org.displayhub.driver.hitachi.internal;

import static org.displayhub.driver.hitachi.internal.wire.Port.BARE;
import static org.displayhub.driver.hitachi.internal.wire.Port.NUMBERED;

import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.testkit.DriverConformance;
import org.displayhub.testkit.FakeDevice;
import org.junit.jupiter.api.Nested;

class ConformanceTest {
    @Nested
    class Tcp23 extends Christie {
        Tcp23() {
            super(Port.TCP_23);
        }
    }

    @Nested
    class Tcp9715 extends Christie {
        Tcp9715() {
            super(Port.TCP_9715);
        }
    }

    abstract static class Christie extends DriverConformance {
        private final Port port;

        Christie(Port port) {
            this.port = port;
        }

        @Override
        protected DisplayDriver driver() {
            return new HitachiDriver(port == Port.TCP_23 ? BARE : NUMBERED);
        }

        @Override
        protected FakeDevice device() {
            Simulator simulator = new Simulator();
            HitachiDevice projector = HitachiDevice.start(simulator, Model.LWU701I)
                    .auth(port, Auth.ON)
                    .password("secret42")
                    .power(Power.ON);
            return FakeDevice.at(projector.address(port), simulator::close);
        }

        @Override
        protected DisplayConfig configure(DisplayConfig display) {
            return display.withModel("christie-lwu701i").withPassword("secret42");
        }
    }
}
