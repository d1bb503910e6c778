package ${package};

import java.util.HashMap;
import java.util.Map;

/** The display's side. Write it from the manual and share nothing with the driver, so that each checks the other. */
final class Fake${brand} {
    private static final Map<String, String> VALID =
            Map.of("PWR", "on|off", "INP", "hdmi1|hdmi2|vga", "VOL", "100|[0-9]{1,2}");

    private final Map<String, String> state = new HashMap<>(Map.of("PWR", "on", "INP", "hdmi1", "VOL", "20"));

    String answer(String line) {
        if (!line.matches("(PWR|INP|VOL)(\\?|=.*)|VOL[-+]")) {
            return "";
        }
        String code = line.substring(0, 3);
        String value = switch (line.charAt(3)) {
            case '=' -> line.substring(4);
            case '+' -> Integer.toString(Math.min(volume() + 1, 100));
            case '-' -> Integer.toString(Math.max(volume() - 1, 0));
            default -> state.get(code);
        };
        if (!value.matches(VALID.get(code))) {
            return code + ":ERR";
        }
        state.put(code, value);
        return code + ":" + value;
    }

    private int volume() {
        return Integer.parseInt(state.get("VOL"));
    }
}
