package org.displayhub.testkit;

import java.util.HashMap;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.driver.DisplayDriver;

/** The control for {@link BrokenDriversTest}: without a flaw, the same driver passes on the same device. */
class SoundDriverTest extends DriverConformance {
    private static final String PASSWORD = "secret42";

    @Override
    protected DisplayDriver driver() {
        return new SoundDriver();
    }

    @Override
    protected FakeDevice device() {
        Map<String, String> state = new HashMap<>(Map.of("power", "on", "volume", "20"));
        return new LineDevice("\r", line -> {
            String[] words = line.split(" ", 2);
            return switch (words[1]) {
                case "login" -> words[0].equals(PASSWORD) ? "login=ok" : "login=no";
                case "?" -> words[0] + "=" + state.get(words[0]);
                case "increment" -> "volume=" + state.compute("volume", (key, now) -> "" + (Integer.parseInt(now) + 1));
                default -> words[0] + "=" + state.compute(words[0], (key, now) -> words[1]);
            };
        });
    }

    @Override
    protected DisplayConfig configure(DisplayConfig display) {
        return display.withPassword(PASSWORD);
    }
}
