package org.displayhub.driver.pjlink.internal;

import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.testkit.DriverConformance;
import org.displayhub.testkit.FakeDevice;

class ConformanceTest extends DriverConformance {
    @Override
    protected DisplayDriver driver() {
        return new PjLinkDriver();
    }

    @Override
    protected FakeDevice device() {
        Simulator simulator = new Simulator();
        PjlinkDevice projector = PjlinkDevice.start(simulator, Profile.CLASS2)
                .auth(Auth.MD5, "secret42")
                .power(Power.ON);
        return FakeDevice.at(projector.address(), simulator::close);
    }

    @Override
    protected DisplayConfig configure(DisplayConfig display) {
        return display.withPassword("secret42").withOption("notificationPort", 0);
    }
}
