package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.displayhub.itests.ChaosLog.Change;
import org.displayhub.itests.ChaosLog.Command;
import org.displayhub.itests.ChaosLog.Fault;
import org.displayhub.itests.ChaosLog.Line;
import org.displayhub.itests.ChaosLog.Order;
import org.displayhub.itests.ChaosLog.Outcome;
import org.displayhub.itests.ChaosLog.Request;
import org.displayhub.itests.ChaosLog.Story;
import org.junit.jupiter.api.Test;

/** Each check passes a true log, and fails a doctored one. Commands are sent at 100 and end at 200. */
class ChaosCheckTest {
    private static final Order HDMI = new Order("input", "set", "hdmi");
    private static final Order UP_TWO = new Order("volume", "increment", "2");
    private static final Order KEY = new Order("key", "execute", "info");
    private static final Outcome DONE = outcome("done", "");
    private static final Outcome EXPIRED = outcome("expired", "");
    private static final Change TO_HDMI = change(150, "input", "hdmi");

    @Test
    void aCommandHasExactlyOneOutcome() {
        assertThat(check(heard(false, List.of(EXPIRED), List.of(EXPIRED)))).isEmpty();
        fails(check(heard(false, List.of(), List.of(EXPIRED))), "not exactly one");
        fails(check(heard(false, List.of(EXPIRED), List.of())), "not exactly one");
        fails(check(heard(false, List.of(EXPIRED, EXPIRED), List.of(EXPIRED))), "not exactly one");
        fails(check(heard(false, List.of(EXPIRED), List.of(EXPIRED, DONE))), "two different");
        fails(check(ended(HDMI, outcome("denied", ""))), "cannot be true");
        fails(ChaosCheck.commands(new Story("hall", List.of(), List.of(), List.of(DONE))), "of no command");
    }

    @Test
    void aCommandThatTheBrokerLostMustNotRun() {
        assertThat(check(heard(true, List.of(), List.of()))).isEmpty();
        fails(check(heard(true, List.of(), List.of()), TO_HDMI), "no outcome admits");
    }

    @Test
    void aDoneSetHappenedBeforeItsOutcomeAndStands() {
        assertThat(check(ended(HDMI, DONE), TO_HDMI)).isEmpty();
        assertThat(check(ended(HDMI, DONE), TO_HDMI, new Change(180, "input", "vga", true)))
                .isEmpty();
        fails(check(ended(HDMI, DONE)), "did not happen");
        fails(check(ended(HDMI, DONE), change(250, "input", "hdmi")), "did not happen");
        fails(check(ended(HDMI, DONE), TO_HDMI, change(180, "input", "vga")), "did not happen");
    }

    @Test
    void onlyAnUnconfirmedSetMayHaveRunOrNot() {
        assertThat(check(ended(HDMI, outcome("unconfirmed", "")), TO_HDMI)).isEmpty();
        assertThat(check(ended(HDMI, outcome("unconfirmed", "")))).isEmpty();
        fails(check(ended(HDMI, EXPIRED), TO_HDMI), "no outcome admits");
        fails(check(ended(HDMI, outcome("refused", "")), TO_HDMI), "no outcome admits");
    }

    @Test
    void aReadGivesWhatTheDeviceHad() {
        Order get = new Order("input", "get", "");
        assertThat(check(ended(get, new Outcome(200, "done", "vga", "")))).isEmpty();
        fails(check(ended(get, new Outcome(200, "done", "hdmi", ""))), "did not have");
    }

    @Test
    void stepsRunAsOftenAsTheOutcomeSays() {
        Change first = change(120, "volume", "11");
        Change second = change(140, "volume", "12");
        assertThat(check(ended(UP_TWO, DONE), first, second)).isEmpty();
        assertThat(check(ended(UP_TWO, outcome("refused", "1 of 2 steps were acknowledged")), first))
                .isEmpty();
        fails(check(ended(UP_TWO, DONE), first), "only 1 happened");
        fails(check(ended(UP_TWO, DONE), first, second, change(900, "volume", "13")), "too often");
        fails(check(ended(UP_TWO, DONE), first, change(140, "volume", "10")), "nobody asked");
        fails(check(ended(UP_TWO, EXPIRED), first), "too often");
    }

