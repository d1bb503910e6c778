package org.displayhub.itests;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.displayhub.itests.ChaosTarget.any;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.displayhub.itests.ChaosLog.Command;
import org.displayhub.itests.ChaosLog.Order;
import org.displayhub.itests.ChaosLog.Outcome;
import org.displayhub.itests.ChaosLog.Story;

/** Sends one display bursts of random commands, by REST or MQTT, and keeps all that the hub says of them. */
final class ChaosUser {
    private static final int DEADLINE_MS = 5000;

    private final ChaosDevice device;
    private final int display;
    private final Api api;
    private final ChaosBroker broker;
    private final ChaosClock clock;
    private final Random random;
    private final BlockingQueue<Event> inbox = new LinkedBlockingQueue<>();
    private final List<Sent> sent = new ArrayList<>();
    private final Map<String, Sent> byHubId = new HashMap<>();
    private final Map<String, Sent> lastByMqtt = new HashMap<>();
    private final List<Outcome> strays = new ArrayList<>();
    private volatile int count;

    private record Event(long at, JsonNode data) {}

    private final class Sent {
        final long at = clock.now();
        final Order order;
        final boolean byMqtt;
        final List<Outcome> events = new ArrayList<>(1);
        List<JsonNode> answers = List.of();
        boolean cutOff;

        Sent(Order order, boolean byMqtt) {
            this.order = order;
            this.byMqtt = byMqtt;
            sent.add(this);
        }

        boolean endedAs(String word) {
            return events.stream().anyMatch(event -> event.word().equals(word));
        }
    }

    ChaosUser(ChaosDevice device, int display, Api api, ChaosBroker broker, ChaosClock clock, long seed) {
        this.device = device;
        this.display = display;
        this.api = api;
        this.broker = broker;
        this.clock = clock;
        this.random = new Random(seed);
    }

    String id() {
        return device.id(display);
    }

    ChaosDevice device() {
        return device;
    }

    /** Returns how many commands have ended. */
    int count() {
        return count;
    }

    void addDisplay(int pollMs) throws Exception {
        Map<String, Object> options = new HashMap<>(device.target().options(display));
        options.put("timeoutMs", ChaosDevice.TIMEOUT_MS);
        options.put("pollMs", pollMs);
        options.put("poll", String.join(",", settings()));
        Map<String, Object> fields = new HashMap<>(device.target().fields(display));
        fields.put("driver", device.target().driver());
        fields.put("options", options);
        api.call("PUT", "/displays/" + id(), fields);
    }

    /** Takes an outcome from the event stream, on any thread. */
    void heard(JsonNode event) {
        inbox.add(new Event(clock.now(), event));
    }

    void runWhile(BooleanSupplier wanted) throws Exception {
        boolean maybeOff = false;
        while (wanted.getAsBoolean()) {
            boolean mqtt = random.nextInt(4) == 0;
            List<Order> orders = burst(maybeOff, mqtt);
            ChaosBroker.Life life = broker.life();
            List<Sent> burst = mqtt && life.hasHub() ? byMqtt(orders, life) : byRest(orders, true);
            maybeOff = burst.stream().anyMatch(one -> one.endedAs("refused"));
            // It may still be on its way, and must not be taken for the next command's effect.
            boolean inDoubt = burst.stream().anyMatch(one -> one.endedAs("unconfirmed"));
            while (inDoubt && wanted.getAsBoolean()) {
                Sent read =
                        byRest(List.of(new Order("input", "get", "")), false).get(0);
                inDoubt = !read.endedAs("done") && !read.endedAs("refused");
            }
            // Keeps two commands of a channel in different milliseconds of the logs.
            Thread.sleep(random.nextInt(2, 100));
        }
    }

    /** Returns the device's values that the hub must come to show. In standby it tells only its power. */
    Map<String, String> truth() {
        Map<String, String> state = new HashMap<>(device.state(display));
        boolean on = state.get("power").equals("on");
        state.keySet()
                .removeIf(channel ->
                        !channel.equals("power") && !(on && settings().contains(channel)));
        return state;
    }

    /** Call it after {@link #runWhile} has returned. */
    Story story() {
        while (!inbox.isEmpty()) {
            file(inbox.remove());
        }
        List<Command> commands = sent.stream()
                .map(one -> new Command(
                        one.at,
                        one.order,
                        one.byMqtt,
                        one.cutOff,
                        one.events,
                        one.answers.stream().map(answer -> outcome(0, answer)).toList()))
                .toList();
        return new Story(id(), commands, device.changes(display), strays);
    }

    private List<String> settings() {
        return device.target().menu().sets().keySet().stream().sorted().toList();
    }

