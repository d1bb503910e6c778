package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.fuzz.Target;

/** AMX beacons, and PJLink's search replies and announcements. */
class DatagramFuzz extends Target {
    private final PjLinkDriver pjlink = new PjLinkDriver();

    @Override
    protected List<String> seeds() {
        return List.of(
                "AMXB<-UUID=001122AABBCC><-SDKClass=VideoProjector><-Make=maxell><-Model=MP-TW4011><-Revision=1.0.0>\r",
                "AMXB<Device-UUID=x_00:11:22:aa:bb:cc><Device-SDKClass=TV>",
                "%2ACKN=00:11:22:aa:bb:cc\r",
                "%2LKUP=00-11-22-AA-BB-CC\r");
    }

    @Override
    protected boolean check(byte[] input) {
        Optional<Map<String, String>> beacon = Beacons.read(input);
        Optional<Map<String, String>> reply = pjlink.announced(input);
        beacon.ifPresent(DatagramFuzz::checkClaims);
        reply.ifPresent(DatagramFuzz::checkClaims);
        return beacon.isPresent() || reply.isPresent();
    }

    private static void checkClaims(Map<String, String> properties) {
        assertThat(properties.keySet()).isSubsetOf("vendor", "modelId", Identity.MAC);
        for (String value : properties.values()) {
            assertThat(value).isNotBlank().hasSizeLessThan(260);
            assertPrintable(value);
        }
        assertThat(Identity.of(properties).mac()).isEqualTo(properties.getOrDefault(Identity.MAC, ""));
    }
}
