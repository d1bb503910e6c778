package org.displayhub.transport.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.api.Address;
import org.displayhub.fuzz.Target;

/** The framing under RFC 2217. It takes a byte at a time, so a split cannot matter. */
class TelnetFuzz extends Target {
    private static final int MAX_BODY = 4096;

    @Override
    protected List<String> seeds() {
        return List.of(
                "\377\375\054\377\373\000data\377\377",
                "\377\372\054\145\0\0\045\200\377\360\377\361a",
                "\377\372\054\152\377\377\377\360");
    }

    @Override
    protected boolean check(byte[] input) {
        Parts parts = new Parts();
        try {
            parts.feed(input);
        } catch (IllegalStateException tooLong) {
            assertThat(input).hasSizeGreaterThan(MAX_BODY);
            return false;
        }
        Parts again = new Parts();
        again.feed(parts.written.toByteArray());
        assertThat(again.heard).as("when written and read again").isEqualTo(parts.heard);

        Parts plain = new Parts();
        plain.feed(Telnet.escape(input));
        assertThat(String.join("", plain.heard)).as("as data").isEqualTo(text(input));
        return !parts.heard.isEmpty();
    }

    private static final class Parts implements Telnet.Listener {
        private static final List<ComPortSetting> SETTINGS = ComPortSetting.of(Address.Line.of(9600));

        private final List<String> heard = new ArrayList<>();
        private final ByteArrayOutputStream written = new ByteArrayOutputStream();

        void feed(byte[] stream) {
            Telnet telnet = new Telnet(this);
            for (byte octet : stream) {
                telnet.accept(Byte.toUnsignedInt(octet));
            }
        }

        @Override
        public void data(int octet) {
            heard.add(Character.toString(octet));
            written.writeBytes(Telnet.escape(new byte[] {(byte) octet}));
        }

        @Override
        public void negotiation(int verb, int option) {
            assertThat(verb).isBetween(Telnet.WILL, Telnet.DONT);
            heard.add("option " + verb + " " + option);
            written.writeBytes(Telnet.negotiation(verb, option));
        }

        @Override
        public void subnegotiation(byte[] body) {
            assertThat(body).hasSizeLessThanOrEqualTo(MAX_BODY);
            heard.add("body " + text(body));
            SETTINGS.stream()
                    .filter(setting -> setting.isAnsweredBy(body))
                    .forEach(setting -> heard.add("value " + setting.valueIn(body)));
            written.writeBytes(Telnet.subnegotiation(body));
        }
    }
}
