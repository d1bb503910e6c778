package org.displayhub.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Address;
import org.displayhub.api.Channel;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.Power;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.spi.Probes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every driver must do. Extend it with the driver and a fake device:
 *
 * <pre>{@code
 * class AcmeDriverTest extends DriverConformance {
 *     protected DisplayDriver driver() { return new AcmeDriver(); }
 *     protected FakeDevice device() { return new LineDevice("\r", new FakeAcme()::answer); }
 * }
 * }</pre>
 *
 * <p>Each case has a hub and a device of its own, with a relay between them that brings the faults, so cases may run
 * concurrently. Any case fails if the driver throws. One that needs what the driver lacks, such as a step, is skipped.
 * To leave out one that the protocol cannot meet, override it without {@code @Test}.
 */
@Timeout(180)
public abstract class DriverConformance {
    /** The deadline of a command that cannot succeed: time for one timeout, and for what the driver makes of it. */
    private static final Duration IN_VAIN = Duration.ofMillis(1500);

    /** IAC DO for terminal type, window size and flow control. */
    private static final String TELNET_OPTIONS = "\377\375\030\377\375\037\377\375\041";

    /** Returns a new driver. */
    protected abstract DisplayDriver driver();

    /** Starts a new device, which the suite closes. Its values must change only when it is told to change them. */
    protected abstract FakeDevice device();

    /** Adds the model, password and options that the device needs. If the protocol has a password, use one. */
    protected DisplayConfig configure(DisplayConfig display) {
        return display;
    }

    /** Returns bytes that are no reply and no part of one. */
    protected byte[] junk() {
        return "~~ noise ~~\r\n".getBytes(US_ASCII);
    }

    @Test
    public void specKeepsTheRules() {
        assertThat(Rules.breachesOf(driver().spec()))
                .as("What to change in spec()")
                .isEmpty();
    }

    @Test
    public void channelsKeepTheRules() {
        onRig(rig -> {
            rig.start();
            assertThat(Rules.breachesOf(rig.channels()))
                    .as("What to change in the channels")
                    .isEmpty();
            rig.relay.always(Fault.SILENCE);
            DriverSpec spec = driver().spec();
            for (String model : spec.models()) {
                rig.displays()
                        .put(DisplayConfig.of(
                                        "other", spec.id(), rig.relay.address().endpoint())
                                .withModel(model));
                rig.await(
                        "open() declared no channel for " + model,
                        () -> !rig.displays().channels("other").isEmpty());
                assertThat(Rules.breachesOf(rig.displays().channels("other")))
                        .as("What to change in the channels of %s", model)
                        .isEmpty();
                rig.displays().remove("other");
            }
        });
    }

    @Test
    public void readsFitTheirChannels() {
        onStartedRig(
                rig -> readAll(rig)
                        .forEach(
                                (channel, value) -> rig.check(
                                        Rules.fits(channel, value),
                                        "%s read as %s '%s'"
                                                .formatted(
                                                        channel.id(),
                                                        value.getClass().getSimpleName(),
                                                        value),
                                        "Yield a Power's value for power, a boolean for a switch, an option's id for a choice, and a number within its range.")));
    }

    @Test
    public void readsChangeNothing() {
        String advice =
                "Core polls and repeats reads at will, so read() and identify() may send only harmless queries.";
        onStartedRig(rig -> {
            Map<Channel, Value> before = readAll(rig);
            Map<Channel, Value> after = readAll(rig);
            for (Spy.Sent sent : rig.spy.sent()) {
                rig.check(!sent.change(), sent.call() + " " + sent.channel() + " sent a Request.change", advice);
            }
            before.forEach((channel, value) -> rig.check(
                    !(channel.setting() || Rules.isCommon(channel)) || value.equals(after.get(channel)),
                    "Reading alone took " + channel.id() + " from " + value + " to " + after.get(channel),
                    advice));
        });
    }

    @Test
    public void commonChannelsCanBeSet() {
        onStartedRig(rig -> {
            // Power goes last, since the others need it.
            rig.readable().stream()
                    .filter(channel -> Rules.isCommon(channel) && channel.can(Action.SET))
                    .sorted(Comparator.comparing(channel -> !channel.needsPower()))
                    .forEach(channel -> setToAnother(rig, channel));
        });
    }

    @Test
    public void repliesMaySplitAtEveryByte() {
        onStartedRig(rig -> {
            rig.relay.always(Fault.BYTE_BY_BYTE);
            rig.add();
            rig.expectSamples(
                    "TCP cuts anywhere. A Framer must keep no state, and return MORE until a frame is whole.");
        });
    }

