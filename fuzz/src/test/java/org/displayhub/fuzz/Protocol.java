package org.displayhub.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.displayhub.api.Action;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.Device;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;

/**
 * Plays a script against a driver: {@code setup>>command||reply||reply>>command||reply}. A command is {@code identify},
 * {@code recognise}, {@code raw REQUEST} or {@code ACTION CHANNEL [VALUE]}. A word that names nothing picks by its hash,
 * so that every mutation still runs.
 */
abstract class Protocol extends Target {
    abstract DiscoveringDriver driver();

    /** Returns the displays that a script may choose from, by id. */
    abstract List<DisplayConfig> setups();

    /** Completes a reply that is written {@code =DATA}, since a fuzzer would spend its time on guessing headers. */
    abstract String envelop(String request, String data);

    /** Returns how much input a framer may leave waiting for more. */
    abstract int maxHeld();

    /** Checks a frame that was found in pieces against the one found in the whole input. */
    void compare(Optional<String> pieces, Optional<String> whole) {
        assertThat(pieces).isEqualTo(whole);
    }

    /** Checks what a successful step of a channel said on the wire. */
    void stepped(Action action, List<Wire.Exchange> exchanges) {}

    @Override
    protected boolean check(byte[] input) {
        List<String> parts = List.of(text(input).split(">>", -1));
        return play(driver(), pick(setups(), DisplayConfig::id, parts.get(0)), parts.subList(1, parts.size()));
    }

    /** Returns whether every command succeeded. */
    boolean play(DiscoveringDriver driver, DisplayConfig config, List<String> commands) {
        Context context = new Context(config, driver.spec());
        Device device = driver.open(context);
        Wire wire = new Wire(this, device::handshake, device::seal);
        boolean succeeded = true;
        for (String command : commands) {
            List<String> parts = List.of(command.split("\\|\\|", -1));
            List<String> replies = parts.subList(1, parts.size());
            String line = new String(bytes(parts.get(0)), UTF_8);
            if (line.equals("recognise")) {
                succeeded &= recognise(driver, context.address(), replies);
            } else if (line.equals("identify")) {
                succeeded &= wire.play(device.identify(), replies).isPresent();
            } else if (line.startsWith("raw ")) {
                Optional<Value> reply = wire.play(device.raw(line.substring(4)), replies);
                reply.ifPresent(value -> assertPrintable(value.toString()));
                succeeded &= reply.isPresent();
            } else {
                succeeded &= command((line + "  ").split(" ", 3), context, device, wire, replies);
            }
        }
        return succeeded;
    }

    private boolean command(String[] words, Context context, Device device, Wire wire, List<String> replies) {
        Channel channel = pick(context.channels(), Channel::id, words[1]);
        Action action = pick(List.copyOf(channel.actions()), Action::id, words[0]);
        boolean steps = action == Action.INCREMENT || action == Action.DECREMENT;
        Value value = null;
        if (action != Action.GET && !steps && !(channel.type() instanceof ValueType.None)) {
            try {
                value = accept(channel.type(), words[2].strip());
            } catch (IllegalArgumentException invalid) {
                return false;
            }
        }
        if (action == Action.GET || action == Action.SET) {
            Optional<Value> result =
                    wire.play(action == Action.GET ? device.read(channel) : device.write(channel, value), replies);
            result.ifPresent(reading -> context.record(channel, reading));
            return result.isPresent();
        }
        boolean done =
                wire.play(device.perform(channel, action, value), replies).isPresent();
        if (done && steps) {
            stepped(action, wire.exchanges());
        }
        return done;
    }

    private static Value accept(ValueType type, String text) {
        return type instanceof ValueType.Choice choice && !choice.open()
                ? Value.of(pick(choice.options(), ValueType.Option::id, text).id())
                : type.accept(Value.of(text));
    }

    private boolean recognise(DiscoveringDriver driver, Address address, List<String> replies) {
        Visit visit = new Visit(address);
        Step<Done> step = driver.recognise(visit);
        Wire wire = new Wire(this, visit.handshake, visit.seal);
        wire.play(step, replies);
        assertThat(wire.exchanges()).noneMatch(Wire.Exchange::change);
        for (Finding finding : visit.findings) {
            driver.spec()
                    .options()
                    .forEach(option -> Optional.ofNullable(finding.options().get(option.id()))
                            .ifPresent(value ->
                                    assertThat(option.type().accept(value)).isEqualTo(value)));
        }
        return !visit.findings.isEmpty();
    }

    private static <T> T pick(List<T> all, Function<T, String> name, String word) {
        // Comparing hashes keeps a thousand names out of the fuzzer's table of comparisons.
        return all.stream()
                .filter(one -> name.apply(one).hashCode() == word.hashCode())
                .findFirst()
                .orElseGet(() -> all.get(Math.floorMod(word.hashCode(), all.size())));
    }

    private static final class Visit implements Probe {
        private final Address address;
        private final List<Finding> findings = new ArrayList<>();
        private Supplier<Optional<Step<Done>>> handshake = Optional::empty;
        private UnaryOperator<Request> seal = UnaryOperator.identity();

        Visit(Address address) {
            this.address = address;
        }

        @Override
        public Address address() {
            return address;
        }

        @Override
        public Duration timeout() {
            return Duration.ofSeconds(1);
        }

        @Override
        public boolean wholeLine() {
            return address instanceof Address.Serial;
        }

        @Override
        public void logIn(Supplier<Optional<Step<Done>>> newHandshake, UnaryOperator<Request> newSeal) {
            handshake = newHandshake;
            seal = newSeal;
        }

        @Override
        public void found(Finding finding) {
            findings.add(finding);
        }
    }
}
