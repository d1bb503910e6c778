package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Status;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.spi.Documents;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class InboxTest extends Site {
    private static final String TWO = "127-0-5-2";
    private static final String THREE = "127-0-5-3";

    @Test
    void aDisplayDoesNotReappearByAnyProtocol() {
        maxell(2);
        scan();
        assertThat(inbox.approve(TWO, inbox.propose(TWO, "hall", "pjlink"))).isTrue();
        assertThat(display("hall").config().driver()).isEqualTo("pjlink");
        assertThat(scan().found()).isOne();
        assertThat(ids()).isEmpty();
    }

    @Test
    void approvalReplacesNoOtherDisplay() {
        projector(2, "SN0002");
        displays.put(DisplayConfig.of("hall", "absent", "127.0.0.1:1"));
        scan();
        assertThatThrownBy(() -> inbox.approve(TWO, inbox.propose(TWO, "hall", "")))
                .hasMessageContaining("already exists");
        assertThat(ids()).containsExactly(TWO);
    }

    @Test
    void anIgnoredEntryOutlastsScansRestartsAndExpiry() {
        projector(2, "SN0001");
        projector(3, "SN0001"); // Twins must not trade places.
        scan();
        inbox.ignore(THREE, true);
        scan();
        List<InboxEntry> before = inbox.list();
        assertThat(before).map(InboxEntry::ignored).containsExactly(false, true);
        restart();
        assertThat(inbox.list()).isEqualTo(before);

        skipped = Duration.ofDays(8);
        ended(discovery.scan("127.0.5.1"));
        assertThat(ids()).containsExactly(THREE);
        assertThat(inbox.ignore(THREE, false).ignored()).isFalse();
        ended(discovery.scan("127.0.5.1"));
        assertThat(ids()).containsExactly(THREE);
    }

    @Test
    void anEntryMovesWithItsDevice() {
        PjlinkDevice old = projector(2, "SN0001");
        scan();
        inbox.ignore(TWO, true);
        old.unplug();
        projector(3, "SN0001");
        scan();
        assertThat(inbox.list()).extracting(InboxEntry::id, InboxEntry::ignored).containsExactly(tuple(THREE, true));
    }

    @Test
    void automaticApprovalLeavesWhatNeedsAPassword() {
        restart("autoApprove=true");
        projector(2, "SN0002");
        projector(3, "SN0003").password("secret");
        scan();
        assertThat(displays.list()).map(Display::id).containsExactly(TWO);
        assertThat(inbox.get(THREE).proposed().needsPassword()).isTrue();
    }

    @Test
    void aDisplayWithoutAPasswordIsFollowed() {
        lose(projector(2, "SN0001"), "");
        PjlinkDevice moved = projector(3, "SN0001");
        scan();
        assertThat(display("hall").config().address()).isEqualTo(moved.address());
        assertThat(display("hall").config().groups()).containsExactly("north");
        assertThat(ids()).isEmpty();
    }

    @Test
    void aPasswordFollowsOnlyWhenItsDisplayIsNamed() {
        restart("autoApprove=true");
        PjlinkDevice old = projector(2, "SN0001").password("secret");
        lose(old, "secret");
        PjlinkDevice claimant = projector(3, "SN0001");
        scan();
        claimant.password("secret");

        assertThat(inbox.get(THREE).movedDisplay()).isEqualTo("hall");
        assertThat(displays.list()).map(display -> display.config().address()).containsExactly(old.address());
        assertThatThrownBy(() -> inbox.propose(THREE, "", "")).hasMessageContaining("would be sent its password");
        assertThat(inbox.propose(THREE, "other", "").groups()).isEmpty();

        assertThat(inbox.approve(THREE, inbox.propose(THREE, "hall", ""))).isFalse();
        eventually(() -> assertThat(display("hall").status().state()).isEqualTo(Status.State.ONLINE));
        assertThat(display("hall").config().address()).isEqualTo(claimant.address());
    }

    @Test
    void aDisplayThatAnswersIsNotMoved() {
        PjlinkDevice real = projector(2, "SN0001");
        addHall(real, "");
        projector(3, "SN0001");
        scan();
        assertThat(inbox.get(THREE).movedDisplay()).isEmpty();
        assertThat(display("hall").config().address()).isEqualTo(real.address());
    }

    @Test
    void aRefusedStoreIsNamedByTheInboxAndByAScan() {
        Documents refused = (Documents) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Documents.class}, (proxy, method, arguments) -> {
                    throw new HubException(HubException.Reason.UNAVAILABLE, "the store is damaged");
                });
        discovery.close();
        discovery = new DiscoveryService(
                displays, hub.probes(), hub.transport(), refused, hub.events(), settings(), Instant::now);
        projector(2, "SN0002");
        assertThatThrownBy(discovery.inbox()::list).hasMessage("the store is damaged");
        assertThat(scan().message()).contains("the store is damaged");
    }

    private void addHall(PjlinkDevice device, String password) {
        displays.put(DisplayConfig.of("hall", "pjlink", device.address())
                .withPassword(password)
                .withGroups("north")
                .withOption("pollMs", 50));
        eventually(() -> assertThat(display("hall").properties()).containsKey("serialNumber"));
    }

    private void lose(PjlinkDevice device, String password) {
        addHall(device, password);
        device.unplug();
        eventually(() -> assertThat(display("hall").status().state()).isEqualTo(Status.State.OFFLINE));
    }
}
