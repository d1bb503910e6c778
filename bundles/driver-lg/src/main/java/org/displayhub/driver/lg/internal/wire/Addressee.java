package org.displayhub.driver.lg.internal.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Setting;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.lg.internal.model.Order;

/** A Set ID, and how requests to it are spelt. */
public record Addressee(int id, boolean threeDigitId, boolean unpaddedData) {
    public static final Setting SET_ID = new Setting(
            "setId",
            "Set ID as the display's menu shows it, in decimal; 0 is every set at the address",
            ValueType.Range.of(0, 1000),
            Value.of(1));
    public static final Setting THREE_DIGIT_ID =
            new Setting("threeDigitId", "Send the Set ID as 001, not 01", ValueType.SWITCH, Value.of(false));
    public static final Setting UNPADDED_DATA =
            new Setting("unpaddedData", "Send data below 16 as 1, not 01", ValueType.SWITCH, Value.of(false));

    private static final Pattern REQUEST = Pattern.compile("[a-z]{2} \\p{XDigit}{1,3}( \\p{XDigit}{1,2}){1,32}");

    public static Addressee of(DisplayConfig config) {
        return new Addressee(
                (int) SET_ID.numberIn(config),
                THREE_DIGIT_ID.in(config).equals(Value.of(true)),
                UNPADDED_DATA.in(config).equals(Value.of(true)));
    }

    public boolean isEveryone() {
        return id == 0;
    }

    public byte[] encode(Order order) {
        return order.data().stream()
                .map((unpaddedData ? " %x" : " %02x")::formatted)
                .collect(Collectors.joining("", order.command() + " " + hexId(), "\r"))
                .getBytes(US_ASCII);
    }

    /**
     * Reads a request as the manuals print it. Nothing is known of its effect, so it counts as a change.
     *
     * @throws IllegalArgumentException if it is malformed, or for another set
     */
    public Order parse(String request) {
        String[] words = request.strip().split("\\s+", -1);
        if (!REQUEST.matcher(String.join(" ", words)).matches()) {
            throw new IllegalArgumentException(Texts.quote(request)
                    + " is not two lower-case letters, the Set ID and 1 to 32 bytes in hex, such as 'ka %s ff'"
                            .formatted(hexId()));
        } else if (Integer.parseInt(words[1], 16) != id) {
            throw new IllegalArgumentException(
                    "the second word must be this display's Set ID, which in hex is " + hexId());
        }
        return new Order(
                words[0],
                Stream.of(words).skip(2).map(word -> Integer.parseInt(word, 16)).toList(),
                true,
                0,
                words[0].equals("tp") ? "px" : words[0].substring(1));
    }

    private String hexId() {
        return (threeDigitId ? "%03x" : "%02x").formatted(id);
    }

    @Override
    public String toString() {
        return "Set ID " + id;
    }
}
