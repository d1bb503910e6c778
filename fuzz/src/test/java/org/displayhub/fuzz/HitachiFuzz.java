package org.displayhub.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.driver.hitachi.internal.HitachiDriver;
import org.displayhub.driver.hitachi.internal.wire.Port;

/** RS-232 and TCP 23. */
class HitachiFuzz extends Protocol {
    static final String ACK = "||=\006";
    static final String NAK = "||=\025";
    static final String NOT_NOW = "||=\034\0\0";
    static final String BUSY = "||=\037\0\0";
    static final String DENIED = "||=\037\004\0";

    private static final List<DisplayConfig> SETUPS = List.of(
            setup("generic", "127.0.0.1", "generic").withPassword("password"),
            setup("maxell", "127.0.0.1", "maxell-mp-tw4011"),
            setup("christie", "127.0.0.1", "christie-lwu701i"),
            setup("serial", "serial://COM3", "generic"));

    private final DiscoveringDriver driver = new HitachiDriver(port());

    private static DisplayConfig setup(String id, String address, String model) {
        return DisplayConfig.of(id, "hitachi", address).withModel(model);
    }

    /** Returns the replies to gets, each a word below 256. */
    static String values(Integer... words) {
        return String.join(
                "", Stream.of(words).map(word -> "||=\035%c\0".formatted(word)).toList());
    }

    Port port() {
        return Port.BARE;
    }

    @Override
    protected List<String> seeds() {
        return List.of(
                "generic>>get power||a572f60c||||a572f60c" + values(0, 0),
                "generic>>get power" + DENIED + "||a572f60c" + values(2, 2),
                "serial>>set power on" + ACK + ">>get power" + values(1) + NOT_NOW + ">>get power" + values(1, 3),
                "serial>>set input hdmi1" + NAK + BUSY + ACK + ">>get input" + values(3),
                "serial>>get lamp-hours" + values(1, 44, 1) + ">>get faults" + values(5),
                "serial>>get volume" + values(3, 9) + ">>increment brightness" + ACK,
                "serial>>raw get 6000" + values(1) + ">>raw BE EF 03 06 00 BA D2 01 00 00 60 01 00" + ACK,
                "maxell>>set brightness 2" + values(1, 0) + ACK + ACK + values(2),
                "christie>>get freeze" + values(1, 1) + ">>execute brightness-reset" + ACK,
                "christie>>get power" + values(1, 1, 1, 3) + ">>set freeze on" + ACK,
                "generic>>recognise" + values(0, 0, 0));
    }

    @Override
    DiscoveringDriver driver() {
        return driver;
    }

    @Override
    List<DisplayConfig> setups() {
        return SETUPS;
    }

    @Override
    String envelop(String request, String data) {
        return data;
    }

    /** The junk that is kept, and a reply that has begun. */
    @Override
    int maxHeld() {
        return 256 + 3;
    }

    /** A frame is all that has arrived, so that the driver can tell a reply that came alone from test data. */
    @Override
    void compare(Optional<String> pieces, Optional<String> whole) {
        assertThat(pieces.isPresent()).isEqualTo(whole.isPresent());
    }
}
