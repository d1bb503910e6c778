package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.api.discovery.Scan;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/discovery.md, with the default pace. Its name keeps it out of the ordinary build. */
class ScanBenchmark extends Site {
    @ParameterizedTest
    @ValueSource(strings = {"closed", "silent", "projectors"})
    void aSlash24(String hosts) {
        restart("timeoutMs=");
        for (int host = 1; host < 255; host++) {
            if (hosts.equals("projectors")) {
                maxell(host);
            } else if (hosts.equals("silent")) {
                for (String port : List.of("pjlink", "hitachi", "hitachi-9715", "lg")) {
                    PjlinkDevice.start(simulator, Profile.CLASS1, at(host, port))
                            .faults()
                            .silent(true);
                }
            }
        }
        long start = System.nanoTime();
        Scan scan = ended(discovery.scan("127.0.5.0/24"));
        System.out.printf("A /24, %s: %.1f s%n", hosts, (System.nanoTime() - start) / 1e9);
        assertThat(ids()).hasSize(hosts.equals("projectors") ? 254 : 0);
        assertThat(scan.message()).isEmpty();
    }
}