    /** Only a set by REST may share its channel: an event names no sender, and a device's step no command. */
    private List<Order> burst(boolean powerOn, boolean mqtt) {
        List<Order> orders = new ArrayList<>();
        Set<String> channels = new HashSet<>();
        for (int left = random.nextInt(1, 5); left > 0; left--) {
            Order order = powerOn && orders.isEmpty() ? new Order("power", "set", "on") : order();
            if (channels.add(order.channel()) || (order.isSet() && !mqtt)) {
                orders.add(order);
            }
        }
        return orders;
    }

    private Order order() {
        ChaosTarget.Menu menu = device.target().menu();
        String setting = any(settings(), random);
        int kind = random.nextInt(100);
        if (kind < 3) {
            return new Order("power", "set", kind == 0 ? "off" : "on");
        } else if (kind < 45) {
            return new Order(setting, "set", any(menu.sets().get(setting), random));
        } else if (kind < 60) {
            return new Order(setting, "get", "");
        } else if (kind < 75 && !menu.keys().isEmpty()) {
            String key = any(menu.keys().keySet().stream().sorted().toList(), random);
            return new Order(key, "execute", menu.keys().get(key));
        }
        String channel = any(menu.steps(), random);
        // A step at a limit would leave no trace.
        int level = Integer.parseInt(device.state(display).get(channel));
        boolean up = level < 5 + random.nextInt(20);
        return new Order(channel, up ? "increment" : "decrement", any(List.of("1", "1", "1", "2", "3"), random));
    }

    /** A few deadlines are so short that they pass while the command is on the wire. */
    private Map<String, Object> body(Order order, boolean mayRush) {
        Map<String, Object> body = new HashMap<>();
        body.put("action", order.action());
        body.put("timeoutMs", mayRush && random.nextInt(30) == 0 ? random.nextInt(1, 300) : DEADLINE_MS);
        if (!order.value().isEmpty()) {
            body.put("value", order.action().endsWith("crement") ? Integer.valueOf(order.value()) : order.value());
        }
        return body;
    }

    /** The last request waits for its answer; the others are looked up afterwards. */
    private List<Sent> byRest(List<Order> orders, boolean mayRush) throws Exception {
        List<Sent> burst = new ArrayList<>();
        for (Order order : orders) {
            Map<String, Object> body = body(order, mayRush);
            body.put("channel", order.channel());
            Sent one = new Sent(order, false);
            burst.add(one);
            JsonNode answer =
                    api.call("POST", "/displays/" + id() + "/commands?wait=" + (burst.size() == orders.size()), body);
            one.answers = List.of(answer);
            byHubId.put(answer.path("id").asText(), one);
        }
        listenUntil(() -> burst.stream().noneMatch(one -> one.events.isEmpty()));
        for (Sent one : burst) {
            long giveUp = clock.now() + Patience.LIMIT.toMillis();
            while (!one.answers.get(0).has("outcome") && clock.now() < giveUp) {
                one.answers = List.of(
                        api.get("/commands/" + one.answers.get(0).path("id").asText()));
            }
        }
        return burst;
    }

    private List<Sent> byMqtt(List<Order> orders, ChaosBroker.Life life) throws Exception {
        List<Sent> burst = new ArrayList<>();
        for (Order order : orders) {
            String ownId = id() + "/" + sent.size();
            Map<String, Object> body = body(order, true);
            body.put("id", ownId);
            Sent one = new Sent(order, true);
            one.answers = broker.results(ownId);
            burst.add(one);
            lastByMqtt.put(order.channel(), one);
            life.publish("displayhub/" + id() + "/" + order.channel() + "/set", body);
        }
        listenUntil(
                () -> life.isOver() || burst.stream().noneMatch(one -> one.events.isEmpty() || one.answers.isEmpty()));
        burst.forEach(one -> one.cutOff = life.isOver() && one.answers.isEmpty());
        if (burst.stream().anyMatch(one -> one.events.isEmpty())) {
            // Once the hub is on the next broker, it has queued all that it took from the last. A later set ends
            // behind those, by its turn or by its deadline.
            broker.awaitHub();
            byRest(List.of(new Order("video-mute", "set", "false")), false);
        }
        return burst;
    }

    /** Gives up in the end, and leaves the missing outcome to the check. */
    private void listenUntil(BooleanSupplier complete) throws InterruptedException {
        long giveUp = clock.now() + Patience.LIMIT.toMillis();
        while (!complete.getAsBoolean() && clock.now() < giveUp) {
            Event event = inbox.poll(50, MILLISECONDS);
            if (event != null) {
                file(event);
            }
        }
        count = sent.size();
    }

    private void file(Event event) {
        Sent owner = byHubId.getOrDefault(
                event.data().path("id").asText(),
                lastByMqtt.get(event.data().path("channel").asText()));
        (owner == null ? strays : owner.events).add(outcome(event.at(), event.data()));
    }

    private static Outcome outcome(long at, JsonNode result) {
        return new Outcome(
                at,
                result.path("outcome").asText(),
                result.path("value").asText(""),
                result.path("message").asText(""));
    }
}
