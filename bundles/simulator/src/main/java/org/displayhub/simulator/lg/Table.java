package org.displayhub.simulator.lg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's commands: what each does, and the values that a set starts with. */
final class Table {
    /** Carries out one command on a set that is on. */
    interface Command {
        Answer run(Panel panel, Request request);
    }

    static final IntPredicate SWITCH = range(0, 1);
    static final IntPredicate PERCENT = range(0, 100);
    static final IntPredicate CONNECTOR = oneOf(0x70, 0x90, 0x91, 0xc0);
    private static final IntPredicate CINEMA_ZOOM = range(0x10, 0x1f);
    private static final Table TV = tv();
    private static final Table SIGNAGE = signage();

    private final Map<String, Command> commands = new HashMap<>();
    private final Map<String, IntPredicate> ranges = new HashMap<>();
    private final Map<String, IntPredicate> laterRanges = new HashMap<>();
    /** What a factory reset restores, by code or by code and selector. */
    final Map<String, List<Integer>> settings = new HashMap<>();
    /** What the hardware reports. */
    final Map<String, List<Integer>> readings = new HashMap<>();

    static Table of(Model model) {
        return model == Model.TV ? TV : SIGNAGE;
    }

    Set<String> codes() {
        return Set.copyOf(commands.keySet());
    }

    @Nullable
    Command command(String code, boolean later) {
        return later && code.equals("sn") && settings.containsKey("sn 0c")
                ? SignageCommands::powerMode
                : commands.get(code);
    }

    /** Returns the values that a one-byte setting takes. */
    IntPredicate values(String code, boolean later) {
        IntPredicate listed = ranges.getOrDefault(code, oneOf());
        return later ? listed.or(laterRanges.getOrDefault(code, oneOf())) : listed;
    }

    static IntPredicate range(int min, int max) {
        return value -> value >= min && value <= max;
    }

    static IntPredicate oneOf(int... values) {
        return value -> IntStream.of(values).anyMatch(each -> each == value);
    }

    private static Table common() {
        return new Table()
                .command("ka", (panel, request) -> panel.mains.command(request))
                .command("mc", Keys::press)
                .setting("ke", 1, SWITCH)
                .setting("kf", 20, PERCENT)
                .setting("kg kh ki kj kt xu", 50, PERCENT)
                .setting("mg", 80, PERCENT)
                .setting("jq", 0, range(0, 5));
    }

    private static Table tv() {
        IntPredicate input = code -> oneOf(0, 1, 2, 4, 6, 7, 8, 9, 10).test(code >> 4) && (code & 15) <= 3;
        return common().setting("kc", 2, oneOf(1, 2, 4, 6, 7, 9, 0x0b).or(CINEMA_ZOOM))
                .setting("kd", 0, oneOf(0, 1, 0x10))
                .setting("kk", 25, PERCENT)
                .setting("kl", 1, SWITCH)
                .setting("km", 0, SWITCH)
                .setting("kr ks", 50, PERCENT)
                .setting("jp", 8, oneOf(2, 4, 8, 0x20))
                .setting("xb", 0, input)
                .command("ju", TvCommands::autoConfigure)
                .command("ma", TvCommands::tune, 0, 1, 0x10)
                .command("mb", TvCommands::addOrSkip, 1)
                .command("xt", TvCommands::threeD, 1, 0, 0, 0)
                .command("xv", TvCommands::extendedThreeD)
                .later("kc", oneOf(3, 5, 8))
                .later("xb", oneOf(4));
    }

    private static Table signage() {
        return common().setting("xb", 0x90, oneOf(0x70, 0x80, 0x90, 0xa0, 0x91, 0xa1, 0xc0, 0xd0))
                .setting("kc", 2, oneOf(1, 2, 4, 6, 9).or(CINEMA_ZOOM))
                .setting("dx", 1, range(0, 6).or(oneOf(8)))
                .setting("kk", 25, range(0, 50))
                .setting("dy", 1, range(1, 5).or(oneOf(7)))
                .setting("fb fc fg mn kd dj mt sm", 0, SWITCH)
                .setting("dv fo fw", 1, SWITCH)
                .setting("fi", 3, range(0, 0x12))
                .setting("jm jn jo", 192, range(0, 0xfe))
                .setting("sx sy sz", 64, range(0, 0x7f))
                .setting("di", 1, range(1, 225))
                .setting("fj", 0, range(0, 7))
                .setting("fh", 0, range(0, 250))
                .setting("mi tp", 0, range(0, 2))
                .setting("do", 0, range(0, 3))
                .command("fa", (panel, request) -> panel.clock.date(request))
                .command("fx", (panel, request) -> panel.clock.time(request))
                .command("fd", (panel, request) -> panel.schedules.onTimer(request))
                .command("fe", (panel, request) -> panel.schedules.offTimer(request))
                .command("fu", (panel, request) -> panel.schedules.onTimerInput(request))
                .command("ss", (panel, request) -> panel.schedules.brightness(request))
                .command("fy", (panel, request) -> request.isRead() ? new Answer(true, panel.serialNumber) : Answer.NG)
                .command("fz", (panel, request) -> request.isRead() ? new Answer(true, panel.firmware) : Answer.NG)
                .command("fk", SignageCommands::reset)
                .command("dd", SignageCommands::tileMode, 0)
                .command("dz", SignageCommands::checkTileMode)
                .command("mj", SignageCommands::failOverOrder, 0x90, 0x91, 0xc0, 0x70)
                .command("sd", SignageCommands::daylightSaving)
                .command("sv", SignageCommands::status)
                .reading("dn", 32)
                .reading("dl", 0x1c, 0x2a)
                .reading("dw", 1, 0)
                .reading("mu", 80, 0x01, 0xf4, 0x01, 0xe0, 0x01, 0xde)
                .reading("sv 02", 1)
                .reading("sv 03", 0)
                .reading("sv 05", 0)
                .reading("sv 06", 0)
                .reading("sv 07", 7)
                .reading("sv 08", 45, 40, 48)
                .reading("sv 09", 0x0b, 0xb8)
                .reading("sv 10", 7)
                .starts("sd 01", 3, 5, 0, 2)
                .starts("sd 02", 10, 5, 0, 3)
                .starts("sn 0c", 0)
                .later(
                        "xb",
                        oneOf(0x20, 0x40, 0x60, 0x92, 0xa2)
                                .or(range(0x95, 0x99))
                                .or(range(0xa5, 0xa9))
                                .or(range(0xc1, 0xc3))
                                .or(range(0xd1, 0xd3))
                                .or(range(0xe0, 0xe3)))
                .later("kc", oneOf(0x21, 0x30, 0x31))
                .later("dx", oneOf(9, 0x11, 0x12))
                .later("mn", range(2, 3))
                .later("fi", oneOf(0x13));
    }

    private Table setting(String codes, int start, IntPredicate range) {
        for (String code : codes.split(" ", -1)) {
            ranges.put(code, range);
            command(code, Panel::setting, start);
        }
        return this;
    }

    private Table command(String code, Command command, Integer... start) {
        commands.put(code, command);
        return start.length == 0 ? this : starts(code, start);
    }

    private Table starts(String name, Integer... bytes) {
        settings.put(name, List.of(bytes));
        return this;
    }

    private Table reading(String name, Integer... bytes) {
        readings.put(name, List.of(bytes));
        if (name.length() == 2) {
            commands.put(name, (panel, request) -> request.isRead() ? Answer.of(panel.bytes(name)) : Answer.NG);
        }
        return this;
    }

    private Table later(String code, IntPredicate more) {
        laterRanges.put(code, more);
        return this;
    }
}
