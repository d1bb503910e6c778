package org.displayhub.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import org.displayhub.api.HubException;
import org.displayhub.fuzz.Target;

/** The addresses of a scan. */
class RangeFuzz extends Target {
    private static final int LISTED = 40;

    @Override
    protected List<String> seeds() {
        return List.of(
                "192.0.2.0/28, 192.0.2.10-40",
                "192.168.001.010 - 192.168.1.20",
                "2001:db8::/126,2001:db8::2-2001:db8::9",
                "::fffe:ffff:fffe/120, ::ffff:7f00:1");
    }

    @Override
    protected boolean check(byte[] input) {
        Range range;
        try {
            range = Range.parse("range", text(input));
        } catch (HubException e) {
            assertThat(e.field()).isEqualTo("range");
            assertPrintable(e.getMessage());
            return false;
        }
        List<InetAddress> first = range.addresses().limit(LISTED).toList();
        assertThat(first)
                .hasSize(range.size().min(BigInteger.valueOf(LISTED)).intValue())
                .doesNotHaveDuplicates()
                .allMatch(range::contains);
        return true;
    }
}
