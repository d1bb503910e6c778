package org.displayhub.itests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures what a frame of the overview costs as the fleet grows. It runs only when named: see docs/console.md. */
class ConsoleBenchmark {
    private static final int FRAMES = 300;
    /** Scrolls down and up again by half a row in each frame, and gives the sorted times between frames. */
    private static final String SCROLL = """
            return (async (frames) => {
              const times = [];
              for (let frame = 0; frame <= frames; frame++) {
                times.push(await new Promise(requestAnimationFrame));
                scrollBy(0, frame % 120 < 60 ? 28 : -28);
              }
              return times.slice(1).map((time, at) => Math.round(time - times[at])).sort((a, b) => a - b);
            })(arguments[0])""";

    @Test
    void scrollingWhileEveryDisplayTurnsOn(@TempDir Path scratch) throws Exception {
        Browser.require();
        try (Hub hub = new Hub(scratch);
                Simulator simulator = new Simulator();
                Browser browser = new Browser(hub.port())) {
            Api api = hub.start();
            browser.driver().manage().timeouts().scriptTimeout(Patience.LIMIT);
            browser.driver().executeCdpCommand("Performance.enable", Map.of("timeDomain", "threadTicks"));
            List<String> sheet = new ArrayList<>(List.of("id,label,driver,address"));
            System.out.println("| Displays | Rows drawn | CPU a frame | Between frames: median | 95th percentile |");
            for (int size : List.of(50, 5000)) {
                for (int number = sheet.size(); number <= size; number++) {
                    PjlinkDevice device =
                            PjlinkDevice.start(simulator, Profile.CLASS1).warmUp(Duration.ofSeconds(1));
                    device.logLimit(0);
                    sheet.add("d" + number + ",Room " + number + ",pjlink," + device.address());
                }
                hub.console("display:import " + Files.write(scratch.resolve("fleet.csv"), sheet));
                browser.signIn(api.token());
                String all = String.format(Locale.ENGLISH, "%,d", size);
                browser.sees("[data-tile=standby]", all);

                double before = cpuSeconds(browser);
                switchAll(api, "on");
                List<?> gaps = (List<?>) browser.script(SCROLL, FRAMES);
                System.out.printf(
                        "| %s | %d | %.1f ms | %s ms | %s ms |%n",
                        all,
                        browser.count("[data-display]"),
                        (cpuSeconds(browser) - before) * 1000 / FRAMES,
                        gaps.get(FRAMES / 2),
                        gaps.get(FRAMES * 95 / 100));
                System.out.println("By the last frame: " + browser.text(".tile").replace('\n', ' '));
                browser.sees("[data-tile=on]", all);
                switchAll(api, "off");
            }
        }
    }

    private static void switchAll(Api api, String power) throws Exception {
        api.call("POST", "/groups/all/commands?wait=false", Map.of("channel", "power", "value", power));
    }

    /** Returns the time that the page's main thread has run. */
    private static double cpuSeconds(Browser browser) {
        Object metrics = browser.driver()
                .executeCdpCommand("Performance.getMetrics", Map.of())
                .get("metrics");
        return ((List<?>) metrics)
                .stream()
                        .map(metric -> (Map<?, ?>) metric)
                        .filter(metric -> metric.get("name").equals("TaskDuration"))
                        .mapToDouble(metric -> ((Number) metric.get("value")).doubleValue())
                        .sum();
    }
}
