package org.displayhub.simulator.lg;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.displayhub.simulator.Simulator;

/**
 * One display of an {@link LgChain}. Any thread may call any method.
 *
 * <p>Commands are named as on the wire, in lower case and without the Set ID: {@code kf 1e}. A <i>beginning</i> is the
 * first part of one, such as {@code kf}, {@code kf ff} or {@code sv 07}; an empty one fits all.
 *
 * <p>The manuals' conditions hold: {@code ju} needs the RGB input, {@code xv 01} the mode 2D to 3D, a write of {@code
 * mj} needs {@code mi 02}, {@code di} must lie within {@code dd}, and {@code fu} needs an on timer before it.
 */
public final class LgSet {
    final Panel panel;
    final Responder responder;

    private final Simulator simulator;
    private final Model model;
    private final int id;
    private final Runnable changed;

    LgSet(Simulator simulator, Model model, int id, Runnable changed, IntSupplier logLimit) {
        this.simulator = simulator;
        this.model = model;
        this.id = id;
        this.changed = changed;
        panel = new Panel(simulator, model, changed);
        panel.serialNumber = "405KCSIM%04d".formatted(id);
        responder = new Responder(simulator, panel, logLimit);
    }

    public int id() {
        return id;
    }

    public Model model() {
        return model;
    }

    public Power power() {
        return simulator.call(panel.mains::power);
    }

    /** Jumps to that state and stays. {@code ON} releases a reply that {@link Quirk#HOLDS_POWER_REPLY} held. */
    public LgSet power(Power state) {
        return change(() -> panel.mains.jump(state));
    }

    /** Presses the power button, so that the set starts or stops in its own time. */
    public LgSet pressPower(boolean on) {
        return change(() -> panel.mains.press(on));
    }

    public LgSet standby(Standby form) {
        return change(() -> panel.mains.standby = form);
    }

    /** Sets how long the set takes no commands after power-on; zero at first. The delay {@code fh} comes on top. */
    public LgSet startUp(Duration time) {
        return change(() -> panel.mains.startUp = time);
    }

    public LgSet coolDown(Duration time) {
        return change(() -> panel.mains.coolDown = time);
    }

    /** Sets how long a second of the power-on delay {@code fh} lasts, so that a test need not wait. */
    public LgSet delaySecond(Duration time) {
        return change(() -> panel.mains.delaySecond = time);
    }

    /** Sets how long {@code xb ff} still gives the old input after a change. */
    public LgSet inputSwitch(Duration time) {
        return change(() -> panel.inputSwitch = time);
    }

    /** A dead set logs its requests, but carries nothing out and answers nothing. Its neighbours still work. */
    public LgSet dead(boolean on) {
        return change(() -> responder.dead = on);
    }

    public LgSet enable(Quirk... quirks) {
        return change(() -> panel.quirks.addAll(List.of(quirks)));
    }

    public LgSet disable(Quirk... quirks) {
        return change(() -> List.of(quirks).forEach(panel.quirks::remove));
    }

    public boolean has(Quirk quirk) {
        return simulator.call(() -> panel.has(quirk));
    }

    /**
     * Returns a setting or a reading of up to four bytes as one number.
     *
     * @param name a code such as {@code kf} or {@code dd}, or for {@code sv}, {@code sd}, {@code xv} and {@code sn} a
     *     code and its selector, such as {@code sv 09}. Power, the clock and the lists have methods of their own
     */
    public int value(String name) {
        return simulator.call(() -> panel.value(known(name)));
    }

    /** As {@link #value(String)}, in hex as a reply has it: {@code 9091c070}. Empty if there is no value just now. */
    public String data(String name) {
        return simulator.call(() -> Answer.hex(panel.bytes(known(name))));
    }

    /** Changes a setting or a reading, also to bytes that the table lacks: {@code value("dn", 45, 40, 48)}. */
    public LgSet value(String name, int first, int... more) {
        List<Integer> bytes = IntStream.concat(IntStream.of(first), IntStream.of(more))
                .boxed()
                .toList();
        if (!bytes.stream().allMatch(Table.range(0, 255)::test)) {
            throw new IllegalArgumentException("a byte is from 0 to 255, unlike one of " + bytes);
        }
        return change(() -> panel.put(known(name), bytes));
    }

    public String serialNumber() {
        return simulator.call(() -> panel.serialNumber);
    }

