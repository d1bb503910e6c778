package org.displayhub.driver.lg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.simulator.lg.Broadcast;
import org.displayhub.simulator.lg.LgSet;
import org.displayhub.simulator.lg.Mishap;
import org.displayhub.simulator.lg.Model;
import org.displayhub.simulator.lg.Power;
import org.displayhub.simulator.lg.Quirk;
import org.displayhub.simulator.lg.Standby;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BroadcastTest extends Bench {
    private void chainOfThree() {
        use(Model.SIGNAGE, 3);
        addSettled(1, 2, 3);
        add(0);
    }

    @ParameterizedTest
    @EnumSource(Broadcast.class)
    void aWriteGoesOnceAndEachSetConfirmsIt(Broadcast replies) {
        chainOfThree();
        chain.broadcast(replies).clearLog();
        set(0, "contrast", 30);
        assertThat(chain.commands())
                .filteredOn(request -> request.startsWith("kg"))
                .containsExactly("kg 00 1e", "kg 01 ff", "kg 02 ff", "kg 03 ff");
        assertThat(List.of(0, 1, 2, 3)).allMatch(id -> state(id, "contrast").equals(30L));
    }

    @Test
    void theGroupOfAllReachesEachSetOnce() {
        chainOfThree();
        assertThat(displays().sendToGroup("all", Command.get("power")))
                .extracting(Submission::display)
                .containsExactly("s1", "s2", "s3");

        List.of("s1", "s2", "s3").forEach(displays()::remove);
        assertThat(displays().sendToGroup("all", Command.get("power")))
                .extracting(Submission::display)
                .containsExactly("s0");
    }

    @Test
    void theOutcomeNamesTheSetsThatDidNotFollow() {
        timeOutSoon();
        chainOfThree();
        chain.set(2).value("kg", 70).mishap(Mishap.LOSE_REQUEST, 1, "kg 1e");
        chain.set(3).dead(true);
        assertThat(ended(Outcome.UNCONFIRMED, run(0, Command.set("contrast", 30)))
                        .message())
                .isEqualTo("1 of 3 sets followed: Set ID 2 (s2) reads '70'; Set ID 3 (s3) does not answer");
        assertThat(chain.commands()).containsOnlyOnce("kg 00 1e");
        assertThat(state(2, "contrast")).isEqualTo(70L);
        assertThat(state(0, "contrast")).isNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"SILENT", "REFUSING"})
    void offOnAndAnInputReachEverySet(Standby form) {
        chainOfThree();
        chain.each(each -> each.standby(form).value("xb", 0x70).startUp(Duration.ofSeconds(2)));
        set(0, "power", "off");
        assertThat(chain.sets()).allMatch(each -> each.power() == Power.STANDBY);
        Submission on = submit(0, Command.set("power", "on"));
        set(0, "input", "HDMI 1");
        done(on.await());
        assertThat(chain.sets()).allMatch(each -> (each.value("xb") & 0xf0) > 0x80);
        assertThat(chain.commands()).containsOnlyOnce("ka 00 00", "ka 00 01");
    }

    @Test
    void aDeadSetIsNamedAfterPowerOn() {
        option("startUpMs", 2000);
        chainOfThree();
        chain.power(Power.STANDBY).set(2).dead(true);
        assertThat(ended(Outcome.UNCONFIRMED, run(0, Command.set("power", "on")))
                        .message())
                .isEqualTo("2 of 3 sets followed: Set ID 2 (s2) does not answer");
    }

    @Test
    void aWriteWaitsForASetThatIsStarting() {
        timeOutSoon();
        chainOfThree();
        LgSet slow = chain.set(2).power(Power.STANDBY).startUp(Duration.ofHours(1));
        set(2, "power", "on");
        Submission contrast = submit(0, Command.set("contrast", 30));
        awaitState(0, "power", "warming");
        slow.power(Power.ON);
        done(contrast.await());
        assertThat(slow.value("kg")).isEqualTo(30);
    }

    @Test
    void offWaitsForASetThatIsStarting() {
        timeOutSoon();
        chainOfThree();
        chain.set(2).power(Power.STANDBY).startUp(Duration.ofSeconds(3));
        set(2, "power", "on");
        set(0, "power", "off");
        assertThat(chain.sets()).allMatch(each -> each.power() == Power.STANDBY);
    }

    @Test
    void powerOnWakesAChainThatHasLeftTheNetwork() {
        use(Model.SIGNAGE, 2);
        chain.each(each -> each.value("fw", 1).standby(Standby.OFF_NETWORK)).power(Power.STANDBY);
        add(0, 2);
        option("macAddress", chain.mac());
        option("wakeTarget", "127.0.0.1:" + chain.listenForWake());
        add(1);
        set(0, "power", "on");
        assertThat(chain.sets()).allMatch(each -> each.power() == Power.ON);
    }

    @Test
    void aKeyGoesOnceAndCannotBeConfirmed() {
        chainOfThree();
        ended(Outcome.UNCONFIRMED, run(0, key("up")));
        eventually(() -> assertThat(chain.sets()).allMatch(each -> each.presses(0x40) == 1));
        assertThat(chain.commands()).containsOnlyOnce("mc 00 40");
    }

    @Test
    void eachSetStepsFromItsOwnLevel() {
        chainOfThree();
        chain.each(each -> each.value("kf", 10 * each.id()));
        done(run(0, Command.of("volume", Action.INCREMENT).withValue(2)));
        assertThat(chain.sets()).extracting(each -> each.value("kf")).containsExactly(12, 22, 32);
    }

    @Test
    void eachSetAcknowledgesTheTime() {
        chainOfThree();
        chain.each(each -> each.enable(Quirk.CLOCK_RUNS));
        set(0, "time", "07:30:00");
        assertThat(chain.commands()).containsOnlyOnce("fx 01 07 1e 00", "fx 02 07 1e 00", "fx 03 07 1e 00");
    }

    @Test
    void aReadGivesWhatTheSetsAgreeOn() {
        chainOfThree();
        chain.each(each -> each.value("kg", 44));
        assertThat(get(0, "contrast")).isEqualTo(44L);
        chain.set(3).value("kg", 45);
        assertThat(ended(Outcome.REFUSED, run(0, Command.get("contrast"))).message())
                .contains("Set ID 1 (s1) reads '44'", "Set ID 3 (s3) reads '45'");
    }

    @Test
    void itsStatusFollowsTheSetsAndItAddsNoPolls() {
        pollFast();
        timeOutSoon();
        chainOfThree();
        awaitStatus(0, Status.State.ONLINE);
        awaitPolls(set, 3);
        assertThat(state(0, "power")).isEqualTo("on");
        assertThat(chain.commands()).noneMatch(request -> request.startsWith(" 00", 2));
        chain.unplug();
        assertThat(awaitStatus(0, Status.State.OFFLINE)).contains("no set at this address answers");
    }

    @ParameterizedTest
    @EnumSource(names = {"OWN_ID", "ZERO_ID"})
    void aLoneTvIsAnOrdinaryDisplay(Broadcast replies) {
        use(Model.TV, 1);
        chain.broadcast(replies);
        add(0);
        set(0, "volume", 30);
        eventually(() -> assertThat(display(0).state()).containsKeys("power", "input"));
        done(run(0, key("up")));
        assertThat(set.value("kf")).isEqualTo(30);
    }

    @Test
    void signageThatIsNotConfiguredIsSentToBlind() {
        use(Model.SIGNAGE, 2);
        add(0);
        assertThat(ended(Outcome.UNCONFIRMED, run(0, Command.set("contrast", 30)))
                        .message())
                .contains("add the sets as displays");
        ended(Outcome.REFUSED, run(0, Command.get("contrast")));
        ended(Outcome.UNCONFIRMED, raw(0, "kf 00 05"));
        eventually(() -> assertThat(chain.sets()).allMatch(each -> each.value("kg") == 30 && each.value("kf") == 5));
        assertThat(chain.commands()).containsOnlyOnce("kg 00 1e");
        assertThat(display(0).state()).isEmpty();
        awaitStatus(0, Status.State.ONLINE);
    }
}
