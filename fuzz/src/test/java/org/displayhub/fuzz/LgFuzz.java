package org.displayhub.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.api.Action;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.driver.lg.internal.LgDriver;

class LgFuzz extends Protocol {
    private static final DiscoveringDriver DRIVER = new LgDriver();
    private static final List<DisplayConfig> SETUPS = List.of(
            setup("signage", "127.0.0.1", "signage"),
            setup("tv", "127.0.0.1", "tv").withOption("unpaddedData", true).withOption("powerKeys", true),
            setup("chain", "serial://COM3", "signage").withOption("setId", 1000),
            setup("all", "127.0.0.1", "tv").withOption("setId", 0));

    private static DisplayConfig setup(String id, String address, String model) {
        return DisplayConfig.of(id, "lg", address).withModel(model);
    }

    @Override
    protected List<String> seeds() {
        return List.of(
                "signage>>set power on||a 01 OK01x>>get power||a 01 OK01x||b 01 NG00x>>get input||b 01 OK90x",
                "signage>>get power||=01>>identify||y 01 OK405KCOKX12345x||=041350",
                "signage>>set volume 30||=>>increment volume||=1e||=>>decrement color-temperature-kelvin||=91||=",
                "signage>>get date||=1b0c1f>>set date 2024-03-09||=>>get time||x 01 OK173b00x>>set time 7:05||=",
                "signage>>get tile-mode||=010302>>set tile-mode columns=3, rows=2||=",
                "signage>>get fail-over-order||=9091c070>>set fail-over-order dvi, hdmi2||=",
                "signage>>get daylight-saving-start||=0103050002>>get luminance||=5001f401e001de",
                "signage>>get faults||=0002||=0705||=0501>>get operating-hours||=1c2a>>get temperatures||=2d28",
                "signage>>get on-timers||=f103071e||=f1c0" + "||=ffffff".repeat(6),
                "signage>>execute on-timers-add repeat=mon-fri, time=07:30, input=dvi||=||=>>execute on-timers-delete 1||=",
                "tv>>execute tune channel=394, source=digital||=>>set 3d mode=on, pattern=side-by-side||t OK00010000x",
                "tv>>get video-mute||d 01 OK1x>>execute key menu||=>>raw ka 01 ff||a 01 OK01x",
                "all>>set volume 30||f 01 OK1ex>>get power||a 01 OK01x>>get input||=70",
                "signage>>recognise||||||a 05 OK01x||=01||=405KCNGX1234",
                "chain>>recognise||=01||y 01 NGx||=90||||a 02 OK00x||||=00");
    }

    @Override
    DiscoveringDriver driver() {
        return DRIVER;
    }

    @Override
    List<DisplayConfig> setups() {
        return SETUPS;
    }

    /** With no data, it echoes the request's. */
    @Override
    String envelop(String request, String data) {
        String[] words = request.strip().split(" ", 3);
        return words.length < 3
                ? data
                : words[0].substring(1) + " " + words[1] + " OK" + (data.isEmpty() ? echo(words[2]) : data) + "x";
    }

    private static String echo(String data) {
        return data.replaceAll("\\b(\\w)\\b", "0$1").replace(" ", "");
    }

    /** The longest reply. */
    @Override
    int maxHeld() {
        return "a 001 OKx".length() + 128;
    }

    /** A step is a read and a set: one further, or where it was at the end of the range. */
    @Override
    void stepped(Action action, List<Wire.Exchange> exchanges) {
        Wire.Exchange set = exchanges.get(exchanges.size() - 1);
        String[] sent = set.request().strip().split(" ", -1);
        exchanges.stream()
                .filter(read -> !read.change() && read.request().startsWith(sent[0]) && sent.length == 3)
                .reduce((earlier, later) -> later)
                .map(read -> read.reply().replaceAll(".*OK| |x$", ""))
                .filter(data -> data.matches("\\p{XDigit}{1,2}"))
                .ifPresent(data -> assertThat(Integer.parseInt(sent[2], 16) - Integer.parseInt(data, 16))
                        .as("%s", exchanges)
                        .isIn(0, action == Action.INCREMENT ? 1 : -1));
    }
}