    @Test
    public void repliesMayBeJoined() {
        onStartedRig(rig -> {
            rig.disturb(request -> true, Fault.rewrite(reply -> Fault.join(reply, reply)));
            rig.expectSamples("Each reply came twice in one packet. A Framer must cut one frame, and leave the rest.");
        });
    }

    @Test
    public void junkBeforeAReplyIsSkipped() {
        onStartedRig(rig -> {
            rig.disturb(request -> true, Fault.rewrite(reply -> Fault.join(junk(), reply)));
            rig.expectSamples(
                    "Skip what is no reply: say what one looks like with Request.expecting, or cut Framer.Junk.");
        });
    }

    @Test
    public void junkIsNoReply() {
        survives(Fault.rewrite(reply -> junk()), "Junk came in place of each reply. Yield only what the device said.");
    }

    @Test
    public void endlessStreamIsNoReply() {
        survives(Fault.ENDLESS, "Bytes came without end. A Framer must not take a full buffer for a frame.");
    }

    @Test
    public void silenceIsNoReply() {
        survives(Fault.SILENCE, "The device was silent. Let SILENT pass: no default, and no value from before.");
    }

    @Test
    public void damagedRepliesThrowNothing() {
        onStartedRig(rig -> {
            for (String channel : rig.samples().keySet()) {
                List<byte[]> damaged = new CopyOnWriteArrayList<>();
                rig.disturbOnce(request -> request.reads(channel), Fault.rewrite(reply -> {
                    damaged.addAll(Fault.damaged(reply));
                    return reply;
                }));
                rig.read(channel);
                for (byte[] bad : damaged) {
                    // The true reply follows, so that a driver that skips the bad one need not wait.
                    rig.disturbOnce(request -> request.reads(channel), Fault.rewrite(reply -> Fault.join(bad, reply)));
                    rig.run(Command.get(channel).within(IN_VAIN));
                    rig.checkNothingThrown();
                }
            }
        });
    }

    @Test
    public void lateReplyAnswersNoOtherRequest() {
        onRig(rig -> {
            rig.timeOutSoon();
            rig.start();
            String channel = rig.sample();
            rig.disturbOnce(request -> request.reads(channel), Fault.LATE);
            rig.run(Command.get(channel).within(Duration.ofMillis(500)));
            rig.expectSamples(
                    "A reply came after its timeout, just ahead of the next. Tell replies apart with Request.expecting,"
                            + " or leave Timing.drain at zero so that a timeout drops the connection.");
        });
    }

    @Test
    public void reconnectsAfterAReset() {
        String advice =
                "The connection was reset. Start afresh in handshake(), and hold no failure against the device.";
        onStartedRig(rig -> {
            String channel = rig.sample();
            rig.relay.resetConnections();
            rig.expectSamples(advice);
            rig.disturbOnce(request -> request.reads(channel), Fault.RESET_MIDWAY);
            rig.run(Command.get(channel));
            rig.expectSamples(advice);
        });
    }

    @Test
    public void stepWithoutReplyIsNotSentAgain() {
        onRig(rig -> {
            rig.timeOutSoon();
            rig.start();
            for (Fault fault : List.of(Fault.SILENCE, Fault.RESET_MIDWAY)) {
                Command step = step(rig);
                long before = steps(rig);
                rig.disturbOnce(Spy.Sent::isStep, fault);
                String result = Rig.describe(rig.run(step));
                long sent = steps(rig) - before;
                rig.check(
                        sent > 0,
                        result + ", with no Request.change",
                        "Send a step as Request.change: core repeats a query.");
                rig.check(
                        sent == 1,
                        result + ", and was sent " + sent + " times",
                        "The device may have taken a step whose reply is lost. Let SILENT pass, and do not call it UNAVAILABLE.");
            }
        });
    }

    @Test
    public void swapInMidCommandLosesAndRepeatsNothing() {
        String advice = "A new version opens the display again, and may get commands before identify(). It must work"
                + " with the channels and memory() that the last one left.";
        onStartedRig(rig -> {
            Command step = step(rig);
            rig.expectDone(step, "The fake device must take this step.");
            long perStep = steps(rig);
            rig.check(
                    perStep > 0,
                    "The step sent no Request.change",
                    "Send a step as Request.change: core repeats a query.");

            AtomicBoolean arrived = new AtomicBoolean();
            rig.disturbOnce(Spy.Sent::isStep, (reply, hub) -> {
                arrived.set(true);
                Thread.sleep(500);
                hub.write(reply);
            });
            List<Submission> submissions = List.of(rig.submit(step), rig.submit(step));
            rig.await("the step did not reach the device", arrived::get);
            rig.uninstall();
            rig.install();

            submissions.forEach(submission -> rig.expectDone(submission, advice));
            rig.check(steps(rig) == 3 * perStep, "3 steps took " + steps(rig) + " changes, not " + 3 * perStep, advice);
        });
    }

