package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Model.MP_TW4011;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Status;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.simulator.Beacon;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SearchTest extends Site {
    @Test
    void aSearchFindsClass2WithItsMac() {
        projector(1, "SN1").mac("02:00:00:00:00:0A").answerSearch(ports.get("pjlink"));
        // On a loaded machine the answer may miss a search of one second.
        eventually(() -> assertThat(ended(discovery.search()).found()).isOne());
        assertThat(inbox.get("127-0-5-1").properties()).containsEntry("macAddress", "02:00:00:00:00:0a");
    }

    @Test
    void inTheBackgroundNoticesAndBeaconsOfAllowedSendersCount() {
        restart("background=true", "senders=127.0.5.0/29");
        InetSocketAddress notices = new InetSocketAddress(InetAddress.getLoopbackAddress(), ports.get("pjlink"));
        PjlinkDevice foreign = projector(9, "SN9").notifyTo(notices);
        PjlinkDevice linked = projector(2, "SN2").notifyTo(notices);
        HitachiDevice older = new HitachiDevice(simulator, MP_TW4011);
        older.listen(at(3, "hitachi"));
        older.beacon(
                older.amxBeacon(new InetSocketAddress(Beacon.GROUP.getAddress(), ports.get("beacons"))),
                Duration.ofMillis(100));

        eventually(() -> {
            foreign.announce();
            linked.announce();
            assertThat(ids()).containsExactly("127-0-5-2", "127-0-5-3");
        });
        assertThat(inbox.get("127-0-5-3").proposed().model()).isEqualTo("maxell-mp-tw4011");
        assertThat(foreign.totalConnections()).isZero();
        assertThat(linked.totalConnections()).as("repeats cause no new probe").isOne();
    }

    @Test
    void aNoticeWithAKnownMacOffersAMoveButSendsNoPassword() {
        String mac = "02:00:00:00:00:0a";
        PjlinkDevice old = projector(1, "SN1").mac(mac).password("secret");
        old.answerSearch(ports.get("pjlink"));
        displays.put(DisplayConfig.of("hall", "pjlink", old.address())
                .withPassword("secret")
                .withOption("pollMs", 50));
        eventually(() -> assertThat(ended(discovery.search()).found()).isOne());
        old.unplug();
        eventually(() -> assertThat(display("hall").status().state()).isEqualTo(Status.State.OFFLINE));
        restart("background=true", "senders=127.0.5.0/29");
        PjlinkDevice moved = projector(3, "SN1")
                .mac(mac)
                .password("secret")
                .notifyTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), ports.get("pjlink")));

        eventually(() -> {
            moved.announce();
            assertThat(inbox.list()).map(InboxEntry::movedDisplay).containsExactly("hall");
        });
        assertThat(display("hall").config().address()).isEqualTo(old.address());
        assertThat(moved.commands()).isEmpty();
    }

    @Test
    void anInterfaceImpliesItsBroadcastAddressAndItsSubnet() throws IOException {
        Reach reach = Reach.of(Settings.read(Map.of("interfaces", "127.0.0.1")));
        assertThat(reach.targets()).map(InetAddress::getHostAddress).containsExactly("127.255.255.255");
        assertThat(reach.senders()).isEqualTo(Range.parse("senders", "127.0.0.0/8"));
    }

    @Test
    void byDefaultNothingListens() throws IOException {
        scan();
        try (DatagramSocket alone =
                new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), ports.get("beacons")))) {
            assertThat(alone.isBound()).isTrue();
        }
    }
}
