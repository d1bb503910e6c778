package org.displayhub.driver.lg.internal.model;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** A time of day as hour, minute and perhaps second. */
record TimeCodec(boolean seconds) implements Codec {
    private static final DateTimeFormatter TYPED =
            DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    @Override
    public ValueType type() {
        return new ValueType.Text(seconds ? "HH:MM:SS" : "HH:MM");
    }

    @Override
    public List<Integer> encode(Value value) {
        String given = Texts.quote(value.toString());
        try {
            LocalTime time = LocalTime.parse(value.toString().strip(), TYPED);
            if (!seconds && time.getSecond() != 0) {
                throw new IllegalArgumentException(given + " is not a whole minute");
            }
            return List.of(time.getHour(), time.getMinute(), time.getSecond()).subList(0, width());
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(given + " is not a time from 00:00 to 23:59", e);
        }
    }

    @Override
    public Value decode(Data data) {
        try {
            LocalTime time = LocalTime.of(data.next(), data.next(), seconds ? data.next() : 0);
            return Value.of(seconds ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : time.toString());
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("it is no time of day; the display's clock may not be set", e);
        }
    }

    @Override
    public int width() {
        return seconds ? 3 : 2;
    }
}