    @Test
    public void waitingCommandsRunOnTheNextVersion() {
        onStartedRig(rig -> {
            String advice =
                    "A new version opens the display again. It must work with the memory() that the last one left.";
            Command get = Command.get(rig.sample());
            rig.uninstall();
            Submission waiting = rig.submit(get);
            rig.install();
            rig.expectDone(waiting, advice);
            rig.expectSamples(advice);
        });
    }

    @Test
    public void driverStartsNoThreadAndNeverWaits() {
        try (ThreadWatch watch = new ThreadWatch()) {
            onRig(() -> watch.during(this::driver), rig -> {
                rig.spy.beforeOpening(watch::adopt);
                rig.start();
                readAll(rig);
                rig.readable().stream()
                        .filter(channel -> Rules.isCommon(channel) && channel.can(Action.SET) && channel.needsPower())
                        .forEach(channel -> setToAnother(rig, channel));
                findStep(rig).ifPresent(rig::run);
            });
            assertThat(watch.offences())
                    .as(
                            "All displays of a driver share one thread, and a thread of its own outlives a swap. Use Step.pause and Step.ask")
                    .isEmpty();
        }
    }

    @Test
    public void passwordIsNeverShown() {
        onRig(rig -> {
            String right = requireNonNullElse(rig.config.password(), "");
            String wrong = "n0t-This-1";
            rig.config = rig.config.withPassword(right.isEmpty() ? wrong : right);
            rig.start();
            Command get = Command.get(rig.sample());
            rig.disturb(request -> true, Fault.RESET_MIDWAY);
            rig.run(get.within(Duration.ofMillis(500)));
            rig.heal();
            expectHidden(rig, right.isEmpty() ? wrong : right);
            if (!right.isEmpty()) {
                rig.config = rig.config.withPassword(wrong);
                rig.add();
                CommandResult result = rig.run(get);
                rig.check(
                        result.outcome() == Outcome.DENIED,
                        "With a wrong password, " + Rig.describe(result),
                        "Fail with DENIED.");
                rig.awaitStatus(Status.Detail.CONFIGURATION_ERROR);
                expectHidden(rig, wrong);
            }
        });
    }

    @Test
    public void recognisesItsDevice() {
        Probes.Result result = probe(this::device, Duration.ofSeconds(5));
        assertThat(result.findings())
                .as("recognise() must find the fake device, even without its password: %s", result)
                .isNotEmpty();
    }

    @Test
    public void recognisesNoImpostor() {
        Map<String, Supplier<FakeDevice>> impostors = Map.of(
                "a silent port", () -> new LineDevice("\r\n", line -> ""),
                "an echo of lines", () -> new LineDevice("\r\n", line -> line),
                "an echo of bytes", DriverConformance::loopbackPlug,
                "a Telnet server", () -> new LineDevice(TELNET_OPTIONS + "Username:", "\r\n", line -> "Password:"),
                "a login prompt", () -> new LineDevice("Welcome", "\r\n", line -> "login:"),
                "a web server", () -> new LineDevice("\r\n\r\n", line -> "HTTP/1.1 400 Bad Request"));
        impostors.forEach((name, impostor) -> assertThat(
                        probe(impostor, Duration.ofMillis(300)).findings())
                .as("recognise() took %s for a device. Believe only a reply that nothing else gives", name)
                .isEmpty());
    }

    private static FakeDevice loopbackPlug() {
        Server server = new Server(socket -> socket.getInputStream().transferTo(socket.getOutputStream()));
        return FakeDevice.at("tcp://127.0.0.1:" + server.port(), server::close);
    }

    private Probes.Result probe(Supplier<FakeDevice> devices, Duration timeout) {
        DisplayDriver driver = driver();
        assumeTrue(driver instanceof DiscoveringDriver, "the driver is no DiscoveringDriver");
        try (FakeDevice device = devices.get();
                TestHub hub = new TestHub(driver)) {
            Address address = new Address.Tcp(InetAddress.getLoopbackAddress().getHostAddress(), device.port());
            Probes.Result result =
                    hub.probes().probe(driver.spec().id(), address, timeout).join();
            assertThat(result.end())
                    .as("recognise() must not throw or send a change: %s", result)
                    .isNotEqualTo(Probes.End.FAILED);
            return result;
        }
    }

