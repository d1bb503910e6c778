package org.displayhub.driver.lg.internal;

import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.testkit.DriverConformance;
import org.displayhub.testkit.FakeDevice;

class ConformanceTest extends DriverConformance {
    @Override
    protected DisplayDriver driver() {
        return new LgDriver();
    }

    @Override
    protected FakeDevice device() {
        Simulator simulator = new Simulator();
        return FakeDevice.at(
                LgChain.start(simulator, Model.SIGNAGE, 1).power(Power.ON).address(), simulator::close);
    }
}