    public LgSet serialNumber(String text) {
        return change(() -> panel.serialNumber = text);
    }

    public LgSet firmware(String text) {
        return change(() -> panel.firmware = text);
    }

    /** Returns the clock, which stands at noon on 1 January 2024 until it is set. */
    public LocalDateTime clock() {
        return simulator.call(panel.clock::now);
    }

    public LgSet clock(LocalDateTime time) {
        if (time.getYear() < 2014 || time.getYear() > 2037) {
            throw new IllegalArgumentException("the year must be from 2014 to 2037, not " + time.getYear());
        }
        return change(() -> panel.clock.set(time));
    }

    /** Makes what needs the clock draw NG, until {@code fa} and then {@code fx} have set it. */
    public LgSet unsetClock() {
        return change(panel.clock::unset);
    }

    /** Returns repeat, hour, minute and, once it has one, the input of each entry: {@code 03071ec0}. Newest first. */
    public List<String> onTimers() {
        return entries(panel.schedules.on);
    }

    /** Returns repeat, hour and minute of each entry: {@code 040203}. */
    public List<String> offTimers() {
        return entries(panel.schedules.off);
    }

    /** Returns hour, minute and backlight of each entry: {@code 071e46}. */
    public List<String> brightnessSchedule() {
        return entries(panel.schedules.brightness);
    }

    /** Makes commands with these beginnings draw NG. */
    public LgSet unavailable(String... beginnings) {
        return change(() -> responder.unavailable.addAll(List.of(beginnings)));
    }

    /** Makes commands with these beginnings draw silence, without being carried out. */
    public LgSet unanswered(String... beginnings) {
        return change(() -> List.of(beginnings).forEach(beginning -> override(beginning, "")));
    }

    /** Answers commands with this beginning by exactly this text, and does not carry them out. */
    public LgSet override(String beginning, String reply) {
        return change(() -> responder.overrides.put(beginning, reply));
    }

    /** Carries out commands with this beginning at once but answers later, while the chain goes on serving. */
    public LgSet answerAfter(String beginning, Duration time) {
        return change(() -> responder.delays.put(beginning, time));
    }

    /** Undoes {@link #unavailable}, {@link #unanswered}, {@link #override} and {@link #answerAfter}. */
    public LgSet available(String... beginnings) {
        return change(() -> {
            for (String beginning : beginnings) {
                responder.unavailable.remove(beginning);
                responder.overrides.remove(beginning);
                responder.delays.remove(beginning);
            }
        });
    }

    /** Lets a mishap befall the next commands with this beginning that the set hears. */
    public LgSet mishap(Mishap mishap, int count, String beginning) {
        if (count < 1) {
            throw new IllegalArgumentException("a count must be at least 1, not " + count);
        }
        return change(() -> responder.mishaps.add(new Responder.Planned(mishap, count, beginning)));
    }

    public LgSet clearMishaps() {
        return change(responder.mishaps::clear);
    }

    /** Returns the latest requests for this set, broadcasts included, oldest first: {@code kf 1e}. */
    public List<String> commands() {
        return simulator.call(() -> List.copyOf(responder.log));
    }

    /** Returns how many of the latest commands with this beginning took effect, whether or not a reply arrived. */
    public int carriedOut(String beginning) {
        return simulator.call(() -> (int) responder.carriedOut.stream()
                .filter(command -> command.startsWith(beginning))
                .count());
    }

    /** Returns how often a key was pressed. */
    public int presses(int key) {
        return carriedOut("mc %02x".formatted(key));
    }

    /** Forgets {@link #commands} and {@link #carriedOut}. */
    public LgSet clearLog() {
        return change(() -> {
            responder.log.clear();
            responder.carriedOut.clear();
        });
    }

    private String known(String name) {
        if (!panel.table.settings.containsKey(name)
                && !panel.table.readings.containsKey(name)
                && !(model == Model.TV && name.matches("xv 0\\d"))) {
            throw new IllegalArgumentException("this model has no value '" + name + "'");
        }
        return name;
    }

    private List<String> entries(List<List<Integer>> list) {
        return simulator.call(() -> list.stream().map(Answer::hex).toList());
    }

    private LgSet change(Runnable action) {
        simulator.run(() -> {
            action.run();
            changed.run();
        });
        return this;
    }
}
