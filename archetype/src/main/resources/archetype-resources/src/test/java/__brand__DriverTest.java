package ${package};

import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.testkit.DriverConformance;
import org.displayhub.testkit.FakeDevice;
import org.displayhub.testkit.LineDevice;

class ${brand}DriverTest extends DriverConformance {
    @Override
    protected DisplayDriver driver() {
        return new ${brand}Driver();
    }

    @Override
    protected FakeDevice device() {
        return new LineDevice("\r", new Fake${brand}()::answer);
    }
}
