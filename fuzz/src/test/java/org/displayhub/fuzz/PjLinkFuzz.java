package org.displayhub.fuzz;

import java.util.List;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;

class PjLinkFuzz extends Protocol {
    private static final DiscoveringDriver DRIVER = new PjLinkDriver();
    private static final List<DisplayConfig> SETUPS = List.of(
            setup("open"),
            setup("auto").withPassword("JBMIAProjectorLink"),
            setup("md5").withPassword("JBMIAProjectorLink").withOption("auth", "md5"),
            setup("sjis").withOption("charset", "Shift_JIS"));

    private static DisplayConfig setup(String id) {
        return DisplayConfig.of(id, "pjlink", "127.0.0.1");
    }

    @Override
    protected List<String> seeds() {
        return List.of(
                "open>>get power||PJLINK 0\r||%1POWR=1\r>>set power off||%1POWR=OK\r>>get power||=2",
                "md5>>get power||PJLINK 1 498e4a67\r||=0>>get power||PJLINK ERRA\r||PJLINK 1 498e4a67\r||=3",
                "auto>>get power||PJLINK 1 498e4a67\r||PJLINK 2 3db25e10f69c47a85adb24cf361897e0\r||=1",
                "auto>>get power||PJLINK 1 498e4a67\r||PJLINK ERRA\r||PJLINK 1 498e4a67\r||=1",
                "open>>get video-mute||PJLINK 0\r||=31>>set video-mute on||=30||=ERR2||=OK",
                "open>>get faults||PJLINK 0\r||=012000>>get faults||=ERR4",
                "open>>get lamp-hours||PJLINK 0\r||=12345 1 987 0>>get lamp-2-lit||=1 1 2 0",
                "open>>get freeze||PJLINK 0\r||=2||=1>>get filter-hours||=100>>increment volume||=OK",
                "open>>get input-resolution||PJLINK 0\r||=2||=1920x1080>>get replacement-lamps||=DT01 DT02",
                "open>>set input Digital 1||PJLINK 0\r||=X1||=2||=11 31||=PC||=ERR2||=OK>>get input||=31",
                "sjis>>identify||PJLINK 0\r||=2||=\211\357\213c||=Acme||=X1||=||=123||=1.0||=11 3A||=PC||=HDMI",
                "open>>raw %2SVER ?||PJLINK 0\r||%2SVER=1.0\r",
                "open>>recognise||PJLINK 0\r||=0||=2||=Acme||=X1||=Hall||=123");
    }

    @Override
    DiscoveringDriver driver() {
        return DRIVER;
    }

    @Override
    List<DisplayConfig> setups() {
        return SETUPS;
    }

    @Override
    String envelop(String request, String data) {
        return request.split(" ", 2)[0] + "=" + data + "\r";
    }

    /** The framer waits for the end of any line, so the bound is core's. */
    @Override
    int maxHeld() {
        return 64 * 1024;
    }
}
