package org.displayhub.simulator.internal;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.lg.Broadcast;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Quirk;

/** Chains of LG sets on the command line. */
final class LgFamily implements Family<LgChain> {
    /** The sets that settings go to, where that is not all of them. */
    private final Map<LgChain, List<LgSet>> chosen = new HashMap<>();
    /** Each chain's further addresses, by what they are for. */
    private final Map<LgChain, Map<String, String>> ports = new HashMap<>();

    private final List<Setting<LgChain>> settings = Stream.concat(
                    Stream.<Setting<LgChain>>of(
                            new Setting<>("sets", "IDS", "the chain's Set IDs, like 1-4,10 (1)", this::sets),
                            new Setting<>("set", "IDS|all", "the sets that later settings go to", this::choose),
                            new Setting<>(
                                    "broadcast",
                                    "HOW",
                                    Words.names(Broadcast.class),
                                    (chain, value) -> chain.broadcast(Words.choice(Broadcast.class, value))),
                            new Setting<>(
                                    "gap",
                                    "TIME",
                                    "the least pause after a reply (off)",
                                    (chain, value) -> chain.gap(Words.time(value))),
                            new Setting<>(
                                    "emit",
                                    "TEXT",
                                    "send this now, unasked",
                                    (chain, value) -> chain.emit(Words.unescape(value))),
                            new Setting<>(
                                    "serial-server",
                                    "PORT",
                                    "the serial side, behind a raw serial server",
                                    (chain, port) -> open(chain, "the serial server", port, chain::serialServer)),
                            new Setting<>("wake", "PORT", "take Wake-on-LAN packets on this UDP port", this::wake),
                            new Setting<>(
                                    "lose-wake-packets",
                                    "COUNT",
                                    "ignore the next ones",
                                    (chain, value) ->
                                            chain.loseWakePackets(Words.number(value, 0, Setting.MAX_COUNT)))),
                    LgSettings.ALL.stream().map(this::forChosenSets))
            .toList();

    @Override
    public String name() {
        return "LG";
    }

    @Override
    public List<String> profiles() {
        return List.of("lg-tv", "lg-signage");
    }

    @Override
    public int defaultPort() {
        return 9761;
    }

    @Override
    public List<Setting<LgChain>> settings() {
        return settings;
    }

    @Override
    public String vocabulary() {
        return "A CMD is the beginning of a request without its Set ID, like kf or sv 07. Mishaps: %s. Quirks: %s."
                .formatted(Words.names(Mishap.class), Words.names(Quirk.class));
    }

    @Override
    public LgChain start(Simulator simulator, String profile, InetSocketAddress address, int number) {
        LgChain chain =
                new LgChain(simulator, profile.equals("lg-tv") ? Model.TV : Model.SIGNAGE, 0).mac(Family.mac(number));
        chain.listen(address);
        add(chain, 1);
        return chain;
    }

    @Override
    public List<String> furtherPorts(LgChain chain) {
        return ports.getOrDefault(chain, Map.of()).entrySet().stream()
                .map(port -> port.getValue() + " for " + port.getKey())
                .toList();
    }

    @Override
    public String status(LgChain chain) {
        return chain.sets().stream()
                .map(set -> "set=%d power=%s input=%s volume=%d"
                        .formatted(set.id(), Words.name(set.power()), set.data("xb"), set.value("kf")))
                .collect(Collectors.joining("; "));
    }

    private Setting<LgChain> forChosenSets(Setting<LgSet> setting) {
        return new Setting<>(
                setting.name(),
                setting.syntax(),
                setting.help(),
                (chain, value) -> chosen.getOrDefault(chain, chain.sets())
                        .forEach(set -> setting.action().accept(set, value)));
    }

    private void sets(LgChain chain, String value) {
        List<Integer> wanted = ids(value);
        List<Integer> present = chain.sets().stream().map(LgSet::id).toList();
        present.stream().filter(id -> !wanted.contains(id)).forEach(chain::remove);
        wanted.stream().filter(id -> !present.contains(id)).forEach(id -> add(chain, id));
        chosen.remove(chain);
    }

    private void choose(LgChain chain, String value) {
        if (value.equals("all")) {
            chosen.remove(chain);
        } else {
            chosen.put(chain, ids(value).stream().map(chain::set).toList());
        }
    }

    private void wake(LgChain chain, String port) {
        open(
                chain,
                "waking " + chain.mac(),
                port,
                address -> "udp://" + address.getAddress().getHostAddress() + ":" + chain.listenForWake(address));
    }

    private void open(LgChain chain, String purpose, String port, Function<InetSocketAddress, String> listen) {
        Map<String, String> addresses = ports.computeIfAbsent(chain, key -> new LinkedHashMap<>());
        if (addresses.containsKey(purpose)) {
            throw new IllegalArgumentException("already open on " + addresses.get(purpose));
        }
        addresses.put(
                purpose,
                listen.apply(new InetSocketAddress(chain.socketAddress().getAddress(), Words.number(port, 0, 65_535))));
    }

    private static void add(LgChain chain, int id) {
        // The MAC address keeps serial numbers apart between chains.
        String serial = chain.mac().substring(9).replace(":", "") + "%04d".formatted(id);
        chain.add(id).startUp(TRANSITION).serialNumber("SIM" + serial.toUpperCase(Locale.ROOT));
    }

    private static List<Integer> ids(String text) {
        return Words.list(text).stream().flatMap(LgFamily::span).distinct().toList();
    }

    private static Stream<Integer> span(String text) {
        List<String> ends = Words.pair(text, "-");
        int first = Words.number(ends.get(0), 1, LgChain.MAX_ID);
        return IntStream.rangeClosed(
                        first, text.contains("-") ? Words.number(ends.get(1), first, LgChain.MAX_ID) : first)
                .boxed();
    }
}