    /** Makes every reply fail for a while. No read or set may seem to work, and afterwards all must. */
    private void survives(Fault fault, String advice) {
        onRig(rig -> {
            rig.timeOutSoon();
            rig.start();
            rig.disturb(request -> true, fault);
            CommandResult result = rig.run(Command.get(rig.sample()).within(IN_VAIN));
            rig.check(
                    result.outcome() != Outcome.DONE || Power.OFF.value().equals(result.value()),
                    Rig.describe(result),
                    advice);
            rig.heal();
            rig.relay.resetConnections();
            rig.expectSamples(advice);
        });
    }

    /** Reads every channel. The device may lack or refuse any but the common ones. */
    private static Map<Channel, Value> readAll(Rig rig) {
        Map<Channel, Submission> reads = new LinkedHashMap<>();
        rig.readable()
                .forEach(channel ->
                        reads.put(channel, rig.submit(Command.get(channel.id()).within(Duration.ofMinutes(2)))));
        Map<Channel, Value> values = new LinkedHashMap<>();
        reads.forEach((channel, read) -> {
            if (Rules.isCommon(channel)
                    || !List.of(Outcome.REFUSED, Outcome.UNSUPPORTED)
                            .contains(read.await().outcome())) {
                values.put(
                        channel,
                        requireNonNull(
                                rig.expectDone(read, "The fake device must answer this read, and the driver decode it.")
                                        .value()));
            }
        });
        return values;
    }

    private static void setToAnother(Rig rig, Channel channel) {
        Value now = rig.read(channel.id());
        for (Value wanted : candidates(channel, now)
                .filter(value -> !value.equals(now) && Rules.fits(channel, value))
                .limit(1)
                .toList()) {
            rig.expectDone(
                    Command.set(channel.id(), wanted),
                    "After write() with " + wanted + ", read() must yield that value.");
            Value read = rig.read(channel.id());
            rig.check(
                    wanted.equals(Power.of(read)
                            .map(power -> power.destination().value())
                            .orElse(read)),
                    channel.id() + " was set to " + wanted + ", and reads " + read,
                    "Report only what the device acknowledged.");
            rig.check(
                    rig.spy.sent().contains(new Spy.Sent(Spy.Call.WRITE, channel.id(), true)),
                    "Setting " + channel.id() + " sent no Request.change",
                    "Send a set as Request.change, or a command that reached the device may end as expired.");
        }
    }

    private static Stream<Value> candidates(Channel channel, Value now) {
        if (channel.type() instanceof ValueType.Choice choice) {
            return choice.options().stream()
                    .filter(option -> !option.destructive())
                    .map(option -> Value.of(option.id()));
        }
        return now instanceof Value.Int number
                ? Stream.of(number.value() + 1, number.value() - 1).map(Value::of)
                : Stream.of(true, false).map(Value::of);
    }

    /** Returns a command that must never happen twice, or skips the case. */
    private static Command step(Rig rig) {
        return findStep(rig).orElseGet(() -> abort("the driver has no step, and no harmless execute"));
    }

    private static Optional<Command> findStep(Rig rig) {
        List<Channel> harmless = rig.channels().stream()
                .filter(channel -> !channel.destructive())
                .toList();
        Stream<Command> steps = harmless.stream()
                .filter(channel -> channel.can(Action.INCREMENT))
                .map(channel -> Command.of(channel.id(), Action.INCREMENT));
        Stream<Command> actions = harmless.stream()
                .filter(channel -> channel.can(Action.EXECUTE) && channel.type() instanceof ValueType.None)
                .map(channel -> Command.of(channel.id(), Action.EXECUTE));
        return Stream.concat(steps, actions).findFirst();
    }

    private static long steps(Rig rig) {
        return rig.spy.sent().stream().filter(Spy.Sent::isStep).count();
    }

    private static void expectHidden(Rig rig, String password) {
        byte[] bytes = password.getBytes(UTF_8);
        List<String> spellings = List.of(
                password,
                HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes),
                Base64.getEncoder().withoutPadding().encodeToString(bytes));
        for (String text : rig.shown()) {
            rig.check(
                    spellings.stream().noneMatch(text::contains),
                    "Users can see the password in: " + text,
                    "Send it with Request.behindSecret, and keep it out of messages, properties and values.");
        }
    }

    private void onStartedRig(Consumer<Rig> test) {
        onRig(rig -> {
            rig.start();
            test.accept(rig);
        });
    }

    private void onRig(Consumer<Rig> test) {
        onRig(this::driver, test);
    }

    private void onRig(Supplier<DisplayDriver> drivers, Consumer<Rig> test) {
        try (Rig rig = new Rig(drivers, device(), this::configure)) {
            test.accept(rig);
            rig.checkNothingThrown();
        }
    }
}
