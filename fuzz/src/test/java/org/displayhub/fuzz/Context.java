package org.displayhub.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Power;
import org.displayhub.api.Reading;
import org.displayhub.api.Status;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Timing;

/** Core's side of a display, which checks all that the driver tells it. */
final class Context implements DeviceContext {
    private final DisplayConfig config;
    private final DriverSpec spec;
    private final Map<String, String> memory = new HashMap<>();
    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, Reading> state = new HashMap<>();
    private List<Channel> channels = List.of();

    Context(DisplayConfig config, DriverSpec spec) {
        this.config = config;
        this.spec = spec;
    }

    void record(Channel channel, Value value) {
        boolean fits =
                channel.id().equals(Channels.POWER.id()) ? Power.of(value).isPresent() : fits(channel.type(), value);
        assertThat(fits).as("%s fits %s", value, channel).isTrue();
        Target.assertPrintable(value.toString());
        state.put(channel.id(), new Reading(value, Instant.EPOCH, false));
    }

    /** A device may know more options and a wider range than its model does, and such a reading stays visible. */
    private static boolean fits(ValueType type, Value value) {
        if (type instanceof ValueType.Items list) {
            return value instanceof Value.Items given && given.items().stream().allMatch(one -> fits(list.item(), one));
        } else if (type instanceof ValueType.Fields record) {
            return value instanceof Value.Fields given && fitsFields(record.fields(), new HashMap<>(given.fields()));
        } else if (type instanceof ValueType.Range) {
            return value instanceof Value.Int;
        }
        return type instanceof ValueType.Switch ? value instanceof Value.Bool : value instanceof Value.Text;
    }

    private static boolean fitsFields(List<ValueType.Field> fields, Map<String, Value> rest) {
        for (ValueType.Field field : fields) {
            Value value = rest.remove(field.id());
            if (value == null ? field.required() : !fits(field.type(), value)) {
                return false;
            }
        }
        return rest.isEmpty();
    }

    @Override
    public void report(String id, Value value) {
        channels.stream().filter(channel -> channel.id().equals(id)).forEach(channel -> record(channel, value));
    }

    @Override
    public void property(String name, String value) {
        Target.assertPrintable(value);
        properties.put(name, value);
    }

    @Override
    public void declare(List<Channel> declared) {
        channels = declared;
    }

    @Override
    public DisplayConfig config() {
        return config;
    }

    @Override
    public Address address() {
        return Address.parse(config.address(), spec.port(), Address.Line.of(9600));
    }

    @Override
    public Timing timing() {
        return spec.timing();
    }

    @Override
    public Display display() {
        return new Display(config, Display.Source.STORE, true, Status.ONLINE, properties, state);
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public Map<String, String> memory() {
        return memory;
    }

    @Override
    public List<DeviceContext> neighbours() {
        return List.of();
    }

    @Override
    public void recheck(String channel) {}

    @Override
    public void listen(int port) {}

    @Override
    public void standsForNeighbours() {}
}