    @Test
    void anUnconfirmedKeyRanAtMostOnce() {
        Command key = ended(KEY, outcome("unconfirmed", ""));
        assertThat(check(key, change(120, "key", "1"))).isEmpty();
        fails(check(key, change(120, "key", "1"), change(140, "key", "2")), "too often");
    }

    @Test
    void requestsKeepTheGapAndComeOneAtATime() {
        assertThat(ChaosCheck.pacing(line(Fault.NONE, 150, 1, 110, false))).isEmpty();
        fails(ChaosCheck.pacing(line(Fault.NONE, 149, 1, 110, false)), "broken gap");
        fails(ChaosCheck.pacing(line(Fault.NONE, 149, 2, 110, false)), "broken gap");
        fails(ChaosCheck.pacing(line(Fault.DELAY, 500, 1, -1, true)), "at once");
        assertThat(ChaosCheck.pacing(line(Fault.LATE, 1200, 1, -1, true))).isEmpty();
    }

    @Test
    void aFaultCountsOnlyIfItLeftItsMark() {
        assertThat(ChaosCheck.struck(List.of(line(Fault.RESET, 150, 2, 100, false))))
                .isEqualTo(Map.of(Fault.RESET, 1));
        for (Fault fault : List.of(Fault.RESET, Fault.DELAY, Fault.LATE, Fault.LOST_REPLY, Fault.REBOOT)) {
            assertThat(ChaosCheck.struck(List.of(line(fault, 150, 1, 100, false))))
                    .isEmpty();
        }
    }

    @Test
    void bothViewsShowTheDevicesState() throws Exception {
        String rest = "{'id': 'hall', 'status': 'ONLINE', 'state': {'power': {'value': 'on', 'stale': false}}}";
        assertThat(state(rest, "on")).isEmpty();
        fails(state(rest.replace("'on'", "'off'"), "on"), "REST has");
        fails(state(rest.replace("false", "true"), "on"), "REST has");
        fails(state(rest.replace("ONLINE", "OFFLINE"), "on"), "is OFFLINE");
        fails(state(rest, "off"), "MQTT has");
    }

    private static List<String> state(String rest, String published) throws Exception {
        JsonNode display = new ObjectMapper().readTree(rest.replace('\'', '"'));
        return ChaosCheck.state(
                Map.of("power", "on"),
                display,
                Map.of("displayhub/hall/availability", "online", "displayhub/hall/power", published));
    }

    /** Returns a line with a request at 100 that meets the fault, and a second one as given. */
    private static Line line(Fault fault, long at, int connection, long lastReply, boolean overlaps) {
        List<Request> requests = List.of(
                new Request(100, 100, 1, "first", -1, false, fault),
                new Request(at, at, connection, "second", lastReply, overlaps, Fault.NONE));
        return new Line("hall", 40, 1000, false, requests, List.of());
    }

    private static List<String> check(Command command, Change... changes) {
        List<Change> log = new ArrayList<>(List.of(
                new Change(0, "input", "vga", true),
                new Change(0, "volume", "10", true),
                new Change(0, "key", "0", true)));
        log.addAll(List.of(changes));
        return ChaosCheck.commands(new Story("hall", List.of(command), log, List.of()));
    }

    private static Command heard(boolean cutOff, List<Outcome> events, List<Outcome> answers) {
        return new Command(100, HDMI, true, cutOff, events, answers);
    }

    private static Command ended(Order order, Outcome outcome) {
        return new Command(100, order, false, false, List.of(outcome), List.of(outcome));
    }

    private static Outcome outcome(String word, String message) {
        return new Outcome(200, word, "", message);
    }

    private static Change change(long at, String channel, String value) {
        return new Change(at, channel, value, false);
    }

    private static void fails(List<String> problems, String words) {
        assertThat(problems).anyMatch(problem -> problem.contains(words));
    }
}
