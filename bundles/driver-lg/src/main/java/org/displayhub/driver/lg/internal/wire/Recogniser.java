package org.displayhub.driver.lg.internal.wire;

import static org.displayhub.api.driver.Failure.Kind.SILENT;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.driver.lg.internal.model.Order;

/** Finds the sets at an address by asking for their power, which is all that most answer in standby. */
public final class Recogniser {
    /** The highest Set ID of most signage. */
    public static final int USUAL_IDS = 255;

    private static final int MAX_ID = 1000;

    /** A sweep goes beyond the usual IDs while a set was found this close. */
    private static final int MAX_HOLE = 16;

    /** Short, since most IDs are absent. A reply that takes longer is found with the next ID's. */
    private static final Duration SWEEP_WAIT = Duration.ofMillis(100);

    private static final Order POWER = read("ka");
    private static final Order SERIAL_NUMBER = read("fy");
    private static final Order INPUT = read("xb");
    private static final Addressee EVERYONE = new Addressee(0, false, false);
    private static final ReplyFinder ANY_POWER = new ReplyFinder(POWER, EVERYONE);

    private final Probe probe;
    private final int usualIds;

    public Recogniser(Probe probe, int usualIds) {
        this.probe = probe;
        this.usualIds = usualIds;
    }

    public Step<Done> run() {
        Duration brief = probe.timeout().dividedBy(2);
        Step<Addressee> first = examine(new Addressee(1, false, false), probe.timeout())
                .recover(SILENT, silence -> examine(new Addressee(1, true, false), brief));
        if (!probe.wholeLine()) {
            return first.recover(SILENT, silence -> askEveryone(brief)).discard();
        }
        return first.map(Addressee::threeDigitId)
                .recover(SILENT, silence -> Step.of(false))
                .then(threeDigits -> sweep(new Addressee(2, threeDigits, false), Set.of(1)));
    }

    /** TVs answer Set ID 0 under their own ID. */
    private Step<Addressee> askEveryone(Duration wait) {
        Request query = Request.query(EVERYONE.encode(POWER), ANY_POWER).expecting(frame -> idOf(frame) > 0);
        return Step.ask(query.within(wait))
                .then(frame -> examine(new Addressee(idOf(frame), false, false), probe.timeout()));
    }

    /** Asks each ID from this one on. Past the last, it only waits for a late reply. */
    private Step<Done> sweep(Addressee set, Set<Integer> seen) {
        int id = set.id();
        boolean over = id > MAX_ID || (id > usualIds && seen.stream().allMatch(old -> old == 1 || id - old > MAX_HOLE));
        Request request = over
                ? Request.listen(ANY_POWER)
                : Request.query(set.encode(POWER), ANY_POWER).keepingInput().within(SWEEP_WAIT);
        Request news = request.expecting(frame -> idOf(frame) > 0 && idOf(frame) <= id && !seen.contains(idOf(frame)));
        return Step.pause(Duration.ZERO)
                .andThen(() -> unlessSilent(Step.ask(news).map(Recogniser::idOf)))
                .then(heard -> {
                    if (heard.isEmpty()) {
                        return over ? Step.done() : sweep(withId(set, id + 1), seen);
                    }
                    int found = heard.get();
                    Set<Integer> more =
                            Stream.concat(seen.stream(), Stream.of(found)).collect(Collectors.toUnmodifiableSet());
                    // After another set's late reply, this one's is still to come. It is sat out, and asked for again.
                    Step<?> quiet = found == id ? Step.done() : unlessSilent(Step.ask(awaitPower(set)));
                    return quiet.andThen(() -> unlessSilent(examine(withId(set, found), probe.timeout())))
                            .andThen(() -> sweep(found == id ? withId(set, id + 1) : set, more));
                });
    }

    /** Tells the probe of the set, or fails as silent. NG proves a set as well as OK does. */
    private Step<Addressee> examine(Addressee set, Duration wait) {
        Finding plain = Finding.DEVICE.withProperty("vendor", "LG").withOption(Addressee.SET_ID.id(), set.id());
        Finding finding = set.threeDigitId() ? plain.withOption(Addressee.THREE_DIGIT_ID.id(), true) : plain;
        return ask(set, POWER, wait)
                .then(power -> {
                    probe.found(finding);
                    return power.ok() && power.data().matches("0?1") ? describe(set, finding) : Step.done();
                })
                .map(done -> set);
    }

    /** Only signage has a serial number. A set that refuses its input too is still starting, and proves nothing. */
    private Step<Done> describe(Addressee set, Finding finding) {
        return valueOf(set, SERIAL_NUMBER).then(serial -> {
            if (serial.isEmpty()) {
                return valueOf(set, INPUT)
                        .accept(input -> input.ifPresent(code -> probe.found(finding.withModel("tv"))));
            }
            // An echo of the request's ff, or a blank, would make all such sets one device.
            String number = serial.get().matches("[fF0 ]*") ? "" : serial.get();
            probe.found(finding.withModel("signage").withProperty("serialNumber", number));
            return Step.done();
        });
    }

    private Step<Optional<String>> valueOf(Addressee set, Order order) {
        return unlessSilent(ask(set, order, probe.timeout()))
                .map(reply -> reply.filter(Reply::ok).map(Reply::data));
    }

    private static Step<Reply> ask(Addressee set, Order order, Duration wait) {
        ReplyFinder finder = new ReplyFinder(order, set);
        return Step.ask(Request.query(set.encode(order), finder).within(wait)).map(finder::read);
    }

    private static Request awaitPower(Addressee set) {
        return Request.listen(new ReplyFinder(POWER, set)).within(SWEEP_WAIT);
    }

    private static <T> Step<Optional<T>> unlessSilent(Step<T> step) {
        return step.map(Optional::of).recover(SILENT, silence -> Step.of(Optional.empty()));
    }

    /** Returns the Set ID of a power reply, or 0 if no set can have it. */
    private static int idOf(byte[] frame) {
        int id = Integer.parseInt(ANY_POWER.read(frame).text().split(" ", 3)[1], 16);
        return id <= MAX_ID ? id : 0;
    }

    private static Addressee withId(Addressee set, int id) {
        return new Addressee(id, set.threeDigitId(), set.unpaddedData());
    }

    private static Order read(String command) {
        return Order.read(command, List.of(0xff), 0);
    }
}
