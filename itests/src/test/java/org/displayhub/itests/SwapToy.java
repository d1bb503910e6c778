package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Map;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;

/** A driver that asks an LG display for its power, and has a fault such as {@code throws in open}. It is one class file. */
public final class SwapToy implements DisplayDriver, Device {
    private final String id;
    private final String fault;

    public SwapToy(Map<String, Object> properties) {
        id = (String) properties.get("id");
        fault = (String) properties.get("fault");
        pass("activation");
    }

    @Override
    public DriverSpec spec() {
        pass("spec");
        return DriverSpec.of(id, "Toy", 9761);
    }

    @Override
    public Device open(DeviceContext context) {
        pass("open");
        context.declare(List.of(Channels.POWER));
        return this;
    }

    @Override
    public Step<Value> read(Channel channel) {
        Framer framer = input -> {
            pass("framer");
            return input.get(input.limit() - 1) == 'x' ? new Framer.Frame(input.limit()) : Framer.MORE;
        };
        return Step.ask(Request.query("ka 01 ff\r".getBytes(US_ASCII), framer)).map(reply -> {
            pass("step");
            return Value.of(new String(reply, US_ASCII).endsWith("01x") ? "on" : "off");
        });
    }

    @Override
    public Step<Value> write(Channel channel, Value value) {
        return read(channel);
    }

    private void pass(String place) {
        if (fault.equals("throws in " + place)) {
            throw new IllegalStateException();
        } else if (fault.equals("errs in " + place)) {
            throw new StackOverflowError();
        } else if (fault.equals("blocks in " + place)) {
            try {
                Thread.sleep(Long.MAX_VALUE);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
