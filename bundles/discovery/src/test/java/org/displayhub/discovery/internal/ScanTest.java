package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.displayhub.simulator.hitachi.Model.MP_TW4011;
import static org.displayhub.simulator.lg.Model.SIGNAGE;
import static org.displayhub.simulator.lg.Power.ON;

import java.util.List;
import java.util.stream.IntStream;
import org.displayhub.api.HubEvent;
import org.displayhub.api.Value;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.InboxEntry.Offer;
import org.displayhub.api.discovery.Scan;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.lg.LgChain;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class ScanTest extends Site {
    @Test
    void aDeviceWithThreeProtocolsIsOneEntryAndNothingLeavesTheRange() {
        maxell(2);
        PjlinkDevice outside = projector(8, "SN8");

        Scan scan = scan();

        assertThat(scan)
                .extracting(Scan::state, Scan::done, Scan::total, Scan::found)
                .containsExactly(Scan.State.DONE, 8, 8, 1);
        assertThat(ids()).containsExactly("127-0-5-2");
        InboxEntry entry = inbox.get("127-0-5-2");
        assertThat(entry.offers())
                .extracting(Offer::driver, Offer::model)
                .containsExactly(
                        tuple("hitachi-9715", "maxell-mp-tw4011"),
                        tuple("hitachi", "maxell-mp-tw4011"),
                        tuple("pjlink", ""));
        assertThat(outside.totalConnections()).isZero();
        eventually(() -> assertThat(events)
                .containsSubsequence(
                        new HubEvent.InboxChanged("127-0-5-2", HubEvent.Change.ADDED),
                        new HubEvent.ScanChanged(scan.id(), "done", 8, 8, 1)));
    }

    @Test
    void anOpenPortIsNoDevice() {
        restart("timeoutMs=100");
        PjlinkDevice stranger = PjlinkDevice.start(simulator, Profile.CLASS2, at(2, "hitachi"));
        projector(3, "SN3").faults().silent(true);
        assertThat(scan().found()).isZero();
        eventually(() -> assertThat(stranger.totalConnections()).isPositive());
    }

    @Test
    void scansAreLimitedAndCanBeCancelled() {
        restart("hostsPerSecond=1");
        List<Scan> running = IntStream.range(0, 8)
                .mapToObj(i -> discovery.scan(i == 0 ? "127.5.0.0/16" : "127.0.5.0/24"))
                .toList();
        assertThat(running.get(0).total()).isEqualTo(65_536);
        assertThatThrownBy(() -> discovery.scan("127.0.5.1")).hasMessageContaining("8 scans are running");

        running.forEach(scan -> assertThat(discovery.cancel(scan.id()).state()).isEqualTo(Scan.State.CANCELLED));
        assertThat(discovery.get(running.get(0).id()).done()).isLessThan(1000);
        assertThat(ended(discovery.scan("127.0.5.1")).state()).isEqualTo(Scan.State.DONE);
    }

    @Test
    void aLineYieldsEachSetId() {
        LgChain chain = LgChain.start(simulator, SIGNAGE, 2).power(ON);
        Scan scan = discovery.probeLine(chain.serialServer(), "lg");
        eventually(() -> assertThat(ids()).hasSize(2));
        discovery.cancel(scan.id());
        assertThat(inbox.list())
                .map(entry -> entry.proposed().options().get("setId"))
                .containsExactly(Value.of(1), Value.of(2));

        String second = ids().get(1);
        inbox.approve(second, inbox.propose(second, "right", ""));
        assertThat(ids()).hasSize(1).doesNotContain(second);
    }

    @Test
    void aLineTellsItsProtocolOrWhyItCannotBeReached() {
        String line = HitachiDevice.start(simulator, MP_TW4011).serialServer();
        assertThat(ended(discovery.probeLine(line, "")).found()).isOne();
        assertThat(inbox.list().get(0).proposed().driver()).isEqualTo("hitachi");

        Scan closed = ended(discovery.probeLine("127.0.5.1:" + ports.get("lg"), ""));
        assertThat(closed.state()).isEqualTo(Scan.State.FAILED);
        assertThat(closed.message()).contains("refused");
        assertThatThrownBy(() -> discovery.probeLine("127.0.5.1", "")).hasMessageContaining("with its port");
    }

    @ParameterizedTest
    @ValueSource(strings = {"backgrund=true", "hostsPerSecond=0", "targets=hall", "autoApprove=yes"})
    void aMistakeInTheSettingsStopsDiscovery(String setting) {
        restart(setting);
        assertThatThrownBy(() -> discovery.scan("127.0.5.1")).hasMessageContaining(setting.split("=", 2)[0]);
    }
}
